package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import prowl.engine.Measure;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.statistics.Bounded;
import prowl.support.BadInput;
import prowl.support.Numbers;

/**
 * Saltelli's scheme for Sobol indices. Each sample is two quasi-random points, A and B, and then A
 * with each factor in turn taken from B. A and its variants share seeds and B has its own, so
 * chance acts as one more factor. Total indices still hold some {@link Chance}, which is measured.
 */
final class Sobol implements Design {
  private static final String FILE = "sensitivity.csv";
  private static final int MAX_FACTORS = 500;
  private static final double WIDE = 0.5;
  private static final double LOW_NOISE = 0.1;
  private static final double MOST_NOISE = 0.9;
  private static final double BITS = 0x1p52;

  private final List<Factor> factors;
  private final double[][] shares;

  Sobol(List<Factor> factors, int samples, RandomGenerator random) {
    BadInput.unless(factors.size() <= MAX_FACTORS, "a sobol design takes at most 500 keys");
    this.factors = factors;
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(2 * factors.size());
    // Flipping the same random bits in every point keeps the sequence even, and ties it to the
    // seed.
    long[] flips =
        IntStream.range(0, 2 * factors.size()).mapToLong(i -> random.nextLong() >>> 12).toArray();
    shares = new double[samples][];
    for (int j = 0; j < samples; j++) {
      shares[j] = sequence.nextVector();
      for (int i = 0; i < flips.length; i++) {
        shares[j][i] = (double) ((long) (shares[j][i] * BITS) ^ flips[i]) / BITS;
      }
    }
  }

  @Override
  public long size() {
    return shares.length * (factors.size() + 2L);
  }

  @Override
  public List<Object> point(int index) {
    int k = factors.size();
    double[] sample = shares[index / (k + 2)];
    int place = index % (k + 2);
    return IntStream.range(0, k)
        .mapToObj(i -> factors.get(i).at(sample[place == 1 || place == i + 2 ? k + i : i]))
        .toList();
  }

  @Override
  public int seedGroup(int index) {
    int points = factors.size() + 2;
    return 2 * (index / points) + (index % points == 1 ? 1 : 0);
  }

  @Override
  public boolean measuresChanceAt(int index) {
    return index % (factors.size() + 2) == 0;
  }

  @Override
  public void analyse(Responses responses, Findings findings) {
    findings.beginSheet(
        FILE,
        List.of(
            "measure",
            "parameter",
            "first_order",
            "first_order_low",
            "first_order_high",
            "total",
            "total_low",
            "total_high",
            "samples",
            "noise",
            "distinct"));
    Iterator<SobolIndices> found =
        responses
            .ofEachMeasure(
                name ->
                    new SobolIndices(
                        responses.means(name), responses.chance().gaps(name), factors.size()))
            .iterator();
    for (Measure<?> measure : responses.measures()) {
      SobolIndices indices = found.next();
      for (int i = 0; i < factors.size(); i++) {
        Bounded first = indices.firstOrder().get(i);
        Bounded total = indices.total().get(i);
        findings.addRow(
            FILE,
            List.of(
                measure.name(),
                factors.get(i).name(),
                first.value(),
                first.low(),
                first.high(),
                total.value(),
                total.low(),
                total.high(),
                indices.samples(),
                indices.noise(),
                indices.distinct(i)));
      }
      if (responses.charted().contains(measure.name())
          && !Double.isNaN(indices.total().get(0).value())) {
        warn(findings.labels().quantity(measure.name()), indices, responses.replicates(), findings);
        draw(findings.labels().quantity(measure), indices, findings);
      }
    }
  }

  private void warn(String measure, SobolIndices indices, int replicates, Findings findings) {
    if (indices.samples() < shares.length) {
      findings.note(
          "The "
              + measure
              + " is missing in some runs, so its indices rest on "
              + indices.samples()
              + " of "
              + shares.length
              + " samples and may be biased.");
    }
    if (indices.total().stream().anyMatch(index -> index.high() - index.low() > WIDE)) {
      findings.warn(
          "The indices of the "
              + measure
              + " are too uncertain to rank the settings by; raise samples.");
    }
    List<String> hidden =
        IntStream.range(0, factors.size())
            .filter(i -> indices.distinct(i) == 0)
            .mapToObj(i -> factors.get(i).name())
            .toList();
    Chance.explain(measure, hidden, indices.noise(), cure(indices.noise(), replicates), findings);
  }

  /** The variance of chance falls with the replicates, and that of the keys does not. */
  private static String cure(double noise, int replicates) {
    if (noise <= LOW_NOISE) {
      return "More replicates would lower that, and more samples would narrow the intervals.";
    }
    double odds = Math.min(noise, MOST_NOISE) / (1 - Math.min(noise, MOST_NOISE));
    long needed = (long) Math.ceil(replicates * odds * (1 - LOW_NOISE) / LOW_NOISE);
    return (noise > MOST_NOISE ? "Nearly all the variation is chance: at least " : "About ")
        + needed
        + " replicates, in place of "
        + replicates
        + ", would lower it to "
        + Numbers.exact(LOW_NOISE)
        + ".";
  }

  private void draw(String measure, SobolIndices indices, Findings findings) {
    List<String> names = factors.stream().map(Factor::name).toList();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      rows.add(
          List.of(
              names.get(i),
              indices.firstOrder().get(i).text(),
              indices.total().get(i).text(),
              Chance.verdict(indices.distinct(i))));
    }
    String title = findings.title("Sobol indices of the " + measure);
    String caption =
        "The share of variance due to a setting alone, and with all its interactions. The variance"
            + " includes chance between runs. Intervals are 95%, by bootstrap.";
    findings.add(
        findings.byKey(title, caption, List.of("First order", "Total", "Clear of chance"), rows));
    Chart chart =
        new Chart(
            title,
            caption,
            findings.axisOf(names),
            Axis.of("Index", "share of variance"),
            List.of(
                Bars.series("First order", indices.firstOrder()),
                Bars.series("Total", indices.total())));
    findings.add(
        Double.isNaN(indices.noise())
            ? chart
            : chart.with(
                Chart.Guide.atY("Total of a setting with no effect (noise)", indices.noise())));
  }
}
