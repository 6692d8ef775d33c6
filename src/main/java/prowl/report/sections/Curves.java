package prowl.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.Summary;
import prowl.experiment.design.Plan;
import prowl.figure.Chart;
import prowl.figure.HeatMap;
import prowl.figure.Series;
import prowl.report.render.HeatData;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.report.render.Thinning;
import prowl.support.Wording;

/** Response curves and heat maps, for designs whose points lie in rows. */
final class Curves {
  private static final int MAX_POINTS = 1000;
  private static final int MAX_MARKED_POINTS = 40;
  private static final int MAX_KEYS = 12;

  private final ResultFolder results;
  private final Plan plan;
  private final MeasureNames names;
  private final Section section;
  private final List<String> scenarios;
  private final int size;

  Curves(ResultFolder results, Section section) {
    this.results = results;
    this.section = section;
    plan = results.plan();
    names = MeasureNames.of(plan);
    scenarios = DesignReport.drawnScenarios(plan, section);
    size = plan.pointsPerScenario();
  }

  void add(List<Manifest.Column> measures) {
    List<String> keys = plan.variedKeys();
    for (Manifest.Column measure : measures) {
      if (plan.kind() == Plan.Kind.ONE_AT_A_TIME) {
        keys.stream()
            .limit(MAX_KEYS)
            .forEach(key -> addAcrossScenarios(measure, key, changing(key)));
      } else if (keys.size() == 1) {
        addAcrossScenarios(measure, keys.get(0), IntStream.range(0, size).toArray());
      } else {
        for (int scenario = 0; scenario < scenarios.size(); scenario++) {
          addTwoKeys(measure, scenario);
        }
      }
    }
    if (keys.size() > MAX_KEYS && !measures.isEmpty()) {
      section.say("The first " + MAX_KEYS + " settings are drawn.");
    }
  }

  /** The unchanged point, and those that change this key. */
  private int[] changing(String key) {
    Object unchanged = plan.varied(0).get(key);
    return IntStream.range(0, size)
        .filter(i -> i == 0 || !Objects.equals(plan.varied(i).get(key), unchanged))
        .toArray();
  }

  private void addAcrossScenarios(Manifest.Column measure, String key, int[] all) {
    int[] points = ordered(key, all, MAX_POINTS);
    Levels levels = levels(key, points);
    List<Series> lines = new ArrayList<>();
    for (int s = 0; s < scenarios.size(); s++) {
      addCurve(scenarios.get(s), measure, levels, points, s * size, lines);
    }
    String caption = caption(measure) + thinned(points.length, all.length, key);
    String title = names.against(measure, levels.axis());
    section.add(new Chart(title, caption, levels.axis(), names.valueAxis(measure), lines));
  }

  /** The key with more levels goes across; the last key changes fastest. */
  private void addTwoKeys(Manifest.Column measure, int scenario) {
    List<String> keys = plan.variedKeys();
    int inner = plan.levelCount(keys.get(1));
    int[][] offsets = {
      IntStream.range(0, size / inner).map(i -> i * inner).toArray(),
      IntStream.range(0, inner).toArray()
    };
    int x = offsets[0].length >= offsets[1].length ? 0 : 1;
    String xKey = keys.get(x);
    String yKey = keys.get(1 - x);
    int[] across = ordered(xKey, offsets[x], HeatData.MAX_SIDE);
    int[] up = ordered(yKey, offsets[1 - x], HeatData.MAX_SIDE);
    Levels xs = levels(xKey, across);
    Levels ys = levels(yKey, up);
    List<List<Double>> rows = new ArrayList<>();
    for (int row : up) {
      int first = scenario * size + row;
      rows.add(
          Arrays.stream(across).mapToObj(i -> Extremes.mean(results, first + i, measure)).toList());
    }
    List<Series> lines = new ArrayList<>();
    int[] drawn = ordered(yKey, offsets[1 - x], DesignReport.MAX_LINES);
    for (int row : drawn) {
      String name = plan.labels().setting(yKey, value(yKey, row));
      addCurve(name, measure, xs, across, scenario * size + row, lines);
    }

    String which = ReportText.bracketed(scenarios.get(scenario));
    String thinned = thinned(across.length, offsets[x].length, xKey);
    section.add(
        new HeatMap(
            names.valueLabel(measure) + " by both settings" + which,
            names.meaning(measure)
                + ". Each cell is "
                + (plan.replicates() > 1 ? "a mean across runs." : "one run.")
                + thinned
                + thinned(up.length, offsets[1 - x].length, yKey),
            xs.axis(),
            ys.axis(),
            names.valueAxis(measure),
            xs.places(),
            ys.places(),
            rows));
    String caption =
        caption(measure) + thinned + thinned(drawn.length, offsets[1 - x].length, yKey);
    section.add(
        new Chart(
            names.against(measure, xs.axis()) + which,
            caption,
            xs.axis(),
            names.valueAxis(measure),
            lines));
  }

  private void addCurve(
      String name,
      Manifest.Column measure,
      Levels levels,
      int[] points,
      int first,
      List<Series> to) {
    double[] x = levels.places().stream().mapToDouble(Double::doubleValue).toArray();
    double[] y = new double[x.length];
    double[] low = new double[x.length];
    double[] high = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Summary s = results.point(first + points[i]).summary(measure.name());
      y[i] = s.mean();
      low[i] = s.runs() > 1 ? s.low() : Double.NaN;
      high[i] = s.runs() > 1 ? s.high() : Double.NaN;
    }
    Series.Kind kind = levels.isNumeric() ? Series.Kind.LINE : Series.Kind.BARS;
    to.add(Series.of(name, kind, x, y).withInterval(low, high));
    if (levels.isNumeric() && x.length <= MAX_MARKED_POINTS) {
      to.add(Series.of(name, Series.Kind.POINTS, x, y));
    }
  }

  /** At most so many of the points, by rising value of the key if that is a number. */
  private int[] ordered(String key, int[] all, int most) {
    int[] points = Arrays.stream(Thinning.evenly(all.length, most)).map(i -> all[i]).toArray();
    List<Double> places = levels(key, points).places();
    return IntStream.range(0, points.length)
        .boxed()
        .sorted(Comparator.comparing(places::get))
        .mapToInt(i -> points[i])
        .toArray();
  }

  private Levels levels(String key, int[] points) {
    return Levels.of(plan, key, Arrays.stream(points).mapToObj(i -> value(key, i)).toList());
  }

  private Object value(String key, int point) {
    return Objects.requireNonNull(plan.varied(point).get(key));
  }

  private String caption(Manifest.Column measure) {
    return names.meaning(measure)
        + (plan.replicates() > 1
            ? ". Means across runs, with 95% intervals."
            : ". One run a point.");
  }

  private String thinned(int shown, int all, String key) {
    return shown == all
        ? ""
        : " "
            + shown
            + " of "
            + ReportText.count(all, "value")
            + " of the "
            + Wording.inSentence(plan.labels().key(key))
            + " are drawn.";
  }
}
