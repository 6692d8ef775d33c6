package prowl.cli.output;

import java.io.PrintWriter;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import prowl.experiment.Batch;
import prowl.experiment.design.Plan;
import prowl.experiment.run.RunningRun;
import prowl.support.Numbers;
import prowl.support.Warnings;
import prowl.support.Wording;

/** A batch's progress: a bar on a terminal, and occasional plain lines elsewhere. */
public final class ProgressDisplay implements Batch.Listener {
  private static final int BAR_WIDTH = 30;
  private static final int MANY_POINTS = 1000;

  /** Runs differ in cost, so fewer say too little about the pace. */
  private static final int RUNS_FOR_FORECAST = 5;

  private static final int POINTS_FOR_FORECAST = 50;
  private static final double SLOW_RUN_SECONDS = 2;
  private static final double FIRST_LINE_SECONDS = 5;
  private static final double LONGEST_SILENCE_SECONDS = 600;

  /** A forecast that turns out wrong by this factor is taken back. */
  private static final double REVISION = 1.5;

  private final PrintWriter err;
  private final Plan plan;
  private final boolean terminal;
  private final DoubleSupplier clock;
  private final DoubleSupplier compilingSeconds;
  private volatile @Nullable Path folder;
  private long runs;
  private Pace pace;
  private long doneBefore;
  private boolean saidWaiting;
  private boolean saidExploding;
  private @Nullable RunningRun running;
  private double runningSince;
  private double foretoldSeconds;
  private double nextLineSeconds = FIRST_LINE_SECONDS;
  private int drawn;
  private int threads = 1;

  public ProgressDisplay(PrintWriter err, Plan plan, boolean terminal) {
    this(err, plan, terminal, () -> System.nanoTime() / 1e9, ProgressDisplay::compilingSeconds);
  }

  ProgressDisplay(
      PrintWriter err,
      Plan plan,
      boolean terminal,
      DoubleSupplier clock,
      DoubleSupplier compilingSeconds) {
    this.err = err;
    this.plan = plan;
    this.terminal = terminal;
    this.clock = clock;
    this.compilingSeconds = compilingSeconds;
    pace = new Pace(0, 0, threads, compilingSeconds);
  }

