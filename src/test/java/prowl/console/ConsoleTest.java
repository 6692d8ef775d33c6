package prowl.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import prowl.cli.Main;
import prowl.testing.Program;
import prowl.testing.Prowl;

/** The real Console, in a JVM of its own, on an X server of its own. */
final class ConsoleTest {
  @TempDir Path folder;
  private Process xvfb;

  @Test
  void playingPausingSavingAndOpeningGiveTheHeadlessNumbers() throws Exception {
    sit("tigers");
  }

  @Test
  @Tag("slow")
  void aRunOfEveryModelSavedHeadlessGoesOnInTheConsole() throws Exception {
    sit("every model");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoDisplayItPointsToRun() throws Exception {
    var result = Program.java(folder, Main.class).and("gui", "toy").without("DISPLAY").run();
    assertThat(result.printed()).contains("DISPLAY is not set", "`prowl run toy`");
    assertThat(result.exit()).isEqualTo(2);
  }

  @Test
  @Tag("slow")
  void withADisplayThatCannotBeOpenedItPointsToRun() throws Exception {
    // The server has no screen 9.
    var result =
        Program.java(folder, Main.class).and("gui").with("DISPLAY", startXvfb() + ".9").run();
    assertThat(result.printed()).contains("no X server answers", "`prowl run MODEL`");
    assertThat(result.exit()).isEqualTo(2);
  }

  @Test
  void badInputIsRefusedBeforeAnyWindowOpens() {
    assertThat(Prowl.run("gui", "toi").err()).contains("unknown model");
    assertThat(Prowl.run("gui", "toy", "--seed", 0).err()).contains("seed 0");
    assertThat(Prowl.run("gui", "--set", "years=1").err()).contains("need a model");
  }

  private void sit(String sitting) throws IOException, InterruptedException {
    var result =
        Program.java(folder, Sittings.class).and(sitting).with("DISPLAY", startXvfb()).run();
    assertThat(result.printed()).contains(Sittings.DONE);
    assertThat(result.exit()).isZero();
  }

  private String startXvfb() throws IOException {
    assumeTrue(Program.find("Xvfb").isPresent(), "Xvfb is not installed");
    xvfb =
        new ProcessBuilder("Xvfb -displayfd 1 -nolisten tcp -screen 0 1280x720x24".split(" ", -1))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    BufferedReader output = xvfb.inputReader(UTF_8);
    String number = output.readLine();
    assertThat(number).as("the display that Xvfb opened").isNotNull();
    return ":" + number;
  }

  @AfterEach
  void stopXvfb() throws InterruptedException {
    if (xvfb != null) {
      xvfb.destroy();
      xvfb.waitFor();
    }
  }
}
