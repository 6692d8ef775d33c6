package prowl.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static prowl.testing.Folders.csvFiles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Seeds;
import prowl.testing.Program;
import prowl.testing.Prowl;

/** Batches in processes of their own, which are killed, stopped and starved. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class KillTest {
  @TempDir Path desk;
  private final List<Program> programs = new ArrayList<>();
  private Path jar;
  private Path out;

  @BeforeEach
  void packPlugin() throws IOException {
    jar = ProbeModel.jar(desk);
    out = desk.resolve("out");
  }

  @AfterEach
  void endProcesses() {
    programs.forEach(Program::close);
  }

  @Test
  void aKilledBatchRepeatsNoRunThatFinishedOutOfOrder() throws Exception {
    Process batch = startHeldAtRun3();
    Prowl second = run(probe(40, "--resume"));
    assertThat(second.exit()).isEqualTo(2);
    assertThat(second.err()).contains("another batch is running");
    assertThat(run(probe(40, "--force")).err()).contains("another batch is running");

    batch.destroyForcibly().waitFor();
    assertThat(run(probe(40)).err()).contains("unfinished", "--resume");
    Files.createFile(desk.resolve("go"));
    Prowl resumed = run(probe(40, "--resume"));

    assertThat(resumed.exit()).as(resumed.err()).isZero();
    assertThat(resumed.err()).contains("seed 7", "39 done already");
    assertThat(Files.readAllLines(desk.resolve("finished"))).hasSize(40).doesNotHaveDuplicates();
    assertIsAsUnbroken(40);
  }

  @Test
  void aSignalStopsTheBatchAndSaysHowToResume() throws Exception {
    Process batch = startHeldAtRun3();
    batch.destroy();

    assertThat(batch.waitFor()).isEqualTo(143);
    assertThat(printed())
        .contains("Stopped.", "prowl run probe -n 40", "--out " + out, "--resume")
        .doesNotContain("Exception");
    Files.createFile(desk.resolve("go"));
    assertThat(run(probe(40, "--seed", "7", "--resume")).err()).contains("39 done already");
    assertIsAsUnbroken(40);
  }

  @Test
  void aFullDiskIsAnErrorAndTheBatchResumesAfterwards() throws Exception {
    Process batch = start("ulimit -f 200", "-Xmx256m", plain(2000, "--seed", "7"));

    assertThat(batch.waitFor()).isEqualTo(1);
    assertThat(printed())
        .contains(out + ": cannot be written", "--resume")
        .doesNotContain("Exception");
    assertThat(run(plain(2000, "--resume")).err()).contains("done already");
    assertIsAsUnbroken(2000);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void lettersThatTheLocaleCannotReadAreRefusedWithTheCure() throws Exception {
    String addFolder = "export LC_ALL=C; set -- \"$@\" \"$(printf 'caf\\303\\251')\"";
    Process batch = start(addFolder, "-Xmx256m", List.of("run", "probe", "--out"));

    assertThat(batch.waitFor()).isEqualTo(2);
    assertThat(printed()).contains("LC_ALL=C.UTF-8");
  }

  @Test
  @Tag("slow")
  void killedAgainAndAgainInASmallHeapItGivesTheSameBytes() throws Exception {
    int runs = 150_000;
    Path series = out.resolve("series.csv");
    for (long bytes : new long[] {0, 300_000, 9_000_000, 20_000_000}) {
      Process batch = start("", "-Xmx24m", plain(runs, "--seed", "7", "--resume"));
      await(batch, () -> Files.exists(series) && Files.size(series) >= bytes);
      batch.destroyForcibly().waitFor();
    }
    assertThat(start("", "-Xmx24m", plain(runs, "--resume")).waitFor()).as(printed()).isZero();
    assertIsAsUnbroken(runs);
  }

  /** Run 3 never ends, so that all later runs finish before their turn. */
  private Process startHeldAtRun3() throws Exception {
    Process batch = start("", "-Xmx256m", probe(40, "--seed", "7"));
    Path journal = out.resolve(".journal");
    String lastRow = "40,40," + Seeds.ofReplicate(7, 40) + ",";
    await(
        batch,
        () ->
            Files.exists(journal)
                && new String(Files.readAllBytes(journal), ISO_8859_1).contains(lastRow));
    return batch;
  }

  private void assertIsAsUnbroken(int runs) throws IOException {
    Path whole = desk.resolve("whole");
    Prowl.run(
        "--plugin", jar, "run", "probe", "-n", runs, "--seed", 7, "--threads", 1, "--out", whole);
    assertThat(csvFiles(out).equals(csvFiles(whole))).as("the same CSV bytes").isTrue();
    assertThat(out.resolve(".journal")).doesNotExist();
  }

  private List<String> probe(int runs, String... more) {
    List<String> words = plain(runs, more);
    words.addAll(List.of("--set", "desk=" + desk, "--set", "hold=" + Seeds.ofReplicate(7, 3)));
    return words;
  }

  private List<String> plain(int runs, String... more) {
    List<String> words =
        new ArrayList<>(List.of("run", "probe", "-n", "" + runs, "--threads", "2"));
    words.addAll(List.of("--plugin", jar.toString(), "--out", out.toString()));
    words.addAll(List.of(more));
    return words;
  }

  private static Prowl run(List<String> words) {
    return Prowl.run(words.toArray());
  }

  /** The process lacks the tests' own classes, so its model can come only from the plugin. */
  private Process start(String shellFirst, String heap, List<String> words) throws Exception {
    Path testClasses =
        Path.of(getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> classPath =
        Stream.of(System.getProperty("java.class.path").split(":", -1))
            .filter(
                entry -> !Path.of(entry).equals(testClasses) && !entry.endsWith("test/resources"))
            .toList();
    List<String> command = new ArrayList<>(List.of("sh", "-c", shellFirst + "\nexec \"$@\"", "sh"));
    command.add(Program.JAVA.toString());
    command.addAll(
        List.of(heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", String.join(":", classPath), Main.class.getName()));
    command.addAll(words);
    Program program = Program.of(desk, command.toArray()).start();
    programs.add(program);
    return program.process();
  }

  private void await(Process batch, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(batch.isAlive()).as(printed()).isTrue();
      Thread.sleep(10);
    }
  }

  private String printed() throws IOException {
    return programs.get(programs.size() - 1).printed();
  }
}
