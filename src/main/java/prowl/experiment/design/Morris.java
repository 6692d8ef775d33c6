package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import prowl.engine.Measure;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.statistics.Bounded;
import prowl.statistics.Tally;
import prowl.support.Numbers;

/**
 * Morris's screening. A trajectory starts on a grid of four levels and moves each factor once, by
 * two thirds of its range, on one set of seeds. An effect is the change in a measure, scaled to the
 * factor's whole range. A factor of whole numbers or of listed values cannot move by just two
 * thirds, so its effect is scaled by the places that it did move.
 */
final class Morris implements Design {
  private static final String FILE = "sensitivity.csv";
  private static final int LEVELS = 4;
  private static final int JUMP = 2;

  private final List<Factor> factors;
  private final int[][] startLevels;
  private final int[][] turns;

  Morris(List<Factor> factors, int trajectories, RandomGenerator random) {
    this.factors = factors;
    startLevels = new int[trajectories][factors.size()];
    turns = new int[trajectories][];
    for (int t = 0; t < trajectories; t++) {
      Arrays.setAll(startLevels[t], factor -> random.nextInt(LEVELS));
      turns[t] = MathArrays.natural(factors.size());
      MathArrays.shuffle(turns[t], random);
    }
  }

  @Override
  public long size() {
    return turns.length * (factors.size() + 1L);
  }

  @Override
  public int seedGroup(int index) {
    return index / (factors.size() + 1);
  }

  @Override
  public List<Object> point(int index) {
    int trajectory = seedGroup(index);
    int moves = index % (factors.size() + 1);
    return IntStream.range(0, factors.size())
        .mapToObj(
            factor -> {
              int start = startLevels[trajectory][factor];
              int level = turns[trajectory][factor] < moves ? (start + JUMP) % LEVELS : start;
              return value(factors.get(factor), level);
            })
        .toList();
  }

  /** A factor's elementary effect in a trajectory; NaN if the measure is missing there. */
  private double effect(double[] responses, int factor, int trajectory) {
    int before = trajectory * (factors.size() + 1) + turns[trajectory][factor];
    double step = step(factors.get(factor), startLevels[trajectory][factor]);
    return (responses[before + 1] - responses[before]) / step + 0.0;
  }

  /** The effects of one factor, beside those that {@link Chance} alone would give it. */
  private record Effects(
      double mu, Bounded muStar, double sigma, int samples, double noise, double distinct) {}

  private Effects effects(double[] responses, double[] gaps, int factor) {
    int points = factors.size() + 1;
    double[] effects =
        IntStream.range(0, turns.length).mapToDouble(t -> effect(responses, factor, t)).toArray();
    Tally size = new Tally();
    Tally noise = new Tally();
    Tally excess = new Tally();
    for (int t = 0; t < effects.length; t++) {
      double chance =
          Chance.mean(gaps, t * points, points, Math::abs)
              / Math.abs(step(factors.get(factor), startLevels[t][factor]));
      size.add(Math.abs(effects[t]));
      noise.add(chance);
      excess.add(Math.abs(effects[t]) - chance);
    }
    Bounded muStar = Bounded.of(size.mean(), size.intervalOfAmount());
    Tally signed = Tally.of(effects);
    boolean above =
        noise.mean() == 0 || (excess.interval().low() > 0 && muStar.low() > noise.mean());
    boolean steady = Chance.isSteady(Bounded.of(Math.abs(signed.mean()), signed.interval()));
    boolean clear = size.mean() > noise.mean() && (above || steady);
    return new Effects(
        Responses.mean(effects),
        muStar,
        signed.sd(),
        (int) size.count(),
        noise.mean(),
        noise.count() == 0 ? Double.NaN : clear ? 1 : 0);
  }

  /** The signed share of its range by which a factor moves from a level of the grid. */
  private static double step(Factor factor, int start) {
    double moved =
        factor.place(value(factor, (start + JUMP) % LEVELS)) - factor.place(value(factor, start));
    if (factor.isContinuous() || moved == 0) {
      return (start < JUMP ? JUMP : -JUMP) / (LEVELS - 1.0);
    }
    return moved / factor.lastPlace();
  }

  private static Object value(Factor factor, int level) {
    return factor.at(level / (LEVELS - 1.0));
  }

  @Override
  public boolean measuresChanceAt(int index) {
    return index % (factors.size() + 1) == 0;
  }

  @Override
  public void analyse(Responses responses, Findings findings) {
    findings.beginSheet(
        FILE,
        List.of(
            "measure",
            "parameter",
            "mu",
            "mu_star",
            "mu_star_low",
            "mu_star_high",
            "sigma",
            "samples",
            "noise",
            "distinct"));
    for (Measure<?> measure : responses.measures()) {
      double[] means = responses.means(measure.name());
      double[] gaps = responses.chance().gaps(measure.name());
      List<Effects> all =
          IntStream.range(0, factors.size()).mapToObj(i -> effects(means, gaps, i)).toList();
      for (int i = 0; i < factors.size(); i++) {
        Effects e = all.get(i);
        findings.addRow(
            FILE,
            List.of(
                measure.name(),
                factors.get(i).name(),
                e.mu,
                e.muStar.value(),
                e.muStar.low(),
                e.muStar.high(),
                e.sigma,
                e.samples,
                e.noise,
                e.distinct));
      }
      if (responses.charted().contains(measure.name())
          && all.stream().anyMatch(e -> e.muStar.value() > 0)) {
        draw(measure, all, responses.replicates(), findings);
      }
    }
  }

  private void draw(Measure<?> measure, List<Effects> all, int replicates, Findings findings) {
    List<String> names = factors.stream().map(Factor::name).toList();
    List<List<String>> rows = new ArrayList<>();
    List<String> hidden = new ArrayList<>();
    for (Effects e : all) {
      String name = names.get(rows.size());
      rows.add(
          List.of(
              name,
              e.muStar.text(),
              Numbers.rounded(e.mu, 3),
              Numbers.rounded(e.sigma, 3),
              Chance.verdict(e.distinct)));
      if (e.distinct == 0) {
        hidden.add(name);
      }
    }
    double noise = Responses.mean(all.stream().mapToDouble(Effects::noise).toArray());
    String cure = 4L * replicates + " replicates, in place of " + replicates + ", would halve it.";
    String quantity = findings.labels().quantity(measure);
    Chance.explain(quantity, hidden, noise, cure, findings);
    String title = findings.title("Morris effects on the " + quantity);
    String caption =
        "mu* is the mean size of a setting's effect over its range, with a 95% interval. A large sigma"
            + " means that the effect is curved, depends on other settings, or is partly chance.";
    findings.add(
        findings.byKey(title, caption, List.of("mu*", "mu", "sigma", "Clear of chance"), rows));
    Chart chart =
        new Chart(
            title,
            caption,
            findings.axisOf(names),
            Axis.of("Size of the effect, mu*", measure.unit()),
            List.of(Bars.series("mu*", all.stream().map(Effects::muStar).toList())));
    findings.add(
        Double.isNaN(noise)
            ? chart
            : chart.with(Chart.Guide.atY("A setting with no effect (noise)", noise)));
  }
}
