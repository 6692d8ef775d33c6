package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.engine.Checkpoint;
import prowl.engine.FrontEnd;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.support.Inputs;
import prowl.testing.Program;
import prowl.testing.Prowl;
import prowl.testing.ToyModel;

final class LoopCommandTest {
  @TempDir Path folder;

  /** As a model's own {@code main} does it. */
  public static final class ToyMain {
    private ToyMain() {}

    public static void main(String[] arguments) {
      FrontEnd.loop("toy", arguments);
    }
  }

  @Test
  void eachJobHasTheNumbersOfARunWithItsSeed() throws IOException {
    assertThat(loop("-seed 5 -repeat 2 -parallel 2").exit()).isZero();
    assertThat(column("loop", 2)).containsExactly("5", "6", "7", "8");
    run(7);
    assertThat(rows("loop", "runs.csv").get(2))
        .isEqualTo(rows("run", "runs.csv").get(0).replaceFirst("^1,1,", "3,3,"));
  }

  @Test
  void aJobThatThrowsExitsWith1AndTheOthersFinish() throws IOException {
    Prowl result = loop("-seed 5 -repeat 3 --set fail_every=6");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("seed 6", "the toy broke");
    assertThat(column("loop", 2)).contains("5", "7");
  }

  @ParameterizedTest
  @CsvSource({"-for 12", "-until 11", "-until 11.5 -for 30"})
  void aRunCutShortSaysSo(String flags) throws IOException {
    Prowl result = loop("-seed 1 " + flags);
    assertThat(result.exit()).isZero();
    assertThat(result.out()).contains("cut short 1 run at step 12 of 40");
    assertThat(folder.resolve("loop/manifest.json")).content().contains("cut short");
    assertThat(rows("loop", "series.csv")).hasSize(13);
  }

  @Test
  void aRunCutShortIsNotSetBesideThePaper() {
    String heading = "value +paper";
    assertThat(Prowl.run("loop", "coyote-packs", "-quiet", "--out", folder.resolve("whole")).out())
        .containsPattern(heading);
    assertThat(
            Prowl.run("loop", "coyote-packs", "-quiet", "-for", 5, "--out", folder.resolve("cut"))
                .out())
        .contains("cut short")
        .doesNotContainPattern(heading);
  }

  @Test
  void aLimitThatTheRunJustReachesCutsNothing() {
    assertThat(loop("-seed 1 -for 40").out()).contains("population").doesNotContain("cut short");
  }

  @ParameterizedTest
  @CsvSource({
    "-paralel 2, Did you mean -parallel",
    "-seed 0, seed 0 cannot be used",
    "-seed 4294967297, cannot be used",
    "-seed -1 -repeat 3, seeds -1 to 1",
    "-seed 2147483647 -repeat 2, choose another -seed",
    "-seed one, 'one'",
    "-repeat 0, -repeat must be 1 or more",
    "-until NaN, -until must be 0 or more",
    "-docheckpoint 0, -docheckpoint must be 1 or more",
    "-for, -for",
    "-checkpoint absent, no such file",
    "-checkpoint pom.xml, not a Prowl checkpoint",
    "-checkpoint absent -parallel 2, leave out -parallel",
    "--set founders=100001, no room"
  })
  void badInputExitsWith2AndLeavesNoFolder(String flags, String message) {
    Prowl result = loop(flags);
    assertThat(result.err()).contains(message);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(folder.resolve("loop")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"--set years=3, its own parameters", "-seed 9, the seed 4", "-for 1, at step 1"})
  void flagsThatContradictACheckpointAreRefused(String flags, String message) throws IOException {
    Simulation<?> saved = Setup.of(new ToyModel()).create(new Inputs(), 4);
    saved.start();
    saved.schedule.step(saved);
    Path file = folder.resolve("saved.checkpoint");
    Checkpoint.save(saved, file);
    Prowl result = loop(flags, "-checkpoint", file);
    assertThat(result.err()).contains(message);
    assertThat(result.exit()).isEqualTo(2);
  }

  @Test
  void helpListsMasonsFlags() {
    Prowl result = Prowl.run("loop", "-help");
    assertThat(result.exit()).isZero();
    assertThat(result.out()).contains("-seed", "-repeat", "-docheckpoint");
  }

  @Test
  void aModelsMainSavesCheckpointsThatGoOnToTheSameNumbers() throws Exception {
    Object[] flags = "-seed 3 -repeat 2 -for 25 -docheckpoint 10".split(" ", -1);
    var first = Program.java(folder, ToyMain.class).and(flags).run();
    assertThat(first.printed()).contains("MASON Version", "Job: 1 Seed: 4", "Quit 1");
    assertThat(first.exit()).isZero();
    assertThat(loop("-seed 3", "-checkpoint", folder.resolve("20.1.Toy.checkpoint")).exit())
        .isZero();
    run(4);
    assertThat(rows("loop", "runs.csv")).isEqualTo(rows("run", "runs.csv"));
    assertThat(rows("loop", "series.csv")).isEqualTo(rows("run", "series.csv"));
  }

  private Prowl loop(String flags, Object... more) {
    return Prowl.run(
        Stream.of(
                new Object[] {"loop", "toy", "-quiet", "--out", folder.resolve("loop")},
                more,
                flags.split(" ", -1))
            .flatMap(Stream::of)
            .toArray());
  }

  private void run(long seed) {
    assertThat(Prowl.run("run", "toy", "--seed", seed, "--out", folder.resolve("run")).exit())
        .isZero();
  }

  private List<String> rows(String results, String file) throws IOException {
    return Files.readAllLines(folder.resolve(results).resolve(file)).stream().skip(1).toList();
  }

  private List<String> column(String results, int index) throws IOException {
    return rows(results, "runs.csv").stream().map(row -> row.split(",", -1)[index]).toList();
  }
}
