package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prowl.engine.Labels;
import prowl.engine.Measure;
import prowl.engine.Results;
import prowl.engine.Setup;
import prowl.experiment.StoredPoint;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.statistics.ExplainedVariance;
import prowl.statistics.Tally;
import prowl.support.Wording;

/**
 * Which uncertain keys a result depends on most, and so what is worth measuring next. Each key is
 * ranked by its {@link ExplainedVariance} between the replicates.
 */
final class Influence {
  private static final String FILE = "uncertainty.csv";
  private static final String SECTION = "What the answer depends on";
  private static final int FEWEST_REPLICATES = 20;

  private record Effect(String key, ExplainedVariance explained) {}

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
            draws.entrySet().stream()
                .map(
                    draw ->
                        new Effect(draw.getKey(), ExplainedVariance.of(draw.getValue(), values)))
                .sorted(Comparator.comparingDouble(e -> -e.explained.share()))
                .toList();
        effects.forEach(effect -> findings.addRow(FILE, row(measure, effect)));
        if (charted) {
          draw(measure, effects, findings);
          effects.stream()
              .filter(e -> e.explained.distinct())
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

  private static List<Object> row(Measure<?> measure, Effect effect) {
    ExplainedVariance explained = effect.explained;
    return List.of(
        measure.name(),
        effect.key,
        explained.share(),
        explained.distinct() ? 1 : 0,
        explained.whenLow(),
        explained.whenHigh());
  }

  private static String sentence(Measure<?> measure, Effect effect, Labels labels) {
    return "The "
        + MeanText.name(measure, labels)
        + " depends most on the "
        + Wording.inSentence(labels.key(effect.key))
        + ": it is "
        + MeanText.value(measure, effect.explained.whenLow())
        + " where that is low, and "
        + MeanText.value(measure, effect.explained.whenHigh())
        + " where it is high. Measure that next.";
  }

  private void draw(Measure<?> measure, List<Effect> effects, Findings findings) {
    String title =
        findings.title(
            "Uncertain settings behind the " + MeanText.name(measure, findings.labels()));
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
                            Math.round(100 * e.explained.share()) + "%",
                            MeanText.value(measure, e.explained.whenLow()),
                            MeanText.value(measure, e.explained.whenHigh()),
                            e.explained.distinct() ? "yes" : "no"))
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
                    effects.stream().mapToDouble(e -> e.explained.share()).toArray()))));
  }
}
