package prowl.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Checkpoint;
import prowl.engine.Model;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.support.Bundled;
import prowl.support.Inputs;
import prowl.support.Plugins;
import prowl.testing.Prowl;

/** A model's code changes, with the same results, between saving a run and opening it. */
@Tag("slow")
class PluginCheckpointTest {
  @TempDir Path temp;
  private NewProject project;
  private Path checkpoint;

  @BeforeEach
  void makeProject() {
    project = new NewProject(temp.resolve("lynx"));
    checkpoint = temp.resolve("run.checkpoint");
  }

  @Test
  void aClassThatIsNotSavedChangesWhatASavedFieldMeans() throws Exception {
    project
        .edit("Population", "int month() {", "int firstMonth = Calendar.first(); int month() {")
        .edit("Population", "(step() - 1) % 12 + 1", "Calendar.month(firstMonth, step())");
    writeCalendar(0);
    Path before = jar();
    writeCalendar(5);
    try (Plugins plugins = new Plugins(List.of(before), getClass().getClassLoader())) {
      Checkpoint.save(halfway(plugins), checkpoint);
    }
    assertGoesOnAsUnbroken(jar());
  }

  @Test
  void theJarIsRebuiltWithANewFieldWhileTheRunIsUnderWay() throws Exception {
    project
        .edit(
            "Population", "int month() {", "static final long serialVersionUID = 1; int month() {")
        .edit("Population", "(step() - 1) % 12 + 1", "(step() - 1) % 12 + january()")
        .edit("Population", "int month() {", "int january() { return 1; } int month() {");
    Path jar = jar();
    project.edit("Population", "int january() { return 1;", "int n = 1; int january() { return n;");
    try (Plugins plugins = new Plugins(List.of(jar), getClass().getClassLoader())) {
      Simulation<?> run = halfway(plugins);
      Files.move(jar(), jar, REPLACE_EXISTING);
      Checkpoint.save(run, checkpoint);
    }
    assertGoesOnAsUnbroken(jar);
  }

  private void writeCalendar(int january) throws IOException {
    Files.writeString(
        project.folder.resolve("src/main/java/species/lynx/Calendar.java"),
        """
        package species.lynx;
        final class Calendar {
          static int first() { return JANUARY; }
          static int month(int first, int step) { return (first - JANUARY + step + 11) % 12 + 1; }
        }
        """
            .replace("JANUARY", Integer.toString(january)));
  }

  private Path jar() throws IOException {
    return project.compile().jar(Bundled.version());
  }

  private static Simulation<?> halfway(Plugins plugins) throws ReflectiveOperationException {
    Object model = plugins.loadClass("species.lynx.Species").getConstructor().newInstance();
    Simulation<?> run = Setup.of((Model<?, ?>) model).with("years=4").create(new Inputs(), 1);
    run.start();
    while (run.step() < 24) {
      run.schedule.step(run);
    }
    return run;
  }

  private void assertGoesOnAsUnbroken(Path jar) {
    Path whole = temp.resolve("whole");
    Path rest = temp.resolve("rest");
    Prowl.run("run", "lynx", "--plugin", jar, "--set=years=4", "--seed=1", "--out", whole);
    Prowl opened =
        Prowl.run(
            "loop", "lynx", "--plugin", jar, "-quiet", "-checkpoint", checkpoint, "--out", rest);
    assertThat(rest.resolve("series.csv")).hasSameTextualContentAs(whole.resolve("series.csv"));
    assertThat(opened.err()).contains("replaying", "agree");
  }
}
