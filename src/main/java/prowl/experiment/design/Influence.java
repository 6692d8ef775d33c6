package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import prowl.engine.Labels;
import prowl.engine.Measure;
import prowl.engine.Results;
import prowl.engine.Setup;
import prowl.experiment.StoredPoint;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.statistics.Tally;
import prowl.support.Wording;

/**
 * Which uncertain keys a result depends on most, and so what is worth measuring next. The
 * replicates are sorted into groups by a key's value. Its influence is the share of the variance
 * between replicates that the groups explain, less what chance would (omega squared).
 */
final class Influence {
  private static final String FILE = "uncertainty.csv";
  private static final String SECTION = "What the answer depends on";
  private static final int FEWEST_REPLICATES = 20;
  private static final int GROUP_SIZE = 40;
  private static final int MOST_GROUPS = 8;
  private static final double SIGNIFICANCE = 0.01;

  /** With the measure's mean in the groups where the key is lowest and highest. */
  private record Effect(
      String key, double share, boolean distinct, double whenLow, double whenHigh) {}

  private final Responses responses;
  private final Map<String, double[]> draws = new LinkedHashMap<>();

  /** All of a scenario's points share their draws, so those of the {@code first} stand for all. */
  Influence(StoredPoint first, Responses responses) {
    Setup<?> setup = first.setup();
    this.responses = responses;
    setup.uncertainty().names().stream()
        .filter(setup::hasKey)
        .forEach(name -> draws.put(name, first.drawnValues(name)));
  }

  /** Only the first scenario's answer is a headline. */
  void add(boolean isFirst, Findings findings) {
    int replicates = responses.replicates();
    if (draws.isEmpty()) {
      return;
    } else if (replicates < FEWEST_REPLICATES) {
      findings.warn(
          "Each replicate draws the uncertain keys once, and "
              + replicates
              + " cannot cover their range. Use 100 replicates or more.");
      return;
    } else if (responses.points().stream()
        .anyMatch(point -> point.values("extinct").length < replicates)) {
      findings.note("The uncertain keys are not ranked, since some runs failed.");
      return;
    }
    findings.beginSheet(
        FILE,
        List.of(
            "measure",
            "parameter",
            "share_of_variance",
            "distinct",
            "mean_when_low",
            "mean_when_high"));
    List<String> sentences = new ArrayList<>();
    for (Measure<?> measure : responses.measures()) {
      boolean charted =
          responses.charted().stream().map(this::atTheEnd).anyMatch(measure.name()::equals);
      double[] values =
          charted || responses.points().size() == 1 ? byReplicate(measure.name()) : new double[0];
      if (Tally.of(values).sd() > 0) {
        List<Effect> effects =
            draws.keySet().stream()
                .map(key -> effect(key, values))
                .sorted(Comparator.comparingDouble(e -> -e.share))
                .toList();
        effects.forEach(
            e ->
                findings.addRow(
                    FILE,
                    List.of(
                        measure.name(),
                        e.key,
                        e.share,
                        e.distinct ? 1 : 0,
                        e.whenLow,
                        e.whenHigh)));
        if (charted) {
          draw(measure, effects, findings);
          effects.stream()
              .filter(Effect::distinct)
              .findFirst()
              .ifPresent(e -> sentences.add(sentence(measure, e, findings.labels())));
        }
      }
    }
    if (isFirst) {
      findings.headline(
          "These results include doubt about "
              + Wording.count(draws.size(), "setting")
              + ". "
              + (sentences.isEmpty()
                  ? "None of them has an effect that can be told from chance."
                  : sentences.get(0)));
    }
  }

  /** A planner asks about the final population, where the model's own is a mean over time. */
  private String atTheEnd(String name) {
    return responses.measures().stream().anyMatch(measure -> measure.name().equals("final_" + name))
        ? "final_" + name
        : name;
  }

