package prowl.experiment.design;

import prowl.engine.Labels;
import prowl.engine.Measure;
import prowl.support.Numbers;

/** The mean of a measure in a sentence: what it is called, and its value. */
final class MeanText {
  private MeanText() {}

  /** A chance is given as a percentage. */
  static String value(Measure<?> measure, double value) {
    return measure.isZeroOrOne()
        ? Numbers.rounded(100 * value, 2) + "%"
        : Numbers.rounded(value, 3);
  }

  /** What the mean of a measure is called, such as "mean number of adults". */
  static String name(Measure<?> measure, Labels labels) {
    String quantity = labels.quantity(measure);
    if (measure.isZeroOrOne()) {
      return quantity.matches("(risk|chance) .*") ? quantity : "chance of " + quantity;
    }
    return measure.kind() == Measure.Kind.MEAN ? quantity : "mean " + quantity;
  }
}
