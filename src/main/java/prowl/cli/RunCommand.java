package prowl.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import prowl.engine.Seeds;
import prowl.experiment.Batch;
import prowl.experiment.design.Plan;

/** {@code prowl run}: replicates of one choice of settings. */
@Command(
    name = "run",
    sortOptions = false,
    description = "Run replicates of a model, print a summary and write a result folder.",
    footer = {
      "",
      "Examples:",
      "  prowl run MODEL -n 32 --seed 1",
      "  prowl run MODEL -p my-park.toml --set record_every=12 --out my-park"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = {"-n", "--replicates"},
      paramLabel = "REPLICATES",
      description = "How many runs; 1 if not given.")
  private int replicates = 1;

  @Mixin private BatchOptions options = new BatchOptions();

  @Override
  public Integer call() throws IOException {
    Plan plan = Plan.replicates(model.setup(), replicates, options.seed().orElseGet(Seeds::pick));
    Batch batch = Batch.of(plan);
    model.parameterFile(plan.base().model()).ifPresent(batch::settingsFile);
    return options.run(batch, plan, spec);
  }
}