  /** Each replicate's mean over the scenario's points, which share its draws. */
  private double[] byReplicate(String measure) {
    Tally[] tallies =
        Stream.generate(Tally::new).limit(responses.replicates()).toArray(Tally[]::new);
    for (Results.Point point : responses.points()) {
      double[] values = point.values(measure);
      IntStream.range(0, values.length).forEach(i -> tallies[i].add(values[i]));
    }
    return Arrays.stream(tallies).mapToDouble(Tally::mean).toArray();
  }

  private Effect effect(String key, double[] values) {
    double[] drawn = Objects.requireNonNull(draws.get(key));
    List<Integer> order =
        IntStream.range(0, values.length)
            .filter(i -> Double.isFinite(values[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> drawn[i]))
            .toList();
    int size = order.size() / Math.max(2, Math.min(MOST_GROUPS, order.size() / GROUP_SIZE));
    List<Tally> groups = new ArrayList<>(List.of(new Tally()));
    Tally all = new Tally();
    for (int i = 0; i < order.size(); i++) {
      boolean full =
          groups.get(groups.size() - 1).count() >= Math.max(1, size) && order.size() - i > size / 2;
      if (full && drawn[order.get(i)] > drawn[order.get(i - 1)]) {
        groups.add(new Tally());
      }
      groups.get(groups.size() - 1).add(values[order.get(i)]);
      all.add(values[order.get(i)]);
    }
    double whenLow = groups.get(0).mean();
    double whenHigh = groups.get(groups.size() - 1).mean();
    int freedom = groups.size() - 1;
    long rest = all.count() - groups.size();
    if (freedom == 0 || rest <= 0) {
      return new Effect(key, 0, false, whenLow, whenHigh);
    }
    double total = all.sd() * all.sd() * (all.count() - 1);
    double between =
        groups.stream()
            .mapToDouble(g -> g.count() * (g.mean() - all.mean()) * (g.mean() - all.mean()))
            .sum();
    double chance = Math.max(total - between, 1e-12 * total) / rest;
    boolean distinct =
        new FDistribution(null, freedom, (double) rest)
                .cumulativeProbability(between / freedom / chance)
            > 1 - SIGNIFICANCE;
    return new Effect(
        key,
        Math.max(0, (between - freedom * chance) / (total + chance)),
        distinct,
        whenLow,
        whenHigh);
  }

  private static String sentence(Measure<?> measure, Effect effect, Labels labels) {
    return "The "
        + Goal.subject(measure, labels)
        + " depends most on the "
        + Wording.inSentence(labels.key(effect.key))
        + ": it is "
        + Goal.text(measure, effect.whenLow)
        + " where that is low, and "
        + Goal.text(measure, effect.whenHigh)
        + " where it is high. Measure that next.";
  }

  private void draw(Measure<?> measure, List<Effect> effects, Findings findings) {
    String title =
        findings.title("Uncertain settings behind the " + Goal.subject(measure, findings.labels()));
    String caption =
        "The share of the variation between replicates that each setting explains. The rest is chance, or comes from settings acting together. Knowing one better can remove at most about its share.";
    findings.add(
        SECTION,
        findings.byKey(
            title,
            caption,
            List.of("Share of variation", "If it is low", "If it is high", "Clear of chance"),
            effects.stream()
                .map(
                    e ->
                        List.of(
                            e.key,
                            Math.round(100 * e.share) + "%",
                            Goal.text(measure, e.whenLow),
                            Goal.text(measure, e.whenHigh),
                            e.distinct ? "yes" : "no"))
                .toList()));
    findings.add(
        SECTION,
        new Chart(
            title,
            caption,
            findings.axisOf(effects.stream().map(Effect::key).toList()),
            Axis.of("Variation explained", "share"),
            List.of(
                Series.of(
                    "Share of variation",
                    Series.Kind.BARS,
                    IntStream.range(0, effects.size()).asDoubleStream().toArray(),
                    effects.stream().mapToDouble(Effect::share).toArray()))));
  }
}
