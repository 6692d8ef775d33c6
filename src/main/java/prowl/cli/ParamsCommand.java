package prowl.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code prowl params}. */
@Command(
    name = "params",
    sortOptions = false,
    description = "Print every key with its value, unit, range and source, as a parameter file.",
    footer = {"", "Example:", "  prowl params MODEL > my-park.toml"})
final class ParamsCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ModelOptions model = new ModelOptions();

  @Override
  public void run() {
    spec.commandLine().getOut().print(model.setup().toToml());
  }
}
