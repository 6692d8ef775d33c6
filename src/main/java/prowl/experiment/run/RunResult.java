package prowl.experiment.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import prowl.support.Spool;

/**
 * All that one run leaves in a result folder. It can be sent from another machine.
 *
 * @param run its number, from 1
 * @param row its line of {@code runs.csv}, or of {@code failures.csv} if it failed
 * @param series its lines of {@code series.csv}
 * @param stackTrace empty unless a fault of the model ended the run
 * @param extras its part of {@code extras.bin}
 */
public record RunResult(
    long run,
    boolean failed,
    String row,
    String series,
    String stackTrace,
    @Nullable RunMaps maps,
    Spool extras)
    implements Serializable {
  /** A run as it is stored, where one that failed has no series. */
  public RunResult(long run, String row, String series) {
    this(run, series.isEmpty(), row, series, "", null, new Spool());
  }

  static RunResult ofFailure(long run, String row, String stackTrace) {
    return new RunResult(run, true, row, "", stackTrace, null, new Spool());
  }

  /** A trial of a fit or a search leaves nothing but a row of what was read from it. */
  static RunResult ofTrial(long run, String readings) {
    return new RunResult(run, false, readings, "", "", null, new Spool());
  }

  public RunResult with(@Nullable RunMaps newMaps) {
    return new RunResult(run, failed, row, series, stackTrace, newMaps, extras);
  }

  public RunResult withExtras(Spool packed) {
    return new RunResult(run, failed, row, series, stackTrace, maps, packed);
  }

  /** Roughly what it takes in memory, without its maps. */
  public long bytes() {
    return 200L + row.length() + series.length() + stackTrace.length() + extras.bytesInMemory();
  }
}
