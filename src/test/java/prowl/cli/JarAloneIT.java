package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import prowl.testing.Packaged;
import prowl.testing.Program;

/** What someone meets who has the jar, but neither the launcher nor Prowl's folder. */
@EnabledOnOs(OS.LINUX)
class JarAloneIT {
  @TempDir Path temp;

  @Test
  void aStudysCommandPointsToTheCopyInTheJar() throws Exception {
    String study = "studies/eagle-removal/experiment.toml";
    Program.Ended ended = Packaged.prowl(temp, "experiment", study).run();
    assertThat(ended.exit()).isEqualTo(2);
    assertThat(ended.err()).contains("prowl:" + study);
  }

  @Test
  void aPathThatTheLocaleCannotHoldGetsItsCure() throws Exception {
    Files.writeString(temp.resolve("p.toml"), "landscape.prey = 'forêt.asc'");
    Program.Ended ended =
        Packaged.prowl(temp, "params", "tiger-territory", "-p", "p.toml").with("LC_ALL", "C").run();
    assertThat(ended.exit()).isEqualTo(2);
    assertThat(ended.err()).contains("p.toml, line 1", "LC_ALL=C.UTF-8");
  }

  @Test
  void aClosedPipeIsNoFaultButAFullDiskIs() throws Exception {
    assertThat(listInto("| true").err()).isEmpty();
    assertThat(listInto("> /dev/full").err()).contains("could not be written");
  }

  private Program.Ended listInto(String sink) throws Exception {
    String script = "\"$0\" -jar \"$1\" list " + sink;
    return Program.of(temp, "sh", "-c", script, Program.JAVA, Packaged.jar()).run();
  }
}
