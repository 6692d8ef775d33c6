package prowl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import prowl.engine.DoLoop;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.experiment.ResultWriter;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.support.Wording;

/** Makes doLoop's jobs, and writes job n to a result folder as run n + 1. */
final class LoopJobs implements DoLoop.Jobs {
  private final Setup<?> setup;
  private final Simulation<?> first;
  private final Inputs inputs;
  private final ResultWriter writer;
  private final PrintWriter err;
  private final AtomicBoolean traced = new AtomicBoolean();
  private final AtomicInteger cutRuns = new AtomicInteger();
  private volatile int cutStep;

  /**
   * @param setup as it was given, so that each job draws its own uncertain keys
   * @param first job 0, which gives the maps
   */
  LoopJobs(
      Setup<?> setup, Simulation<?> first, Inputs inputs, ResultWriter writer, PrintWriter err) {
    this.setup = setup;
    this.first = first;
    this.inputs = inputs;
    this.writer = writer;
    this.err = err;
  }

  @Override
  public Simulation<?> create(int job, long seed) {
    return job == 0 ? first : setup.create(inputs, seed);
  }

  @Override
  public void finished(int job, Simulation<?> simulation) {
    if (!simulation.hasEnded()) {
      cutRuns.incrementAndGet();
      cutStep = simulation.step();
    }
    try {
      if (job == 0 && simulation.isWatched()) {
        writer.addMaps(simulation);
      } else if (job == 0) {
        inputs.note("There are no maps, because the saved run kept nothing for them.");
      }
      writer.add(job + 1L, simulation);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void failed(int job, RuntimeException cause) {
    if (!(cause instanceof BadInput) && !traced.getAndSet(true)) {
      cause.printStackTrace(err);
    }
    try {
      writer.fail(job + 1L, first.seed() + job, cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What to tell the user, if {@code -for} or {@code -until} stopped any run before its end. */
  Optional<String> cutShort() {
    return cutRuns.get() == 0
        ? Optional.empty()
        : Optional.of(
            ResultWriter.CUT_SHORT
                + Wording.count(cutRuns.get(), "run")
                + " at step "
                + cutStep
                + " of "
                + first.plannedSteps()
                + ". The measures are those of that step, not of a whole run.");
  }
}
