package prowl.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prowl.console.Launcher;
import prowl.engine.Model;
import prowl.engine.Seeds;
import prowl.engine.Setup;
import prowl.support.BadInput;

/** {@code prowl gui}: shows a model in MASON's Console, until that is closed. */
@Command(
    name = "gui",
    sortOptions = false,
    description = "Watch a model in MASON's Console.",
    footer = {"", "Example:", "  prowl gui MODEL --seed 1"})
final class GuiCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL",
      description = "One that `prowl list` shows. Without it, a window offers the choice.")
  private @Nullable String modelId;

  @Mixin private SetupOptions options = new SetupOptions();

  @Option(
      names = {"--seed", "-seed"},
      paramLabel = "S",
      description = "The seed of the first run. Any seed of runs.csv shows that run.")
  private @Nullable Long seed;

  @Override
  public Integer call() throws InterruptedException {
    long first = seed == null ? Seeds.pick() : Seeds.checked(seed);
    BadInput.unless(
        modelId != null || !options.changesDefaults(),
        "-p and --set need a model: prowl gui MODEL -p ... `prowl list` shows the models.");
    Optional<Setup<?>> named = Optional.ofNullable(modelId).map(options::setup);
    Launcher.requireDisplay("prowl run " + named.map(setup -> setup.model().id()).orElse("MODEL"));
    Optional<Setup<?>> setup =
        named.or(() -> Launcher.chooseModel().map(Model::id).map(options::setup));
    if (setup.isPresent()) {
      Launcher.show(setup.get(), first);
    }
    return 0;
  }
}
