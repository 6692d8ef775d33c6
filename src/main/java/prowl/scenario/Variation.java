package prowl.scenario;

import java.util.Objects;
import prowl.parameters.Key;
import prowl.parameters.MeanAndSd;
import prowl.support.BadInput;
import prowl.support.Numbers;

/**
 * A {@code variation} event. Each year's value is drawn so that it keeps the parameter's mean and
 * stays in its range, from a {@link MeanAndSd}.
 */
final class Variation implements Action, ParameterChange {

  private final Span span;
  private final String key;
  private final double sd;
  private final double min;
  private final double max;
  private double quantile = 0.5;
  private double drawnAround = Double.NaN;
  private double drawn;

  Variation(Event event, Span span, Host host) {
    Key varied = ParameterChange.continuous(event, host);
    this.span = span;
    key = varied.name();
    sd = Objects.requireNonNull(event.sd());
    min = varied.min();
    max = varied.max();
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public void act(int step, Host host, Counts counts) {
    if (span.beginsYear(step)) {
      quantile = host.random().nextDouble(false, false);
      drawnAround = Double.NaN;
    }
  }

  @Override
  public Object valueAt(int step, Object otherwise, Host host) {
    if (!span.contains(step)) {
      return otherwise;
    }
    double mean = (Double) otherwise;
    if (mean != drawnAround) {
      drawn = Math.max(min, Math.min(max, around(mean)));
      drawnAround = mean;
    }
    return drawn;
  }

  private double around(double mean) {
    MeanAndSd values = new MeanAndSd(mean, sd, min, max);
    double widest = values.widestSd();
    if (sd >= widest) {
      throw new BadInput(
          key
              + " cannot have an sd of "
              + Numbers.exact(sd)
              + " around "
              + Numbers.exact(mean)
              + " and stay in its range; the sd must be under "
              + Numbers.rounded(widest, 3));
    }
    // A seed keeps its numbers: under an upper bound alone, the quantile is counted from the top.
    boolean fromTheTop = Double.isInfinite(min) && !values.isNormal();
    return values.quantile(fromTheTop ? 1 - quantile : quantile);
  }
}
