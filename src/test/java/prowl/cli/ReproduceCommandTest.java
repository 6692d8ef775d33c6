package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Models;
import prowl.engine.Setup;
import prowl.experiment.reproduce.Published;
import prowl.parameters.Setting;
import prowl.testing.Prowl;
import prowl.testing.ToyModel;

class ReproduceCommandTest {
  @TempDir Path folder;

  @Test
  void aFigureThatShouldAgreeAndDoesNotFailsTheCommand() throws IOException {
    var done = Prowl.run("reproduce", "toy", "--quick", "--out", folder.toString());
    assertThat(done.exit()).isEqualTo(1);
    assertThat(done.out())
        .contains(
            "DISAGREES",
            "[1] The toy alternates sexes.",
            "Of 3 numbers, 2 agree (within 10% of the paper's) and 0 miss. Of 1 pattern, 0 agree and 1 miss.",
            "points to a fault: 1");
    assertThat(Files.readAllLines(folder.resolve("reproduction.csv")))
        .extracting(line -> line.replaceAll("^((?:[^,]*,){5}).*", "$1"))
        .containsExactly(
            "model,figure,paper,ours,verdict,",
            "toy,Ten stay ten,10,10,agrees,",
            "toy,Half are female,a third,10,miss,",
            "toy,Twenty become thirty,30,20,disagrees,",
            "toy,Ten are never too few,0,0,agrees,");
    assertThat(Files.readAllLines(folder.resolve("toy/still/runs.csv"))).hasSize(1 + 2 * 4);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("should agree, and does not", ">Beasts<", "gave no figure");
    assertThat(Prowl.run("reproduce", "toy", "--out", folder.toString()).exit()).isEqualTo(2);
  }

  @Test
  void selfChecksAndKnownDifferencesDoNotFailIt() throws IOException {
    var done = Prowl.run("reproduce", "felid-viability", "--quick", "--out", folder.toString());
    assertThat(done.exit()).as(done.out()).isZero();
    assertThat(Files.readString(folder.resolve("reproduction.csv")))
        .contains(",agrees,", ",holds,");
  }

  @Test
  void aRunShowsThePapersValuesOnlyAtThePapersSettings() {
    Object[] run = {
      "run", "toy", "-p", "immortal", "--out", folder.toString(), "--force", "--set", "founders=20"
    };
    assertThat(Prowl.run(run).out()).contains("a third");
    run[run.length - 1] = "founders=21";
    assertThat(Prowl.run(run).out()).contains("females").doesNotContain("a third");
  }

  @Test
  void thePapersRiskIsNotShownBesideThatOfAnotherThreshold() {
    Setup<?> ten = Setup.load(new ToyModel(), "immortal", List.of(Setting.of("founders", 10)));
    assertThat(Published.valuesFor(ten)).containsOnlyKeys("population", "below_threshold");
    assertThat(Published.valuesFor(ten.with(List.of(Setting.of("risk.threshold", 50)))))
        .containsOnlyKeys("population");
  }

  @Test
  void thePapersValuesAreNotShownBesideARunWithInbreeding() {
    Setup<?> papers = Setup.of(Models.find("coyote-packs"));
    assertThat(Published.valuesFor(papers.with("record_animals=true"))).isNotEmpty();
    assertThat(Published.valuesFor(papers.with("genetics.enabled=true"))).isEmpty();
  }

  @Test
  void theCommandThatResumesKeepsPluginsAndThreads() {
    List<String> typed =
        List.of("reproduce", "lynx", "--force", "--threads", "2", "--plugin", "lynx.jar");
    assertThat(new FolderOptions().resuming(typed, Path.of("begun")))
        .isEqualTo("prowl reproduce lynx --threads 2 --plugin lynx.jar --out begun --resume");
  }
}
