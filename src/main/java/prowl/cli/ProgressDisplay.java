package prowl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import prowl.experiment.Batch;
import prowl.experiment.design.Plan;

/** A batch's progress: a bar on a terminal, and occasional plain lines elsewhere. */
final class ProgressDisplay implements Batch.Listener {
  private static final int BAR_WIDTH = 30;
  private static final int MANY_POINTS = 1000;

  private static final double PATIENCE_SECONDS = 10;
  private static final double LONGEST_SILENCE_SECONDS = 600;

  private record Sample(double seconds, long done) {}

  private final PrintWriter err;
  private final Plan plan;
  private final boolean terminal;
  private final DoubleSupplier clock;
  private volatile @Nullable Path folder;
  private long runs;
  private Sample start = new Sample(0, 0);
  private Sample older = start;
  private Sample newer = start;
  private Sample latest = start;
  private Sample lap = start;
  private double lapSecondsEach = Double.POSITIVE_INFINITY;
  private boolean foretold;
  private double nextLineSeconds;
  private int drawn;

  ProgressDisplay(PrintWriter err, Plan plan, boolean terminal) {
    this(err, plan, terminal, () -> System.nanoTime() / 1e9);
  }

  ProgressDisplay(PrintWriter err, Plan plan, boolean terminal, DoubleSupplier clock) {
    this.err = err;
    this.plan = plan;
    this.terminal = terminal;
    this.clock = clock;
  }

  /** The batch's folder, once there is one. */
  Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  @Override
  public void checking() {
    if (plan.pointCount() >= MANY_POINTS) {
      err.println("Checking " + plan.pointCount() + " points.");
    }
  }

  @Override
  public void started(Path in, long total, long done) {
    folder = in;
    runs = total;
    start = new Sample(clock.getAsDouble(), done);
    older = start;
    newer = start;
    latest = start;
    lap = start;
    String size = Words.count(total, "run");
    if (total < plan.runCount()) {
      size += " of " + plan.runCount();
    } else if (plan.pointCount() > 1) {
      size +=
          " ("
              + plan.pointCount()
              + " points x "
              + Words.count(plan.replicates(), "replicate")
              + ")";
    }
    String resumed = done > 0 ? "; " + done + " done already." : ".";
    err.println(size + ", seed " + plan.seed() + ", into " + in + resumed);
  }

  @Override
  public void advanced(long done) {
    double now = clock.getAsDouble();
    double elapsed = now - start.seconds;
    boolean moved = done > latest.done;
    if (moved) {
      latest = new Sample(now, done);
      // The pace is that of the later half or more of the time so far.
      if (elapsed > 2 * (newer.seconds - start.seconds)) {
        older = newer;
        newer = latest;
      }
    }
    if (done == runs) {
      clear();
      if (runs > 1 && moved) {
        err.println("The runs took " + Words.duration(elapsed) + ".");
      }
      return;
    }
    if (!foretold && canForetell(elapsed)) {
      clear();
      err.println("Expect about " + Words.duration(elapsed + secondsLeft(now)) + " in all.");
      foretold = true;
      nextLineSeconds = elapsed + 10;
    }
    String left = foretold ? ", about " + Words.duration(secondsLeft(now)) + " left" : "";
    if (terminal) {
      int filled = (int) (BAR_WIDTH * done / runs);
      draw(
          "["
              + "#".repeat(filled)
              + "-".repeat(BAR_WIDTH - filled)
              + "] "
              + done
              + "/"
              + runs
              + left);
    } else if (foretold && elapsed >= nextLineSeconds) {
      err.println(done + " of " + runs + " runs" + left);
      nextLineSeconds = elapsed + Math.min(LONGEST_SILENCE_SECONDS, Math.max(10, elapsed / 2));
    }
  }

  /** The first runs are slow, since Java is still compiling the model: wait for a steady pace. */
  private boolean canForetell(double elapsed) {
    if (latest.seconds - lap.seconds < 1) {
      return false;
    }
    double before = lapSecondsEach;
    lapSecondsEach = secondsEach(lap);
    lap = latest;
    return before < 1.3 * lapSecondsEach || elapsed >= PATIENCE_SECONDS;
  }

  private double secondsEach(Sample from) {
    return (latest.seconds - from.seconds) / (double) (latest.done - from.done);
  }

  private double secondsLeft(double now) {
    // Runs on several threads end in bursts, so a pace taken over a few of them would mislead.
    double each = secondsEach(latest.done - older.done < 20 ? start : older);
    return Math.max(1, each * (double) (runs - latest.done) - (now - latest.seconds));
  }

  @Override
  public void failed(String stackTrace) {
    // Of a whole batch only the failures are listed. Repeating one of them shows where it threw.
    if (plan.runCount() == 1) {
      err.print(stackTrace);
    }
  }

  /** Wipes the bar. */
  void clear() {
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
