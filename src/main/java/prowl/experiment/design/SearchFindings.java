package prowl.experiment.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prowl.engine.Labels;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.figure.Table;
import prowl.parameters.InlineTable;
import prowl.support.Numbers;
import prowl.support.Wording;

/** What a {@link Search} found: {@code plans.csv}, the chosen plan in words, and a chart. */
final class SearchFindings {
  private static final String FILE = "plans.csv";
  private static final String SECTION = "The search";
  private static final int ROWS_SHOWN = 8;

  private final Search search;
  private final Goal goal;
  private final InlineTable plans;
  private final InlineTable outcomes;
  private final Labels labels;
  private final Findings findings;

  SearchFindings(Search search, Map<String, InlineTable> found, Findings findings) {
    this.search = search;
    labels = findings.labels();
    this.findings = findings;
    goal = search.goal();
    plans = found.getOrDefault(Search.PLANS, InlineTable.EMPTY);
    outcomes = found.getOrDefault(Search.OUTCOMES, InlineTable.EMPTY);
  }

  void add() {
    findings.beginSheet(
        FILE, Stream.concat(plans.names().stream(), outcomes.names().stream()).toList());
    for (int i = 0; i < plans.rows(); i++) {
      findings.addRow(
          FILE, Stream.concat(plans.row(i).stream(), outcomes.row(i).stream()).toList());
    }
    String chosen =
        "costs "
            + Numbers.rounded(of(0, "cost"), 6)
            + " ("
            + chosenSettings()
            + "). In "
            + (long) of(0, "runs")
            + " fresh runs its "
            + MeanText.name(goal.measure(), labels)
            + " was "
            + outcome(0)
            + ".";
    if (of(0, "meets") == 1) {
      findings.headline(
          "The cheapest plan that was confirmed to give " + goal.text(labels) + " " + chosen);
    } else {
      findings.headline(
          "No plan was confirmed to give " + goal.text(labels) + ". The nearest " + chosen);
      findings.warn(
          "No plan meets the goal, so the results are those of the nearest. "
              + (isClose(0)
                  ? "Its mean does meet it, but its interval does not: raise replicates, or widen [vary]."
                  : "Widen [vary], or ease [goal]."));
    }
    if (of(0, "runs") < freshRuns()) {
      findings.warn(
          "The "
              + labels.quantity(goal.measure().name())
              + " has a value in only "
              + (long) of(0, "runs")
              + " of "
              + freshRuns()
              + " runs of the chosen plan, and the goal is judged on those alone. Read the risk of extinction beside it.");
    }
    long close =
        IntStream.range(1, plans.rows())
            .filter(i -> of(i, "cost") < of(0, "cost") && isClose(i))
            .count();
    if (close > 0 && of(0, "meets") == 1) {
      findings.note(
          Wording.count(close, "cheaper plan")
              + " came too close to the goal to be confirmed. More replicates may show that one meets it.");
    }
    findings.add(SECTION, table());
    findings.add(SECTION, chart());
  }

  /** The runs that each confirmation had, with a value or not. */
  private long freshRuns() {
    return (long) of(0, "fresh_runs");
  }

  private double of(int plan, String column) {
    return ((Number) outcomes.column(column).get(plan)).doubleValue();
  }

  private boolean isClose(int plan) {
    return goal.atMost() ? of(plan, "mean") <= goal.limit() : of(plan, "mean") >= goal.limit();
  }

  private String chosenSettings() {
    return plans.names().stream()
        .map(key -> Wording.inSentence(labels.setting(key, plans.column(key).get(0))))
        .collect(Collectors.joining("; "));
  }

  private String outcome(int plan) {
    return Double.isNaN(of(plan, "mean"))
        ? "not known"
        : MeanText.value(goal.measure(), of(plan, "mean"))
            + (of(plan, "low") < of(plan, "high")
                ? " ("
                    + MeanText.value(goal.measure(), of(plan, "low"))
                    + " to "
                    + MeanText.value(goal.measure(), of(plan, "high"))
                    + ")"
                : "");
  }

  /** The chosen plan, and those that took most runs to decide. */
  private Table table() {
    List<List<String>> rows =
        IntStream.range(0, plans.rows())
            .boxed()
            .sorted(
                Comparator.comparingDouble(i -> i == 0 ? Double.NEGATIVE_INFINITY : -of(i, "runs")))
            .limit(ROWS_SHOWN)
            .sorted()
            .map(
                i ->
                    Stream.concat(
                            plans.row(i).stream().map(labels::value),
                            Stream.of(
                                Numbers.rounded(of(i, "cost"), 6),
                                outcome(i),
                                Numbers.exact(of(i, "runs")),
                                of(i, "meets") == 1 ? "yes" : isClose(i) ? "not confirmed" : "no"))
                        .toList())
            .toList();
    long runs =
        (long) Arrays.stream(outcomes.numbers("exploring_runs")).sum()
            + (long) Arrays.stream(outcomes.numbers("fresh_runs")).sum();
    return new Table(
        "The chosen plan and its closest rivals",
        plans.rows()
            + " of "
            + Wording.count(search.planCount(), "plan")
            + " were tried, from the cheapest up, in "
            + runs
            + " runs. A plan meets the goal only if its whole 95% interval does. plans.csv has every plan that was tried.",
        Stream.concat(
                plans.names().stream().map(labels::heading),
                Stream.of(
                    "Cost",
                    Wording.label(MeanText.name(goal.measure(), labels)),
                    "Runs",
                    "Meets the goal"))
            .toList(),
        rows);
  }

  private Chart chart() {
    String subject = Wording.label(MeanText.name(goal.measure(), labels));
    return new Chart(
            subject + " against cost",
            "Each mark is a plan, with its 95% interval. Plans far from the goal had few runs, and those much dearer than the chosen one had none.",
            Axis.of("Cost", ""),
            Axis.of(subject, goal.measure().isZeroOrOne() ? "probability" : goal.measure().unit()),
            List.of(
                marks("Other plans", IntStream.range(1, plans.rows()).toArray()),
                marks(of(0, "meets") == 1 ? "Chosen plan" : "Nearest plan", 0)))
        .with(Chart.Guide.atY("Goal", goal.limit()));
  }

  private Series marks(String name, int... rows) {
    Function<String, double[]> column =
        heading -> Arrays.stream(rows).mapToDouble(i -> of(i, heading)).toArray();
    return Series.of(name, Series.Kind.POINTS, column.apply("cost"), column.apply("mean"))
        .withInterval(column.apply("low"), column.apply("high"));
  }
}
