package prowl.report.sections;

import java.util.List;
import prowl.engine.Labels;
import prowl.experiment.design.Plan;
import prowl.figure.Axis;

/** Values of a varied key as places on an axis: numbers as they are, and anything else by name. */
record Levels(Axis axis, List<Double> places) {
  /** Levels that rise in even ratios over a span this wide are shown on a logarithmic axis. */
  private static final double LOGARITHMIC_SPAN = 50;

  static Levels of(Plan plan, String key, List<Object> values) {
    Labels labels = plan.labels();
    if (values.stream().allMatch(Number.class::isInstance)) {
      List<Double> places = values.stream().map(value -> ((Number) value).doubleValue()).toList();
      return new Levels(
          new Axis(labels.key(key), labels.unit(key), isGeometric(places), List.of()), places);
    }
    List<String> names = values.stream().map(labels::value).toList();
    List<String> distinct = names.stream().distinct().toList();
    return new Levels(
        new Axis(labels.key(key), labels.unit(key), false, distinct),
        names.stream().map(name -> (double) distinct.indexOf(name)).toList());
  }

  boolean isNumeric() {
    return axis.categories().isEmpty();
  }

  private static boolean isGeometric(List<Double> places) {
    List<Double> sorted = places.stream().sorted().toList();
    if (sorted.size() < 3 || sorted.get(0) <= 0) {
      return false;
    }
    double most = sorted.get(sorted.size() - 1);
    return most / sorted.get(0) >= LOGARITHMIC_SPAN && sorted.get(sorted.size() / 2) < most / 4;
  }
}
