package prowl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import prowl.cli.output.BatchOutput;
import prowl.engine.Checkpoint;
import prowl.engine.DoLoop;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.experiment.Batch;
import prowl.experiment.ResultFolder;
import prowl.experiment.ResultWriter;
import prowl.experiment.design.Plan;
import prowl.support.BadInput;
import prowl.support.Inputs;

/** {@code prowl loop}: MASON's doLoop, with a result folder. */
@Command(
    name = "loop",
    sortOptions = false,
    description = "Run a model through MASON's doLoop, and write a result folder.",
    footer = {
      "",
      "Examples:",
      "  prowl loop MODEL -seed 1 -repeat 4 -parallel 2",
      "  prowl loop MODEL -seed 1 -docheckpoint 50",
      "  prowl loop MODEL -checkpoint FILE"
    })
final class LoopCommand implements Callable<Integer> {
  private CommandSpec spec = CommandSpec.create();
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private LoopFlags flags = new LoopFlags();
  @Mixin private ResultOptions folder = new ResultOptions();

  private final Inputs inputs = new Inputs();

  @Spec
  void setSpec(CommandSpec command) {
    spec = command;
    // Otherwise a misspelt -parallel would be read as -p and the name of a preset.
    command.parser().posixClusteredShortOptionsAllowed(false);
  }

  @Override
  public Integer call() throws IOException {
    flags.check();
    Setup<?> setup = model.setup();
    Path checkpoint = flags.checkpoint();
    if (checkpoint != null) {
      Simulation<?> saved = open(checkpoint, setup);
      return run(flags.planFrom(saved), model.changesDefaults() ? setup : saved.setup(), saved);
    }
    DoLoop.Plan jobs = flags.plan();
    Simulation<?> first = setup.create(inputs, jobs.seed());
    first.watch();
    // Founders that find no room are refused before any folder is made.
    first.start();
    return run(jobs, setup, first);
  }

  private Simulation<?> open(Path file, Setup<?> given) {
    Checkpoint opened = Checkpoint.open(file, inputs);
    Setup<?> saved = opened.simulation().setup();
    BadInput.unless(
        saved.model().id().equals(given.model().id()),
        file + " is a run of " + saved.model().id() + ", not of " + given.model().id());
    BadInput.unless(
        !model.changesDefaults() || saved.equals(given.drawn(opened.simulation().seed())),
        file + " holds its own parameters, which differ from these; leave out -p and --set");
    inputs.note("Run 1 went on from step " + opened.simulation().step() + " of " + file + ".");
    inputs.uses(file);
    for (String note : opened.notes()) {
      warn(note);
    }
    return opened.simulation();
  }

  private int run(DoLoop.Plan jobs, Setup<?> setup, Simulation<?> first) throws IOException {
    Plan plan = Plan.replicates(setup, jobs.repeat() * jobs.parallel(), jobs.seed());
    Batch batch =
        Batch.of(plan).into(folder.folder()).force(folder.force()).command(Arguments.typed(spec));
    batch.pictures(folder.wantsReport());
    model.parameterFile(setup.model()).ifPresent(batch::settingsFile);
    ResultFolder results;
    try (ResultWriter writer = batch.openForOwnSeeds(inputs)) {
      LoopJobs sink = new LoopJobs(setup, first, inputs, writer, spec.commandLine().getErr());
      DoLoop.run(jobs, sink);
      sink.cutShort().ifPresent(this::warn);
      results = writer.finish();
    }
    return BatchOutput.show(results, folder.wantsReport(), spec);
  }

  /** Says it at once, and keeps it with the results. */
  private void warn(String note) {
    inputs.note(note);
    PrintWriter err = spec.commandLine().getErr();
    err.println("prowl: " + note);
    err.flush();
  }
}
