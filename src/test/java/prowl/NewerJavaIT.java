package prowl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.testing.Folders;
import prowl.testing.Packaged;
import prowl.testing.Program;

/** The jar on the newest JDK that is installed beside the one that runs the tests. */
@Tag("slow")
class NewerJavaIT {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  @TempDir Path folder;
  private Path newerJava;

  @BeforeEach
  void findNewerJava() throws IOException {
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      Optional<Path> newest =
          homes
              .filter(home -> version(home) > Runtime.version().feature())
              .max(Comparator.comparingInt(NewerJavaIT::version));
      assumeTrue(newest.isPresent(), "no newer JDK is installed");
      newerJava = newest.get().resolve("bin/java");
    }
  }

  private static int version(Path home) {
    try {
      Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException notAJdk) {
      return 0;
    }
  }

  @Test
  void everyModelGivesTheSameBytes() throws Exception {
    List<String> models =
        Packaged.prowl(folder, "list")
            .run()
            .out()
            .lines()
            .filter(line -> line.matches("\\w.*"))
            .map(line -> line.split(" ", 2)[0])
            .toList();
    assertThat(models).hasSizeGreaterThanOrEqualTo(5);
    for (String model : models) {
      assertThat(csvFiles(newerJava, model)).as(model).isEqualTo(csvFiles(Program.JAVA, model));
    }
  }

  private Map<String, String> csvFiles(Path java, String model) throws Exception {
    Program.Ended ended =
        Program.of(folder, java, "-jar", Packaged.jar(), "run", model)
            .and("-n", 2, "--seed", 1, "--out", "out", "--force")
            .run();
    assertThat(ended.succeeded().err()).doesNotContain("WARNING");
    return Folders.csvFiles(folder.resolve("out"));
  }

  @Test
  void nativeCodeLoadsWithNoWarning() throws Exception {
    PackageIT.assertReadsNativeFormatsQuietly(newerJava, folder);
  }
}
