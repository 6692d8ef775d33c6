package prowl.experiment.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ec.util.MersenneTwisterFast;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.experiment.Batch;
import prowl.figure.Chart;
import prowl.support.Inputs;
import prowl.testing.Folders;

class DesignsTest {
  private static final String THREE_SHARES =
      """
      [[event]]
      kind = "remove"
      year = 1
      share = 0
      [vary]
      rates.survival = { min = 0, max = 1 }
      rates.birth = { min = 0, max = 1 }
      event.1.share = { min = 0, max = 1 }
      """;

  private static Plan plan(String top, String kind, int samples, String rest) {
    String text =
        "model = 'toy'\nseed = 1\n"
            + top
            + "\n[design]\nkind = '"
            + kind
            + "'\nsamples = "
            + samples;
    return Plan.parse(text + "\n" + rest, Path.of("test.toml"), true);
  }

  private static double x(Plan.Point point, int factor) {
    return ((Number) List.copyOf(point.varied().values()).get(factor)).doubleValue();
  }

  private static double[] column(Findings findings, String measure, String name) {
    Findings.Sheet sheet = findings.sheets().get(0);
    return sheet.rows().stream()
        .filter(row -> measure.isEmpty() || row.contains(measure))
        .map(row -> row.get(sheet.header().indexOf(name)))
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  private static double noise(long seed) {
    return new MersenneTwisterFast(seed).nextGaussian();
  }

  @Test
  void sobolFindsIshigamisIndices() {
    Findings findings =
        MadeUpResults.analyse(
            plan("", "sobol", 2048, THREE_SHARES),
            (point, seed) -> {
              double[] x =
                  IntStream.range(0, 3).mapToDouble(i -> Math.PI * (2 * x(point, i) - 1)).toArray();
              return 1000
                  + Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4))
                  + 7 * Math.pow(Math.sin(x[1]), 2);
            });
    double[] first = {0.3139, 0.4424, 0};
    double[] total = {0.5576, 0.4424, 0.2437};
    assertThat(column(findings, "population", "first_order")).containsExactly(first, within(0.02));
    assertThat(column(findings, "population", "total")).containsExactly(total, within(0.02));
    for (int i = 0; i < 3; i++) {
      double low = column(findings, "population", "total_low")[i];
      assertThat(total[i])
          .isBetween(low, column(findings, "population", "total_high")[i])
          .isLessThan(low + 0.1);
    }
    assertThat(column(findings, "births", "total")).containsOnly(Double.NaN);
  }

  @Test
  void sobolCountsChanceAsVarianceButGivesNoneOfItToAnIdleKey() {
    // The first key and chance each have a variance of 1.
    Findings findings =
        MadeUpResults.analyse(
            plan("", "sobol", 1024, THREE_SHARES),
            (point, seed) -> Math.sqrt(12) * x(point, 0) + noise(seed));
    assertThat(column(findings, "population", "total")[0]).isCloseTo(0.5, within(0.05));
    assertThat(column(findings, "population", "first_order")[0]).isCloseTo(0.5, within(0.08));
    assertThat(column(findings, "population", "total")).endsWith(0, 0);
  }

  /** Chance that any change to a key reshuffles, as it does in a model of animals. */
  private static double reshuffled(Plan.Point point, long seed) {
    return noise(31 * seed + point.varied().values().toString().hashCode());
  }

  @Test
  void sobolMeasuresWhatAKeyWithNoEffectScores() {
    // The first key has a variance of 1, and so has the mean of four replicates' chance.
    Findings findings =
        MadeUpResults.analyse(
            plan("replicates = 4", "sobol", 256, THREE_SHARES),
            (point, seed) -> Math.sqrt(12) * x(point, 0) + 2 * reshuffled(point, seed));
    assertThat(column(findings, "population", "noise")[0]).isCloseTo(0.5, within(0.07));
    assertThat(column(findings, "population", "total")[1]).isCloseTo(0.5, within(0.12));
    assertThat(column(findings, "population", "distinct")).containsExactly(1, 0, 0);
    assertThat(findings.notes())
        .anyMatch(note -> note.matches("Warning: .*“Rates birth”.* About [34]\\d replicates.*"));
  }

  @Test
  void morrisMeasuresWhatAKeyWithNoEffectScores() {
    Findings findings =
        MadeUpResults.analyse(
            plan("replicates = 4", "morris", 100, THREE_SHARES),
            (point, seed) -> 5 * x(point, 0) + 2 * reshuffled(point, seed));
    // Two standard normal values differ by 2 / sqrt(pi) on average, and a step is 2/3.
    assertThat(column(findings, "population", "noise")[1])
        .isCloseTo(3 / Math.sqrt(Math.PI), within(0.2));
    assertThat(column(findings, "population", "distinct")).containsExactly(1, 0, 0);
  }

  @Test
  void withOneReplicateChanceIsMeasuredBySecondRuns(@TempDir Path folder) throws IOException {
    String keys =
        "[vary]\nrates.survival = { min = 0.7, max = 0.9 }\nrates.birth = { min = 0.3999, max = 0.4001 }";
    Findings findings =
        Batch.of(plan("set.founders = 60", "sobol", 64, keys)).into(folder).run().findings();
    assertThat(Folders.rows(folder.resolve("runs.csv"))).hasSize(64 * 4);
    assertThat(Folders.rows(folder.resolve("noise.csv"))).hasSize(64);
    assertThat(column(findings, "population", "noise")[0]).isBetween(0.02, 0.5);
    assertThat(column(findings, "population", "distinct")).containsExactly(1, 0);
    assertThat(column(findings, "survival", "noise")).containsOnly(0);
  }

  @Test
  void morrisGivesALinesSlopesAndShowsACurve() {
    Findings findings =
        MadeUpResults.analyse(
            plan("", "morris", 20, THREE_SHARES),
            (point, seed) -> -3 * x(point, 0) + 3 * Math.pow(x(point, 2), 2) + noise(seed));
    assertThat(column(findings, "population", "mu")[0]).isCloseTo(-3, within(1e-9));
    assertThat(column(findings, "population", "mu_star")[0]).isCloseTo(3, within(1e-9));
    assertThat(column(findings, "population", "mu_star")[1]).isZero();
    assertThat(column(findings, "population", "sigma")[0]).isCloseTo(0, within(1e-9));
    // The curve's effects are 2 or 4.
    assertThat(column(findings, "population", "sigma")[2]).isBetween(0.8, 1.1);
  }

  @Test
  void oneAtATimeGivesPairedChangesAndElasticities() {
    Plan plan =
        plan(
            "replicates = 4",
            "one-at-a-time",
            2,
            "[vary]\nrates.birth = [0.6]\nyears = { min = 5, max = 20 }");
    Findings findings =
        MadeUpResults.analyse(plan, (point, seed) -> 10 * x(point, 0) * x(point, 1));
    assertThat(plan.point(0).setup()).isEqualTo(plan.base());
    assertThat(column(findings, "population", "change")).containsExactly(20, -20, 40);
    assertThat(column(findings, "population", "elasticity"))
        .containsExactly(new double[] {1, 1, 1}, within(1e-9));
  }

  @Test
  void aDifferenceIsPairedUnlessAValueIsMissing() {
    // Differences 1, 2, 3: a standard error of 1 / sqrt(3), and t = 4.3027.
    Difference paired =
        Difference.between(new double[] {10, 20, 30}, new double[] {11, 22, 33}, 3, false);
    assertThat(paired.high()).isCloseTo(2 + 4.3027 / Math.sqrt(3), within(1e-3));
    // Two values a side, each with a variance of 2: Welch's test has 2 degrees of freedom.
    Difference broken =
        Difference.between(new double[] {1, 3, Double.NaN}, new double[] {5, 7}, 3, false);
    assertThat(broken.low()).isCloseTo(4 - 4.3027 * Math.sqrt(2), within(1e-3));
  }

  @Test
  void aDifferenceOfSharesIsNeverTakenForExact() {
    // Wilson's interval for 8 of 8 begins at 0.6756, and for 0 of 8 it ends at 0.3244.
    double[] all = {1, 1, 1, 1, 1, 1, 1, 1};
    Difference certain = Difference.between(new double[8], all, 8, true);
    assertThat(certain.low()).isCloseTo(1 - 0.3244 * Math.sqrt(2), within(1e-3));
    assertThat(certain.high()).isEqualTo(1);
    // For 4 of 8 it reaches 0.2848 each way, and like pairs have a corrected phi of 12 / 16.
    double[] half = {1, 1, 1, 1, 0, 0, 0, 0};
    assertThat(Difference.between(half, half, 8, true).high())
        .isCloseTo(0.2848 * Math.sqrt(0.5), within(1e-3));
  }

  @Test
  void aLatinHypercubeFillsEveryStratumOfEveryKindOfKey() {
    Plan plan =
        plan(
            "",
            "latin-hypercube",
            10,
            "[vary]\nrates.birth = { min = 0, max = 10 }\nyears = { min = 1, max = 5 }\nstop_when_extinct = [true, false]\ncoat = ['tawny', 'jet_black']");
    List<Plan.Point> points = IntStream.range(0, 10).mapToObj(plan::point).toList();
    assertThat(points.stream().map(point -> (int) x(point, 0))).doesNotHaveDuplicates();
    assertThat(points.stream().map(point -> (int) x(point, 1)).sorted())
        .containsExactly(1, 1, 2, 2, 3, 3, 4, 4, 5, 5);
    assertThat(points)
        .filteredOn(point -> point.setup().values().get("stop_when_extinct").equals(true))
        .hasSize(5);
    assertThat(IntStream.range(0, 10).mapToObj(i -> plan.seedOf(i, 1)))
        .doesNotHaveDuplicates()
        .startsWith(1L);
  }

  @Test
  void morrisScalesAnEffectByHowFarAKeyOfFewValuesMoved() {
    String vary =
        """
        [vary]
        years = { min = 1, max = 2 }
        founders = { min = 10, max = 12 }
        rates.birth = [0, 1, 2, 3, 4]
        rates.survival = [0.9, 0.7, 0.5, 0.3]
        steps_per_year = [4]
        stop_when_extinct = [false, true]
        """;
    Findings findings =
        MadeUpResults.analyse(
            plan("", "morris", 20, vary),
            (point, seed) ->
                IntStream.range(0, 5).mapToDouble(i -> x(point, i)).sum()
                    + (point.varied().containsValue(true) ? 7 : 0));
    // Each slope is 1, so each effect is its key's range.
    assertThat(column(findings, "population", "mu"))
        .containsExactly(new double[] {1, 2, 4, 0.6, 0, 7}, within(1e-9));
    assertThat(column(findings, "population", "sigma"))
        .containsExactly(new double[6], within(1e-9));
  }

  @Test
  void oneAtATimeSaysWhereItOverridesAScenariosOwnValue() {
    String cull =
        "[[scenario]]\nname = '%s'\n[[scenario.event]]\nkind = 'remove'\nyear = 1\nshare = %s\n";
    String rest =
        "[vary]\nevent.1.share = [0.9]\nyears = [5]\n"
            + cull.formatted("light", 0.1)
            + cull.formatted("heavy", 0.5);
    assertThat(
            MadeUpResults.analyse(plan("", "one-at-a-time", 2, rest), (point, seed) -> 1).notes())
        .singleElement()
        .asString()
        .startsWith("heavy: event.1.share is held at 0.1, not at this scenario's 0.5");
  }

  @Test
  void aMeasureThatSomeRunsLackIsNotPassedOffAsAMeanOfAll() {
    for (String kind : List.of("grid", "one-at-a-time", "morris")) {
      Plan plan = plan("replicates = 3", kind, 2, "[vary]\nyears = [5, 6]");
      assertThat(MadeUpResults.analyse(plan, (point, seed) -> seed == 1 ? Double.NaN : 1).notes())
          .as(kind)
          .singleElement()
          .asString()
          .matches("The population has a value in only \\d+ of " + plan.runCount() + " runs.*");
    }
  }

  @Test
  void sharesOfARunsTimeArePairedAsAnyOtherNumbers() {
    double[] from = {0.1, 0.5, 0.8};
    double[] to = {0.2, 0.7, 0.9};
    assertThat(Difference.between(from, to, 3, true))
        .isEqualTo(Difference.between(from, to, 3, false));
  }

  @Test
  void aPosteriorOfWholeNumbersIsFlatWhereItIsThePrior() {
    // 21 values make ten bars of two, and a last bar of one.
    String rest = "accept = 1\n[vary]\nyears = { min = 1, max = 21 }\n[observed]\npopulation = 1";
    Chart chart =
        (Chart)
            MadeUpResults.analyse(plan("", "abc", 21, rest), (point, seed) -> 1).figures().get(1);
    assertThat(chart.guides().get(0).from()).isCloseTo(chart.series().get(0).y()[0], within(1e-9));
    assertThat(chart.caption()).contains("The last bar covers only 1 value");
  }

  @Test
  void abcRecoversAKnownSurvival() {
    // 400 animals that survive three years at 0.7 leave 137.
    String rest =
        "[set]\nfounders = 400\nyears = 3\nsteps_per_year = 1\nrates.birth = 0\n[vary]\nrates.survival = { min = 0.3, max = 1 }\n[observed]\npopulation = ";
    Findings findings =
        MadeUpResults.analyse(
            plan("", "abc", 600, rest + 137),
            (point, seed) -> point.setup().run(new Inputs(), seed).value("population"));
    double[] accepted = column(findings, "", "rates.survival");
    assertThat(accepted.length).isBetween(30, 36);
    assertThat(StatUtils.mean(accepted)).isCloseTo(0.7, within(0.015));
    assertThat(StatUtils.max(accepted) - StatUtils.min(accepted)).isLessThan(0.12);
    assertThat(findings.notes()).isEmpty();
    assertThat(
            MadeUpResults.analyse(plan("", "abc", 20, rest + 137), (point, seed) -> x(point, 0))
                .notes())
        .anyMatch(note -> note.contains("lies outside all that the model gave"));
  }
}
