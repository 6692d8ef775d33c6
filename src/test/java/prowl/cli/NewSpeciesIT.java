package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import prowl.support.Bundled;
import prowl.testing.Folders;
import prowl.testing.Packaged;
import prowl.testing.Program;

/** A new species from start to end, with Maven and the jars that this build has just made. */
@Tag("slow")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs symbolic links")
class NewSpeciesIT {
  private final List<Path> links = new ArrayList<>();
  @TempDir Path temp;

  @AfterEach
  void unlink() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  @Test
  void theNewProjectBuildsAndItsExperimentRuns() throws Exception {
    Path project = temp.resolve("my lynx");
    Packaged.prowl(temp, "new", "lynx", "--dir", project).run().succeeded();

    String repository = "-Dmaven.repo.local=" + repositoryWithThisBuild();
    String built = Program.of(project, "mvn", "-B", repository, "package").run().succeeded().out();
    assertThat(built).containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0");

    Packaged.prowl(project, "--plugin", "target/lynx.jar", "experiment")
        .and("experiments/poaching.toml", "-n", 4, "--out", "poaching")
        .run()
        .succeeded();
    List<Map<String, String>> runs = Folders.rows(project.resolve("poaching/runs.csv"));
    assertThat(runs).hasSize(2 * 4);
    assertThat(total(runs, "no poaching", "removed")).isZero();
    assertThat(total(runs, "no poaching", "extinct")).isZero();
    assertThat(total(runs, "poaching", "removed")).isPositive();
    assertThat(total(runs, "poaching", "population"))
        .isLessThan(total(runs, "no poaching", "population"));
    assertThat(project.resolve("poaching/report.html")).isNotEmptyFile();
  }

  private static double total(List<Map<String, String>> runs, String scenario, String measure) {
    return runs.stream()
        .filter(run -> run.get("scenario").equals(scenario))
        .mapToDouble(run -> Double.parseDouble(run.get(measure)))
        .sum();
  }

  /**
   * A Maven repository as {@code mvn install} would leave it. It links to the user's own for every
   * group but Prowl's, so nothing is fetched twice and no Prowl there is read or replaced.
   */
  private Path repositoryWithThisBuild() throws IOException, URISyntaxException {
    Path repository = Files.createDirectory(temp.resolve("repository"));
    try (Stream<Path> groups = Files.list(usersRepository())) {
      for (Path group : groups.filter(group -> !group.endsWith("prowl")).toList()) {
        links.add(Files.createSymbolicLink(repository.resolve(group.getFileName()), group));
      }
    }
    String name = "prowl-" + Bundled.version();
    Path folder = Files.createDirectories(repository.resolve("prowl/prowl/" + Bundled.version()));
    Files.copy(Packaged.zip().resolveSibling(name + ".jar"), folder.resolve(name + ".jar"));
    Files.copy(Packaged.sourceTree().resolve("pom.xml"), folder.resolve(name + ".pom"));
    return repository;
  }

  /** JUnit's jar lies in org/junit/jupiter/junit-jupiter-api/VERSION of it. */
  private static Path usersRepository() throws URISyntaxException {
    Path jar = Path.of(Test.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return jar.resolve("../../../../../..").normalize();
  }
}
