package prowl.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import prowl.testing.Packaged;
import prowl.testing.Program;

/**
 * Runs the commands of each page on the packaged jar, in a folder of the page's own. {@link Script}
 * lists those that are cut short or left out. {@code -Dprowl.pages=REGEX} picks pages.
 */
@Tag("slow")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The pages show a POSIX shell")
class ManualIT {
  private static final Path SCRIPTS = Path.of("src/test/resources/prowl/manual").toAbsolutePath();

  private final ExecutorService twoAtOnce = Executors.newFixedThreadPool(2);
  @TempDir Path temp;

  @AfterEach
  void stop() throws InterruptedException {
    twoAtOnce.shutdownNow();
    assertThat(twoAtOnce.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }

  @TestFactory
  List<DynamicTest> everyCommandSucceeds() throws Exception {
    Path start = startingFolder();
    List<DynamicTest> tests = new ArrayList<>();
    for (Page page : Page.all()) {
      if (page.blocks().stream().anyMatch(Page.Block::holdsCommands)
          && page.toString().matches(System.getProperty("prowl.pages", ".*"))) {
        Path folder = temp.resolve("page-" + tests.size());
        Future<Program.Ended> ended = twoAtOnce.submit(() -> run(Script.of(page), start, folder));
        tests.add(dynamicTest(page.toString(), () -> ended.get().succeeded()));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void aWrongCommandFailsItsPageEvenIfItIsNotRunToItsEnd() throws Exception {
    Path start = startingFolder();
    int count = 0;
    for (String wrong :
        List.of(
            "list --all",
            "gui island-fox --set year=1",
            "reproduce tiger-x",
            "benchmark --large")) {
      Page page = new Page(Path.of("x.md"), "```sh\n./prowl " + wrong + "\ntrue\n```\n");
      Program.Ended ended = run(Script.of(page), start, temp.resolve("wrong-" + count++));
      assertThat(ended.exit()).as(wrong).isNotZero();
      assertThat(ended.err()).contains("unknown ");
    }
  }

  @Test
  void everyChangeToACommandIsStillNeeded() throws IOException {
    List<String> commands =
        Page.all().stream()
            .flatMap(page -> page.blocks().stream())
            .filter(block -> block.language().equals("sh"))
            .flatMap(block -> block.commands().stream())
            .toList();
    assertThat(Script.CHANGES).allMatch(change -> commands.stream().anyMatch(change::touches));
  }

  /** The launcher, the jar, the studies and the maps that a reader is taken to have. */
  private Path startingFolder() throws IOException, InterruptedException {
    Path jar = Files.copy(Packaged.jar(), temp.resolve("prowl.jar"));
    Path start = Files.createDirectory(temp.resolve("start"));
    assumeTrue(
        Program.of(temp, "sh", "-c", "command -v ogr2ogr").run().exit() == 0,
        "GDAL makes the sample maps");
    Program.of(
            start, "sh", SCRIPTS.resolve("starting-folder.sh"), Path.of("").toAbsolutePath(), jar)
        .run()
        .succeeded();
    return start;
  }

  private Program.Ended run(String script, Path start, Path folder)
      throws IOException, InterruptedException {
    Program.of(temp, "cp", "-RP", start, Files.createDirectory(folder)).run().succeeded();
    // With one folder between, the page can write beside its own too.
    return Program.of(folder.resolve(start.getFileName()), "sh", "-c", script)
        .without("DISPLAY")
        .with("PROWL_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC") // Quicker to start.
        .run();
  }
}
