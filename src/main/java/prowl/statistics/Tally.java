package prowl.statistics;

/**
 * The count, mean, SD and range of values that arrive one by one, in constant memory. NaN is a
 * missing value and is left out. The same values in the same order give the same bits.
 */
public final class Tally {
  private long count;
  private double sum;
  private double sumError;
  private double runningMean;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private boolean onlyZerosAndOnes = true;

  public static Tally of(double... values) {
    Tally tally = new Tally();
    for (double value : values) {
      tally.add(value);
    }
    return tally;
  }

  public void add(double value) {
    add(value, 1);
  }

  /** Adds all that {@code other} has seen. */
  public void add(Tally other) {
    if (other.count > 0) {
      pool(other.runningMean, other.count, other.squares);
      addToSum(other.sum);
      sumError += other.sumError;
      min = Math.min(min, other.min);
      max = Math.max(max, other.max);
      onlyZerosAndOnes &= other.onlyZerosAndOnes;
    }
  }

  /** Adds the same value so many times. */
  public void add(double value, long times) {
    if (!Double.isNaN(value) && times > 0) {
      pool(value, times, 0);
      addToSum(value * times);
      min = Math.min(min, value);
      max = Math.max(max, value);
      onlyZerosAndOnes &= value == 0 || value == 1;
    }
  }

  /** Chan's update of the mean and the squared deviations; for one value it is Welford's. */
  private void pool(double otherMean, long otherCount, double otherSquares) {
    double weight = (double) otherCount / (count + otherCount);
    double gap = otherMean - runningMean;
    squares += otherSquares + gap * gap * count * weight;
    runningMean += gap * weight;
    count += otherCount;
  }

  /** Neumaier's summation, so that 3 in 10 is 0.3 exactly as it is typed. */
  private void addToSum(double value) {
    double total = sum + value;
    sumError += Math.abs(sum) >= Math.abs(value) ? (sum - total) + value : (value - total) + sum;
    sum = total;
  }

  public long count() {
    return count;
  }

  public double sum() {
    return Double.isFinite(sum) ? sum + sumError : sum;
  }

  /** NaN if there is no value. */
  public double mean() {
    return count == 0 ? Double.NaN : Math.max(min, Math.min(max, sum() / count));
  }

  /** The sample standard deviation; NaN for fewer than two values. */
  public double sd() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
  }

  public double standardError() {
    return sd() / Math.sqrt((double) count);
  }

  public double min() {
    return count == 0 ? Double.NaN : min;
  }

  public double max() {
    return count == 0 ? Double.NaN : max;
  }

  /** The 95% interval of the mean, by Student's t. */
  public Interval interval() {
    return Interval.ofMean(mean(), sd(), count);
  }

  /** The mean with its {@link #interval}. */
  public Bounded bounded() {
    return Bounded.of(mean(), interval());
  }

  /** As {@link #interval}, for counts and amounts: it stops at 0, unless a value is negative. */
  public Interval intervalOfAmount() {
    return min < 0 ? interval() : interval().within(0, Double.POSITIVE_INFINITY);
  }

  /** The 95% interval of a chance: Wilson's if every value is 0 or 1, or else Student's. */
  public Interval intervalOfShare() {
    return onlyZerosAndOnes ? Interval.ofShare(Math.round(sum()), count) : interval().within(0, 1);
  }
}
