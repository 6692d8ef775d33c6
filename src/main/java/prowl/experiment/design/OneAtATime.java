package prowl.experiment.design;

import java.util.ArrayList;
import java.util.List;
import prowl.engine.Measure;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Table;
import prowl.parameters.Values;
import prowl.statistics.Bounded;

/** The baseline first; then each factor through its levels, with the others left alone. */
final class OneAtATime implements Design {
  private static final String FILE = "sensitivity.csv";

  private record Change(int factor, Object value) {}

  private final List<Factor> factors;
  private final List<Object> baseline;
  private final List<Change> changes = new ArrayList<>();

  OneAtATime(List<Factor> factors, List<Object> baseline, int levelsOfARange) {
    this.factors = factors;
    this.baseline = baseline;
    for (int i = 0; i < factors.size(); i++) {
      for (Object level : factors.get(i).spread(levelsOfARange)) {
        changes.add(new Change(i, level));
      }
    }
  }

  @Override
  public long size() {
    return 1L + changes.size();
  }

  @Override
  public List<Object> point(int index) {
    List<Object> values = new ArrayList<>(baseline);
    if (index > 0) {
      values.set(changes.get(index - 1).factor, changes.get(index - 1).value);
    }
    return values;
  }

  @Override
  public void analyse(Responses responses, Findings findings) {
    findings.beginSheet(
        FILE,
        List.of(
            "measure",
            "parameter",
            "value",
            "baseline",
            "mean",
            "change",
            "change_low",
            "change_high",
            "elasticity"));
    for (Measure<?> measure : responses.measures()) {
      double[] unchanged = responses.points().get(0).values(measure.name());
      List<Bounded> bars = new ArrayList<>();
      for (int i = 0; i < changes.size(); i++) {
        Change change = changes.get(i);
        double[] changed = responses.points().get(i + 1).values(measure.name());
        Difference d =
            Difference.between(unchanged, changed, responses.replicates(), measure.isZeroOrOne());
        bars.add(d.shown());
        findings.addRow(
            FILE,
            List.of(
                measure.name(),
                factors.get(change.factor).name(),
                change.value,
                d.baseline(),
                d.mean(),
                d.change(),
                d.low(),
                d.high(),
                elasticity(change, d)));
      }
      if (responses.charted().contains(measure.name())
          && bars.stream().anyMatch(bar -> Math.abs(bar.value()) > 0)) {
        draw(measure, bars, findings);
      }
    }
  }

  /** The relative change in the measure, over the relative change in the parameter. */
  private double elasticity(Change change, Difference difference) {
    if (change.value instanceof Number to
        && baseline.get(change.factor) instanceof Number from
        && from.doubleValue() != 0) {
      double ratio =
          (difference.change() / difference.baseline())
              / (to.doubleValue() / from.doubleValue() - 1);
      return Double.isFinite(ratio) ? ratio : Double.NaN;
    }
    return Double.NaN;
  }

  private void draw(Measure<?> measure, List<Bounded> bars, Findings findings) {
    List<String> labels = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Change change : changes) {
      String key = factors.get(change.factor).name();
      String label = findings.labels().setting(key, change.value);
      rows.add(
          List.of(label, bars.get(labels.size()).text(), key + " = " + Values.text(change.value)));
      labels.add(label);
    }
    String change = "Change in the " + findings.labels().quantity(measure);
    String title = findings.title(change + ", one setting at a time");
    String caption =
        "Against the unchanged settings, on the same seeds, with 95% intervals. The changes share one"
            + " baseline, so chance in it moves them all the same way.";
    findings.add(new Table(title, caption, List.of("Setting", "Change", Findings.KEY), rows));
    findings.add(
        new Chart(
            title,
            caption,
            Axis.categories("Setting", labels),
            Axis.of(change, measure.unit()),
            List.of(Bars.series("Change", bars))));
  }
}
