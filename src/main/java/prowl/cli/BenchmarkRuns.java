package prowl.cli;

import static prowl.cli.BenchmarkTable.time;
import static prowl.cli.BenchmarkTable.times;
import static prowl.cli.BenchmarkTable.verdict;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import prowl.cli.BenchmarkClock.Cost;
import prowl.cli.BenchmarkFile.Case;
import prowl.engine.Seeds;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.experiment.Batch;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.support.Inputs;
import prowl.support.Numbers;

/** The benchmark's tables of the models' runs. */
record BenchmarkRuns(List<BenchmarkFile> files, PrintWriter progress) {
  private static final long SEED = 1;
  private static final double TWO_THREADS_TARGET = 1.8;

  /** A case's cost, its time for one run, and the mean number of animals at a run's end. */
  private record Timing(Cost cost, double seconds, double animals) {
    String otherThreads() {
      return Math.round(100 * (1 - cost.ownSeconds() / cost.seconds())) + "%";
    }
  }

  BenchmarkTable speed() {
    var table =
        new BenchmarkTable("Speed", "Model", "Case", "CPU a run", "Other threads", "Target");
    for (BenchmarkFile file : files) {
      for (Case one : file.cases()) {
        Timing timing = measure(one);
        table.add(
            file.model().id(),
            one.fields().name(),
            time(timing.seconds),
            timing.otherThreads(),
            targets(one, timing.seconds, 1));
      }
    }
    return table;
  }

  BenchmarkTable growth() {
    var table =
        new BenchmarkTable(
            "Growth",
            "Model",
            "Case",
            "Size",
            "Final animals",
            "CPU a run",
            "Other threads",
            "Growth",
            "Peak heap",
            "Target");
    for (BenchmarkFile file : files) {
      double first = Double.NaN;
      for (Case one : file.sizes()) {
        Timing timing = measure(one);
        first = Double.isNaN(first) ? timing.seconds : first;
        table.add(
            file.model().id(),
            one.fields().name(),
            times(one.fields().factor()),
            Long.toString(Math.round(timing.animals)),
            time(timing.seconds),
            timing.otherThreads(),
            times(timing.seconds / first),
            Math.round(timing.cost.peakBytes() / 1e6) + " MB",
            targets(one, timing.seconds, timing.seconds / first));
      }
    }
    return table;
  }

  private static String targets(Case one, double seconds, double growth) {
    StringJoiner targets = new StringJoiner("; ");
    Double mostMs = one.fields().targetMs();
    if (mostMs != null) {
      targets.add(BenchmarkTable.within(seconds, mostMs / 1000));
    }
    Double mostGrowth = one.fields().targetGrowth();
    if (mostGrowth != null) {
      targets.add(verdict(times(mostGrowth), growth <= mostGrowth));
    }
    return targets.toString();
  }

  private Timing measure(Case one) {
    Setup<?> setup = one.setup();
    progress.println("Timing " + setup.model().id() + ": " + Words.printable(one.fields().name()));
    Inputs inputs = new Inputs();
    setup.check(inputs); // Loads the landscape, which a batch does once.
    int runs = one.fields().runs();
    double[] animals = {0};
    Cost cost =
        BenchmarkClock.measure(
            () -> {
              animals[0] = 0;
              for (int replicate = 1; ; replicate++) {
                Simulation<?> run = setup.create(inputs, Seeds.ofReplicate(SEED, replicate));
                run.runToEnd();
                animals[0] += (double) run.population() / runs;
                if (replicate == runs) {
                  return run;
                }
              }
            });
    return new Timing(cost, cost.seconds() / runs, animals[0]);
  }

  BenchmarkTable threads(Path folder) throws IOException {
    var table =
        new BenchmarkTable(
            "Two threads", "Model", "Runs", "One thread", "Two threads", "Gain", "Target");
    for (BenchmarkFile file : files) {
      Integer runs = file.head().batchRuns();
      if (runs != null) {
        progress.println("Timing " + file.model().id() + ": a batch on one thread and on two");
        Setup<?> setup = file.cases().get(0).setup();
        // Warms the code that writes and summarises.
        batchSeconds(setup, Math.max(2, runs / 2), 1, folder);
        double one = batchSeconds(setup, runs, 1, folder);
        double two = batchSeconds(setup, runs, 2, folder);
        table.add(
            file.model().id(),
            Numbers.exact(runs),
            time(one),
            time(two),
            times(one / two),
            verdict(times(TWO_THREADS_TARGET), one / two >= TWO_THREADS_TARGET));
      }
    }
    return table;
  }

  private static double batchSeconds(Setup<?> setup, int runs, int threads, Path folder)
      throws IOException {
    Batch batch = Batch.of(Plan.replicates(setup, runs, SEED)).threads(threads);
    long start = System.nanoTime();
    ResultFolder results = batch.into(folder).run();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (results.manifest().failedRunCount() > 0) {
      throw new IOException(setup.model().id() + ": runs failed; `prowl run` will say why");
    }
    BenchmarkCommand.delete(folder);
    return seconds;
  }
}
