package prowl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import prowl.cli.output.BatchOutput;
import prowl.cli.output.Faults;
import prowl.cli.output.ProgressDisplay;
import prowl.cli.output.Terminal;
import prowl.experiment.Batch;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.support.BadInput;

/** The flags that {@code run} and {@code experiment} share, and the running of their batch. */
final class BatchOptions extends ResultOptions {
  @Option(
      names = "--resume",
      description = "Finish the batch in --out DIR, or start it if there is none.")
  private boolean resume;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same numbers. If there is none, one is picked.")
  private @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "T", description = "All cores if not given.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--spark",
      paramLabel = "URL",
      description = "Do the runs on Apache Spark, such as spark://host:7077.")
  private @Nullable String sparkMaster = SparkSubmit.master().orElse(null);

  Optional<Long> givenSeed() {
    return Optional.ofNullable(seed);
  }

  /** The seed that was given, or else that of the batch to be resumed. */
  Optional<Long> seed() {
    Path folder = folder();
    return seed == null && resume && folder != null ? Batch.seedIn(folder) : givenSeed();
  }

  /** Runs the batch and shows its results, or else says how to go on. Returns the exit code. */
  int run(Batch batch, Plan plan, CommandSpec spec) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    List<String> words = new ArrayList<>(Arguments.typed(spec));
    words.removeIf(word -> word.equals("--force") || word.equals("--resume"));
    if (seed == null && !plan.seedWasGiven()) {
      words.addAll(List.of("--seed", Long.toString(plan.seed())));
    }
    ProgressDisplay progress = new ProgressDisplay(err, plan, Terminal.isPresent());
    progress.onThreads(sparkMaster == null ? threads : 1);
    batch.into(folder()).force(force()).resume(resume).threads(threads).pictures(wantsReport());
    if (sparkMaster != null) {
      batch.spark(sparkMaster);
    }
    ResultFolder results;
    CtrlC ctrlC = new CtrlC(() -> sayStopped(progress, words, err));
    try (ctrlC) {
      results = batch.command(words).listener(progress).run();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (ctrlC.wasPressed()) {
        return CtrlC.EXIT_CODE;
      } else if (progress.folder().isEmpty()) {
        throw e;
      }
      progress.clear();
      Path folder = progress.folder().get();
      if (e instanceof BadInput && !progress.hasStarted() && sparkMaster == null) {
        // The trials of a fit or a search found a fault in the file, so there is nothing to resume.
        int code = Faults.report(e, err);
        err.println("The trial runs are in " + folder + ". To start afresh there, add --force.");
        return code;
      } else if (e instanceof IOException io) {
        err.println("prowl: " + folder + ": cannot be written: " + Faults.describe(io));
      } else {
        Faults.report(e, err);
      }
      err.println("Once that is mended, this goes on from the runs that are saved:");
      err.println("  " + resuming(words, folder));
      return Faults.OTHER;
    }
    return BatchOutput.show(results, wantsReport(), spec);
  }

  private void sayStopped(ProgressDisplay progress, List<String> words, PrintWriter err) {
    progress.clear();
    err.println("Stopped.");
    progress
        .folder()
        .ifPresent(
            folder ->
                err.println(
                    "Every finished run is saved. To go on:\n  " + resuming(words, folder)));
  }
}
