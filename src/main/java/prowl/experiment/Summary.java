package prowl.experiment;

import prowl.engine.Measure;
import prowl.statistics.Interval;
import prowl.statistics.Tally;

/**
 * One measure over the runs of a point that have a value for it. NaN is a missing value.
 *
 * @param low of the mean's 95% interval: Wilson's for a measure that is 0 or 1, or else Student's,
 *     cut off at 0 unless a run's value is negative
 */
public record Summary(
    Manifest.Column measure,
    long runs,
    double mean,
    double sd,
    double low,
    double high,
    double min,
    double max) {

  static Summary of(Manifest.Column measure, Tally tally) {
    Interval interval = Measure.intervalOfMean(tally, measure.unit());
    return new Summary(
        measure,
        tally.count(),
        tally.mean(),
        tally.sd(),
        interval.low(),
        interval.high(),
        tally.min(),
        tally.max());
  }
}
