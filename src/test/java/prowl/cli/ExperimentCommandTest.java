package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static prowl.testing.Folders.csvFiles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.testing.Prowl;

class ExperimentCommandTest {
  @TempDir Path temp;

  /**
   * Summaries are shared out by spans of points in the first, and by blocks of runs in the other.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "design = { kind = 'sobol', samples = 256 };vary.pup_mortality = { min = 0, max = 0.5 }",
        "replicates = 450;vary.pup_mortality = [0.1, 0.9]"
      })
  void threadsChangeNoByteOfTheSummaries(String design) throws IOException {
    String top = "model = 'coyote-packs';seed = 1;set.packs = 3;";
    Path file = Files.writeString(temp.resolve("e.toml"), (top + design).replace(';', '\n'));
    Path one = run(file, 1);
    assertThat(Files.size(one.resolve("series.csv"))).isGreaterThan(3 << 20);
    assertThat(csvFiles(run(file, 3))).isEqualTo(csvFiles(one));
  }

  @Test
  void theManifestListsTheParameterFileThatAnExperimentStartsFrom() throws IOException {
    Files.writeString(temp.resolve("start.toml"), "years = 2");
    Path file =
        Files.writeString(temp.resolve("e.toml"), "model = 'toy'\nparameters = 'start.toml'");
    assertThat(run(file, 1).resolve("manifest.json"))
        .content()
        .containsPattern("\"path\": \"[^\"]*start.toml\",\\s*\"sha256\": \"e81b845845b933b2");
  }

  private Path run(Path file, int threads) {
    Path out = temp.resolve("on " + threads);
    Prowl printed = Prowl.run("experiment", file, "--threads", threads, "--out", out);
    assertThat(printed.exit()).as(printed.err()).isZero();
    return out;
  }
}