  private static double compilingSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime() / 1e3
        : 0;
  }

  /** Says how many runs are under way at once. */
  public ProgressDisplay onThreads(int count) {
    threads = Math.max(1, count);
    return this;
  }

  /** The batch's folder, once there is one. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** Whether the batch's own runs have started, after any rounds of trials. */
  public boolean hasStarted() {
    return runs > 0;
  }

  @Override
  public void checking() {
    if (plan.pointCount() >= MANY_POINTS) {
      err.println("Checking " + plan.pointCount() + " points.");
    }
  }

  @Override
  public void opened(Path in) {
    folder = in;
    if (plan.rounds().isPresent()) {
      preview(
          plan.kind() == Plan.Kind.SEARCH
              ? "At the last value of each key in [vary]: "
              : "Before the fit: ");
    }
  }

  /** Says what the settings of the plan's first point imply, if the model can tell. */
  private void preview(String label) {
    String preview = plan.point(0).setup().preview();
    if (!preview.isEmpty()) {
      err.println(label + preview);
    }
  }

  @Override
  public void beganRound(int round, String purpose, long trials) {
    err.println("Round " + round + ", " + purpose + ": " + Wording.count(trials, "run") + ".");
  }

  @Override
  public void started(Path in, long total, long done) {
    folder = in;
    runs = total;
    doneBefore = done;
    pace = new Pace(clock.getAsDouble(), done, threads, compilingSeconds);
    String size = Wording.count(total, "run");
    if (total < plan.runCount()) {
      size += " of " + plan.runCount();
    } else if (plan.pointCount() > 1) {
      size +=
          " ("
              + plan.pointCount()
              + " points x "
              + Wording.count(plan.replicates(), "replicate")
              + ")";
    }
    String resumed = done > 0 ? "; " + done + " done already." : ".";
    err.println(size + ", seed " + plan.seed() + ", into " + in + resumed);
    if (plan.rounds().isEmpty()) {
      preview(plan.pointCount() > 1 ? "Point 1: " : "");
    }
  }

  /** The pace is timed from when a cluster has workers. */
  @Override
  public void waiting() {
    if (!saidWaiting) {
      err.println("Waiting for the cluster's workers.");
      saidWaiting = true;
    }
    pace = new Pace(clock.getAsDouble(), doneBefore, threads, compilingSeconds);
  }

  @Override
  public void running(RunningRun run) {
    if (running == null || running.run() != run.run()) {
      runningSince = clock.getAsDouble();
    }
    running = run;
    // A quick run's warning can wait for the results.
    if (!saidExploding && !run.warning().isEmpty() && isSlow(clock.getAsDouble())) {
      say(Warnings.of(run.warning()));
      saidExploding = true;
    }
  }

  private boolean isSlow(double now) {
    return now - runningSince >= SLOW_RUN_SECONDS;
  }

  @Override
  public void advanced(long done) {
    double now = clock.getAsDouble();
    double elapsed = pace.elapsed(now);
    boolean moved = pace.observe(now, done);
    if (done == runs) {
      clear();
      if (runs > 1 && moved) {
        err.println("The runs took " + TerminalText.duration(elapsed) + ".");
      }
      return;
    }
    String left = "";
    if (canForetell(done)) {
      foretell(now, elapsed);
      left = ", about " + TerminalText.duration(pace.secondsLeft(now, runs)) + " left";
    }
    RunningRun slow = isSlow(now) ? running : null;
    String within = slow == null ? "" : within(slow);
    if (terminal) {
      double share = runs == 1 && slow != null ? slow.year() / slow.years() : (double) done / runs;
      int filled = (int) Math.min(BAR_WIDTH, BAR_WIDTH * share);
      String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
      draw(
          bar
              + (runs == 1
                  ? within
                  : done + "/" + runs + (left.isEmpty() && slow != null ? ", " + within : left)));
    } else if (elapsed >= nextLineSeconds) {
      String count = done + " of " + Wording.count(runs, "run") + left;
      err.println(
          slow == null
              ? count
              : runs == 1 ? "At " + within : count + "; run " + slow.run() + " is at " + within);
      nextLineSeconds = elapsed + Math.min(LONGEST_SILENCE_SECONDS, Math.max(10, elapsed / 2));
    }
  }

  private static String within(RunningRun run) {
    return ("year " + Numbers.rounded(run.year(), 3) + " of " + Numbers.rounded(run.years(), 3))
        + (", " + Wording.count(run.population(), "animal"));
  }

  /**
   * A forecast should be good to a factor of two. So Java must have warmed up; and where points
   * come in order, as in a grid, half must be done, since the later ones may cost far more.
   */
  private boolean canForetell(long done) {
    boolean halfDone = 2 * (done - doneBefore) >= runs - doneBefore;
    long pointsDone = (done - doneBefore) / plan.replicates();
    boolean sampled =
        plan.scenarios().size() == 1
            && List.of(Plan.Kind.LATIN_HYPERCUBE, Plan.Kind.ABC, Plan.Kind.SOBOL)
                .contains(plan.kind());
    boolean enough =
        plan.pointCount() == 1
            ? done - doneBefore >= RUNS_FOR_FORECAST
            : sampled && pointsDone >= POINTS_FOR_FORECAST;
    return pace.isWarm() && (halfDone || enough);
  }

  /** Gives a forecast, and another if that proves wrong. */
  private void foretell(double now, double elapsed) {
    double total = elapsed + pace.secondsLeft(now, runs);
    if (total > REVISION * foretoldSeconds || total < foretoldSeconds / REVISION) {
      String start = foretoldSeconds == 0 ? "Expect" : "The pace has changed. Expect";
      say(start + " about " + TerminalText.duration(total) + " for all the runs.");
      foretoldSeconds = total;
      nextLineSeconds = elapsed + 10;
    }
  }

  private void say(String line) {
    clear();
    err.println(line);
  }

  @Override
  public void failed(String stackTrace) {
    // Of a whole batch only the failures are listed. Repeating one of them shows where it threw.
    if (plan.runCount() == 1) {
      err.print(stackTrace);
    }
  }

  /** Wipes the bar. */
  public void clear() {
    if (drawn > 0) {
      draw("");
      err.print('\r');
      err.flush();
    }
  }

  private void draw(String line) {
    err.print('\r' + line + " ".repeat(Math.max(0, drawn - line.length())));
    err.flush();
    drawn = line.length();
  }
}
