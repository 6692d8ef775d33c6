package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Checkpoint;
import prowl.engine.Model;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.Inputs;
import prowl.support.Plugins;
import prowl.testing.Prowl;

/** What the author of a model is told after each usual slip. */
class PluginSlipsTest {
  private static final String THIS_PROWL = Bundled.version();

  @TempDir Path temp;

  private NewProject project() {
    return new NewProject(temp.resolve("lynx"));
  }

  private Prowl run(Path jar) {
    return Prowl.run(
        "run", "lynx", "--plugin", jar, "--set=years=1", "--force", "--out", temp.resolve("out"));
  }

  private void assertRefused(Path jar, String... words) {
    Prowl refused = run(jar);
    assertThat(refused.err()).contains(words).doesNotContain("\tat ");
    assertThat(refused.exit()).isEqualTo(2);
  }

  @Test
  void faultyDeclarationsAreAllNamedAtOnce() throws IOException {
    NewProject project =
        project()
            .edit("Parameters", "Keys, Serializable", "Keys")
            .edit(
                "Parameters",
                "double maleFactor)\n      implements Serializable",
                "double maleFactor)")
            .edit("Parameters", "value = \"0.87\"", "value = \"87\"")
            .edit("Parameters", "help = \"Length of the run\"", "help = \"\", key = \"preset\"")
            .edit("Outputs", "\"female_territory_km2\"", "\"removed\"")
            .edit("Outputs", "List.of(\"population\")", "List.of(\"populaton\")");
    assertRefused(
        project.compile().jar(THIS_PROWL),
        "`implements Serializable` to the record Parameters",
        "`implements Serializable` to the record Ground",
        "the declared default: survival.resident",
        "Rename the key preset",
        "Rename the measure removed",
        "Did you mean population?");
  }

  @Test
  void aFaultyJarIsRefusedWithTheCure() throws IOException {
    NewProject project = project().compile();
    assertThat(Prowl.run("list", "--plugin", project.jar("0.0.9")).out()).contains("lynx");
    Prowl twice =
        Prowl.run("list", "--plugin", project.jar("0.0.9"), "--plugin", project.jar(THIS_PROWL));
    assertThat(twice.err()).contains("both hold species.lynx.Species");
    assertRefused(project.jar("99.0.0"), "built for Prowl 99.0.0", "prowl.version");

    Files.delete(project.classes().resolve("species/lynx/Outputs.class"));
    assertRefused(project.jar(THIS_PROWL), "Outputs", "built for another Prowl, or needs");

    Path service = project.resources().resolve("META-INF/services/prowl.engine.Model");
    Files.writeString(service, "species.lynx.Stage\n");
    assertRefused(project.jar(THIS_PROWL), "must be public, implement Model");
    Files.writeString(service, "species.lynx.Renamed\n");
    assertRefused(project.jar(THIS_PROWL), "species.lynx.Renamed, but holds no such class");
    Files.writeString(service, "# none yet\n");
    assertRefused(project.jar(THIS_PROWL), "holds no model");
    Files.delete(service);
    assertRefused(project.jar(THIS_PROWL), "holds no model", "META-INF/services");
  }

  @Test
  void aModelThatThrowsIsToldItsLineAndOneWithALambdaItsField() throws Exception {
    Path jar =
        project()
            .edit("Individual", "int ageMonths;", "int ageMonths; Runnable atDeath = () -> {};")
            .edit("Population", "animals.stepInRandomOrder(this);", "classes().get(99);")
            .compile()
            .jar(THIS_PROWL);
    Prowl failed = run(jar);
    assertThat(failed.exit()).isEqualTo(1);
    assertThat(failed.err()).containsPattern("OutOfBounds.*\\(Population.java:\\d+\\)");

    try (Plugins plugins = new Plugins(List.of(jar), getClass().getClassLoader())) {
      Object model = plugins.loadClass("species.lynx.Species").getConstructor().newInstance();
      Simulation<?> run = Setup.of((Model<?, ?>) model).create(new Inputs(), 1);
      run.start();
      assertThatThrownBy(() -> Checkpoint.save(run, temp.resolve("run.checkpoint")))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("Individual.atDeath holds a lambda");
    }
  }
}
