package prowl.models.islandfox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.engine.Estimate;
import prowl.engine.Results;
import prowl.engine.Results.Moment;
import prowl.engine.Setup;
import prowl.figure.Chart;
import prowl.figure.Figure;
import prowl.statistics.Logistic;
import prowl.testing.Events;

class AnalysisTest {
  private static final IslandFoxModel MODEL = new IslandFoxModel();
  private static final Setup<IslandFoxParameters> GROWTH = Setup.load(MODEL, "growth", List.of());

  /** Runs with made-up results. A measure that is not given is 0. */
  private record Given(Setup<?> setup, Map<String, List<Double>> runs, List<Moment> moments)
      implements Results.Point {
    @Override
    public String scenario() {
      return "";
    }

    @Override
    public Map<String, Object> varied() {
      return Map.of();
    }

    @Override
    public double[] values(String measure) {
      return runs.getOrDefault(measure, List.of(0.0)).stream().mapToDouble(v -> v).toArray();
    }

    @Override
    public List<Moment> trajectory(String measure) {
      return moments;
    }
  }

  private static Results batch(Results.Point... points) {
    return () -> List.of(points);
  }

  private static Estimate estimate(Results results, String name) {
    return MODEL.estimates(results).stream()
        .filter(e -> e.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static Moment moment(int step, double mean) {
    return new Moment(step, step / 52.0, 9, mean, 1, mean - 1, mean + 1, mean - 2, mean + 2);
  }

  private static Results growing(Setup<?> setup, int years, int every) {
    Logistic curve = new Logistic(80, 1442, 0.074);
    List<Moment> censuses =
        IntStream.rangeClosed(25, 52 * years)
            .filter(step -> step % every == 0)
            .mapToObj(step -> moment(step, curve.at(Math.ceil((step - 24) / 52.0))))
            .toList();
    return batch(new Given(setup, Map.of(), censuses));
  }

  private static Results.Point founded(int pairs, int reached, String... settings) {
    List<Double> runs = IntStream.range(0, 10).mapToObj(i -> i < reached ? 1.0 : 0.0).toList();
    var setup =
        GROWTH.with(
            "stop_at_population=721", "founders.females=" + pairs, "founders.males=" + pairs);
    return new Given(setup.with(settings), Map.of("reached_target", runs), List.of());
  }

  private static Results dying(Double... years) {
    return batch(
        new Given(
            Islets.SANTA_CRUZ,
            Map.of("extinction_year", List.of(years)),
            List.of(moment(0, 1464), moment(52, 900), moment(468, 0))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 52, 130})
  void theLogisticFitDoesNotDependOnTheRecordingInterval(int every) {
    Results results = growing(GROWTH, 200, every);
    assertThat(estimate(results, "carrying_capacity").value()).isCloseTo(1442, within(0.01));
    assertThat(estimate(results, "intrinsic_growth_rate").value()).isCloseTo(0.074, within(1e-6));
    assertThat(estimate(results, "half_capacity_year").value()).isCloseTo(38.3, within(0.05));
    assertThat(MODEL.figures(results)).extracting(Figure::title).containsExactly("Logistic growth");
  }

  @Test
  void growthThatIsCutShortOrDisturbedIsNotFitted() {
    assertThat(MODEL.estimates(growing(GROWTH, 50, 52))).isEmpty();
    assertThat(
            MODEL.estimates(growing(Events.added(GROWTH, "kind=remove; year=9; count=1"), 200, 52)))
        .isEmpty();
  }

  @Test
  void viabilityIsFittedAcrossFoundersAlone() {
    // Odds of 1/4, 1 and 4 at 10, 20 and 40 founders: h = 20 and n = 2.
    Results sweep = batch(founded(5, 2), founded(10, 5), founded(20, 8));
    assertThat(estimate(sweep, "founders_for_half").value()).isCloseTo(20, within(1e-4));
    assertThat(estimate(sweep, "holling_exponent").value()).isCloseTo(2, within(1e-4));
    assertThat(MODEL.figures(batch(founded(5, 2), founded(10, 5), founded(20, 8, "years=9"))))
        .isEmpty();
  }

  @Test
  void extinctionTimesAreSummedUpOnlyIfEveryRunDiedOut() {
    Results all = dying(4.0, 5.0, 6.0, 9.0);
    assertThat(estimate(all, "extinction_year_median").value()).isEqualTo(5.5);
    assertThat(estimate(all, "outlast_5_years").value()).isEqualTo(0.5);
    assertThat(estimate(all, "population_year_1").value()).isEqualTo(900);
    assertThat(MODEL.estimates(all)).extracting(Estimate::name).doesNotContain("population_year_3");
    double[] bars = ((Chart) MODEL.figures(all).get(1)).series().get(0).y();
    assertThat(Arrays.stream(bars).sum() * 0.25).isCloseTo(1, within(1e-12));
    assertThat(MODEL.estimates(dying(4.0, 5.0, 6.0, Double.NaN))).isEmpty();
    assertThat(MODEL.estimates(dying(4.0))).isEmpty();
    assertThat(MODEL.figures(dying(4.0, 4.0, 4.0))).hasSize(2);
  }
}
