package prowl.cli.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.engine.Models;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.testing.Prowl;
import prowl.testing.ToyModel;

@Tag("slow")
class BenchmarkCommandTest {
  private static final String TIME = "[\\d.]+ m?s";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tiger-territory",
        "island-fox",
        "tiger-conflict",
        "coyote-packs",
        "felid-viability"
      })
  void everyModelHasValidCasesAndThreeSizes(String id) {
    BenchmarkFile file = BenchmarkFile.of(Models.find(id)).orElseThrow();
    assertThat(file.sizes()).extracting(size -> size.fields().factor()).startsWith(1, 10, 100);
    assertThat(file.sizes()).extracting(BenchmarkFile.Case::setup).doesNotHaveDuplicates();
    Inputs inputs = new Inputs();
    file.cases().forEach(one -> one.setup().check(inputs));
  }

  /** The toy's targets are an hour or nothing, so no verdict depends on the machine. */
  @Test
  void printsEachRowBesideItsTarget() {
    Prowl prowl = Prowl.run("benchmark", "toy", "--scale");
    assertThat(prowl.exit()).as(prowl.err()).isZero();
    assertThat(prowl.out().replaceAll(" *(?<!\\\\)\\| *", ";"))
        .contains("CPU time counts every thread")
        .containsPattern(";toy;Easy \\\\\\| to meet;" + TIME + ";\\d+%;3600 s: met;")
        .containsPattern(";toy;Out of reach;" + TIME + ";\\d+%;0 ms: MISSED;")
        .containsPattern(";toy;4;" + TIME + ";" + TIME + ";[\\d.]+x;1.8x: ")
        .containsPattern(";toy;Small;1x;7;" + TIME + ";\\d+%;1x;\\d+ MB;;")
        .containsPattern(";toy;Large;10x;70;" + TIME + ";\\d+%;[\\d.]+x;\\d+ MB;0x: MISSED;")
        .containsPattern(";toy;1x;10x;[\\d.]+x;15x: \\w+;[\\d.]+x to [\\d.]+x;")
        .doesNotContain("prowl list", ".asc");
  }

  @Test
  void roundsGoOnWhileTheCompilerIsBusyButNotForEver() {
    var warm = new BenchmarkClock.Cost(1, 0.99, 0);
    var cold = new BenchmarkClock.Cost(2, 1, 0);
    assertThat(BenchmarkClock.needsAnother(warm, 4, 14)).isTrue();
    assertThat(BenchmarkClock.needsAnother(warm, 5, 5)).isFalse();
    assertThat(BenchmarkClock.needsAnother(warm, 2, 15)).isFalse();
    assertThat(BenchmarkClock.needsAnother(cold, 8, 16)).isTrue();
    assertThat(BenchmarkClock.needsAnother(cold, 20, 40)).isFalse();
    assertThat(BenchmarkClock.needsAnother(cold, 3, 60)).isFalse();
  }

  @Test
  void aRangeSetsEachTimeAgainstThatOfItsOwnTurn() {
    assertThat(BenchmarkTable.range(new double[] {6, 20, 9}, new double[] {2, 10, 2}))
        .isEqualTo("2x to 4.5x");
  }

  @Test
  void timesANewProcessAndBothRasterFormats() throws IOException, InterruptedException {
    var starts = new BenchmarkStarts(folder, new PrintWriter(Writer.nullWriter()));
    StringWriter out = new StringWriter();
    starts.coldStarts(List.of(), true).print(new PrintWriter(out));
    starts.maps(20).print(new PrintWriter(out));
    assertThat(out.toString()).contains("| prowl list |", "| 20 x 20 .asc |", "| 20 x 20 .tif |");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "format = 1                                         # at least one [[case]]",
        "format = 2;[[case]];name = 'a'                     # line 1",
        "[[case]];runs = 2                                  # needs a name",
        "[[case]];name = 'a';set.foundres = 2               # line 3",
        "[[case]];name = 'a';factor = 10                    # belong in a [[size]]",
        "[[case]];name = 'a';[[size]];name = 'b';factor = 2 # must have factor = 1"
      })
  void aFaultyFileIsRefused(String lines, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("benchmark.toml"), lines.replace(';', '\n'));
    assertThatThrownBy(() -> BenchmarkFile.read(new ToyModel(), file))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
