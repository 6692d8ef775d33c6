package prowl.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import prowl.engine.DoLoop;
import prowl.engine.Seeds;
import prowl.engine.Simulation;
import prowl.support.BadInput;

/** The flags of MASON's doLoop, as a picocli mixin. It checks them, which doLoop does not. */
final class LoopFlags {
  private static final int MAX_PARALLEL = 1024;

  @Option(
      names = {"-seed", "--seed"},
      paramLabel = "S",
      description = "The seed of job 0. Job n has the seed S + n.")
  private @Nullable Long seed;

  @Option(names = "-repeat", paramLabel = "R", description = "Jobs on each thread; 1 if not given.")
  private int repeat = 1;

  @Option(names = "-parallel", paramLabel = "P", description = "Threads; 1 if not given.")
  private int parallel = 1;

  @Option(
      names = "-for",
      paramLabel = "N",
      description = "Stop each job at step N, counted from the start of its run.")
  private @Nullable Long lastStep;

  @Option(
      names = "-until",
      paramLabel = "U",
      description = "Stop each job after the first step whose number is over U.")
  private @Nullable Double until;

  @Option(
      names = "-docheckpoint",
      paramLabel = "D",
      description = "Every D steps, save STEP.JOB.CLASS.checkpoint in the current folder.")
  private @Nullable Long checkpointEvery;

  @Option(
      names = "-checkpoint",
      paramLabel = "FILE",
      description = "Go on from a checkpoint, with its parameters, seed and job number.")
  private @Nullable Path checkpoint;

  @Option(
      names = "-time",
      paramLabel = "T",
      description = "Print the step and the speed every T steps; 0 never does.")
  private @Nullable Long timeEvery;

  @Option(names = "-quiet", description = "Print no progress.")
  private boolean quiet;

  @Option(names = "-help", usageHelp = true, hidden = true)
  boolean help;

  @Nullable Path checkpoint() {
    return checkpoint;
  }

  /** Refuses every value that is out of range, at once. */
  void check() {
    List<String> problems = new ArrayList<>();
    atLeast("-repeat", repeat, 1, problems);
    atLeast("-parallel", parallel, 1, problems);
    atLeast("-for", lastStep, 0, problems);
    atLeast("-until", until, 0, problems);
    atLeast("-docheckpoint", checkpointEvery, 1, problems);
    atLeast("-time", timeEvery, 0, problems);
    BadInput.ifAny(problems);
    BadInput.unless(parallel <= MAX_PARALLEL, "-parallel must be " + MAX_PARALLEL + " or less");
    BadInput.unless(
        (long) repeat * parallel <= Integer.MAX_VALUE, "-repeat times -parallel is too many jobs");
    BadInput.unless(
        checkpoint == null || parallel == 1,
        "MASON cannot take -checkpoint and -parallel together; leave out -parallel");
  }

  /** The jobs of a loop that begins afresh. */
  DoLoop.Plan plan() {
    return plan(seed == null ? Seeds.pick() : seed, 0);
  }

  /** The jobs of a loop whose first goes on with a saved run. */
  DoLoop.Plan planFrom(Simulation<?> saved) {
    BadInput.unless(
        seed == null || seed == saved.seed() || seed + saved.job() == saved.seed(),
        checkpoint + " is a run of the seed " + saved.seed() + "; leave out -seed");
    BadInput.unless(
        (lastStep == null || lastStep > saved.step()) && (until == null || until >= saved.step()),
        checkpoint
            + " is at step "
            + saved.step()
            + " already. -for and -until count from the start of the run; give a later step.");
    return plan(saved.seed(), saved.job());
  }

  private DoLoop.Plan plan(long first, long firstJob) {
    long last = Seeds.checked(first) + (long) repeat * parallel - 1;
    BadInput.unless(
        last == (int) last && (first > 0 || last < 0),
        "the jobs would have the seeds "
            + first
            + " to "
            + last
            + ", and MASON can use neither 0 nor any over 2147483647; choose another -seed");
    List<String> flags = new ArrayList<>(quiet ? List.of("-quiet") : List.of());
    add("-for", lastStep, flags);
    add("-until", until, flags);
    add("-docheckpoint", checkpointEvery, flags);
    add("-time", timeEvery, flags);
    return new DoLoop.Plan(first, firstJob, repeat, parallel, flags);
  }

  private static void add(String flag, @Nullable Number value, List<String> flags) {
    if (value != null) {
      flags.addAll(List.of(flag, value.toString()));
    }
  }

  private static void atLeast(
      String flag, @Nullable Number value, int least, List<String> problems) {
    if (value != null && !(value.doubleValue() >= least)) {
      problems.add(flag + " must be " + least + " or more");
    }
  }
}
