package prowl.report.brief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import prowl.engine.Results;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.report.render.ReportText;
import prowl.report.sections.Case;
import prowl.report.sections.CaseNames;
import prowl.report.sections.MeasureNames;
import prowl.statistics.Tally;

/** The brief of a design that tries many settings: its best and its worst case. */
final class Sweep {

  private static final int BEST = 1;
  private static final int WORST = -1;
  private static final int MOST_TIES_BROKEN = 100;

  private record Rank(int point, double risk, double population) {}

  private static final Comparator<Rank> BEST_FIRST =
      Comparator.comparingDouble(Rank::risk)
          .thenComparing(Comparator.comparingDouble(Rank::population).reversed());

  private final ResultFolder results;
  private final Plan plan;
  private final CaseNames cases;
  private final int size;
  private final Optional<Manifest.Column> further;
  private final List<Rank> ranks;
  private final Map<Integer, Double> animalYears = new HashMap<>();
  private final Map<Integer, Outlook> outlooks = new HashMap<>();

  Sweep(ResultFolder results) {
    this.results = results;
    plan = results.plan();
    cases = new CaseNames(plan);
    size = plan.pointsPerScenario();
    further = Brief.furtherMeasure(List.of(Case.of(results, 0)));
    ranks =
        IntStream.range(0, plan.pointCount())
            .mapToObj(this::rank)
            .filter(rank -> !Double.isNaN(rank.risk))
            .toList();
  }

  private Rank rank(int point) {
    double population = Tally.of(results.point(point).lastValues("population")).mean();
    return new Rank(point, mean(point, "extinct"), population);
  }

  /**
   * Of cases that end level, as at a capacity or at 0, the best had the most animals on the way.
   */
  private Rank end(List<Rank> among, int side) {
    Comparator<Rank> order = side == BEST ? BEST_FIRST : BEST_FIRST.reversed();
    Rank first = Collections.min(among, order);
    List<Rank> level =
        among.stream()
            .filter(rank -> order.compare(rank, first) == 0)
            .limit(MOST_TIES_BROKEN)
            .toList();
    return Collections.max(
        level, Comparator.comparingDouble(rank -> side * animalYears(rank.point)));
  }

  private double animalYears(int point) {
    return animalYears.computeIfAbsent(
        point,
        index -> {
          List<Results.Moment> moments = results.point(index).trajectory("population");
          return IntStream.range(1, moments.size())
              .mapToDouble(
                  i -> moments.get(i).mean() * (moments.get(i).year() - moments.get(i - 1).year()))
              .sum();
        });
  }

  private double mean(int point, String measure) {
    return Tally.of(results.point(point).values(measure)).mean();
  }

  Brief brief() {
    List<String> sentences = new ArrayList<>(bestAndWorst());
    further.ifPresent(measure -> sentences.add(leastAndMost(measure)));

    OutlookTable table = new OutlookTable("Case", further);
    int shown = Math.min(plan.scenarios().size(), OutlookTable.MAX_ROWS / 2);
    IntStream.range(0, shown).forEach(scenario -> addRows(scenario, table));
    String remark =
        (shown < plan.scenarios().size() ? "These are the first " + shown + " scenarios. " : "")
            + (hasScenarios() ? cases.key("Beside each case") : "")
            + "The best case has the lowest risk of extinction, and then the most animals.";
    String against =
        hasScenarios() ? "Against “" + plan.scenarios().get(0) + "”" : "Against the best case";
    List<Case> ends =
        List.of(
            Case.of(results, end(ranks, BEST).point).named("Best case"),
            Case.of(results, end(ranks, WORST).point).named("Worst case"));
    return new Brief(question(), sentences, Optional.of(table.table(against, remark)), ends);
  }

  private String question() {
    List<String> keys = plan.variedKeys();
    if (keys.size() > 2) {
      return "How does the outcome change with " + keys.size() + " settings?";
    }
    return "How does the outcome change with the " + cases.settings(", and with the ") + "?";
  }

  private List<String> bestAndWorst() {
    Rank best = end(ranks, BEST);
    Rank worst = end(ranks, WORST);
    if (BEST_FIRST.compare(best, worst) == 0) {
      return List.of(
          best.population == 0
              ? "The population died out in every run, so no case is best or worst."
              : "Every case gave the same risk and mean population, so none is best or worst.");
    }
    List<String> sentences = new ArrayList<>();
    sentences.add("Best case for the population: " + cases.inFull(best.point) + ties(best) + ".");
    sentences.add("Worst case: " + cases.inFull(worst.point) + ties(worst) + ".");
    if (isLevel(best.point, worst.point)) {
      sentences.add("Even between these two, " + Contrast.CHANCE + ".");
    } else if (best.point >= size && isLevel(best.point % size, best.point)) {
      sentences.add(
          "Between the best case and “" + plan.scenarios().get(0) + "”, " + Contrast.CHANCE + ".");
    } else if (ties(best).isEmpty()
        && !Brief.differ(outlook(best.point), outlook(runnerUp(best).point))) {
      sentences.add("The best case's lead over the next may be chance.");
    }
    return sentences;
  }

  private boolean isLevel(int one, int other) {
    return outlook(one).endYear().equals(outlook(other).endYear())
        && !Brief.differ(outlook(one), outlook(other));
  }

  private Rank runnerUp(Rank best) {
    return ranks.stream()
        .filter(rank -> BEST_FIRST.compare(rank, best) > 0)
        .min(BEST_FIRST)
        .orElse(best);
  }

  private String ties(Rank rank) {
    long others = ranks.stream().filter(other -> BEST_FIRST.compare(rank, other) == 0).count() - 1;
    return others == 0 ? "" : " (" + ReportText.count(others, "other case") + " ended the same)";
  }

  private String leastAndMost(Manifest.Column measure) {
    Comparator<Integer> byMean = Comparator.comparingDouble(point -> mean(point, measure.name()));
    List<Integer> points =
        ranks.stream()
            .map(Rank::point)
            .filter(i -> !Double.isNaN(mean(i, measure.name())))
            .toList();
    String label = MeasureNames.of(plan).valueLabel(measure);
    if (points.isEmpty()) {
      return label + " has no value in any case.";
    }
    int least = Collections.min(points, byMean);
    int most = Collections.max(points, byMean);
    if (byMean.compare(least, most) == 0) {
      return label + ": " + outlook(least).mean(measure.name()) + " in every case.";
    }
    return (label
            + ": least, "
            + outlook(least).mean(measure.name())
            + ", with "
            + cases.inFull(least))
        + (". Most, " + outlook(most).mean(measure.name()) + ", with " + cases.inFull(most) + ".");
  }

  private void addRows(int scenario, OutlookTable table) {
    List<Rank> own = ranks.stream().filter(rank -> rank.point / size == scenario).toList();
    if (own.isEmpty()) {
      return;
    }
    int best = end(own, BEST).point;
    int worst = end(own, WORST).point;
    String name = hasScenarios() ? plan.scenarios().get(scenario) + ", " : "";
    if (own.stream().allMatch(rank -> BEST_FIRST.compare(rank, own.get(0)) == 0)) {
      int first = own.get(0).point;
      table.add(
          name + (name.isEmpty() ? "Every case" : "every case"),
          outlook(first),
          difference(first, first));
      return;
    }
    table.add(
        name + (name.isEmpty() ? "Best" : "best") + settings(best),
        outlook(best),
        difference(best, best));
    table.add(
        name + (name.isEmpty() ? "Worst" : "worst") + settings(worst),
        outlook(worst),
        difference(worst, best));
  }

  /** With one scenario, the sentences above the table have named the settings already. */
  private String settings(int point) {
    return hasScenarios() ? ReportText.bracketed(cases.values(point)) : "";
  }

  private boolean hasScenarios() {
    return plan.scenarios().size() > 1;
  }

  /** Against the same settings in the first scenario; or, with one scenario, the best case. */
  private String difference(int point, int best) {
    int baseline = hasScenarios() ? point % size : best;
    if (point == baseline) {
      return hasScenarios() ? "the baseline" : "";
    }
    return new Contrast(outlook(baseline), outlook(point), further).words();
  }

  private Outlook outlook(int point) {
    return outlooks.computeIfAbsent(point, index -> new Outlook(Case.of(results, index)));
  }
}
