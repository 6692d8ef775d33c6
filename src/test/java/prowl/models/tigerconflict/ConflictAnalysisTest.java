package prowl.models.tigerconflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import prowl.engine.Results;
import prowl.engine.Setup;
import prowl.figure.Chart;
import prowl.figure.Table;

class ConflictAnalysisTest {
  private static final TigerConflictModel MODEL = new TigerConflictModel();

  /** A point whose measures are missing unless given. */
  private record Given(Map<String, Object> varied, Map<String, double[]> measures)
      implements Results.Point {
    @Override
    public String scenario() {
      return "";
    }

    @Override
    public Setup<?> setup() {
      return Stage.paper();
    }

    @Override
    public double[] values(String measure) {
      double[] missing = new double[Objects.requireNonNull(measures.get("adult_deaths")).length];
      Arrays.fill(missing, Double.NaN);
      return measures.getOrDefault(measure, missing);
    }

    @Override
    public List<Results.Moment> trajectory(String measure) {
      return List.of();
    }
  }

  private static Results.Point deaths(Map<String, Object> varied, double... deaths) {
    return new Given(varied, Map.of("adult_deaths", deaths));
  }

  private static double estimate(Results results, String name) {
    return MODEL.estimates(results).stream()
        .filter(estimate -> estimate.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void cubsAreCountedInRunsWithoutDeaths() {
    Results results =
        () ->
            List.of(
                new Given(
                    Map.of(),
                    Map.of(
                        "adult_deaths",
                        new double[] {0, 2, 0, 1},
                        "cubs_born",
                        new double[] {4, 0, 7, 1})));
    assertThat(estimate(results, "cubs_born_without_deaths")).isEqualTo(5.5);
    assertThat(estimate(results, "share_without_deaths")).isEqualTo(0.5);
  }

  @Test
  void oneVariedKeyGivesItsFigureAndItsEffect() {
    Results results =
        () ->
            List.of(
                deaths(Map.of("poison.onset_kill", 2), 6, 5),
                deaths(Map.of("poison.onset_kill", 4), 2, 3));
    assertThat(estimate(results, "adult_deaths_change")).isEqualTo(-3);
    Chart chart = (Chart) MODEL.figures(results).get(0);
    assertThat(chart.x().label()).isEqualTo("Number of livestock kills at which poisoning starts");
    assertThat(chart.title()).contains("Fig. 9B");
    assertThat(chart.x().categories()).containsExactly("2", "4");
    assertThat(chart.series().get(0).y()).containsExactly(5.5, 2.5);
  }

  @Test
  void theSpacingTableRebuildsARowOfTable2() {
    Map<String, double[]> run =
        Map.of(
            "adult_deaths",
            new double[] {0},
            "kills",
            new double[] {347},
            "kill_nn_km",
            new double[] {0.31},
            "kill_nn_random_km",
            new double[] {0.5 / Math.sqrt(2.246)});
    Table table = (Table) MODEL.figures(() -> List.of(new Given(Map.of(), run))).get(0);
    assertThat(table.rows())
        .containsExactly(List.of("Run 1", "347", "2.25", "0.31", "0.334", "0.717", "0.929"));
  }

  @Test
  void aBatchWithNothingToTellGivesNothing() {
    Results noRuns = () -> List.of(deaths(Map.of()));
    assertThat(MODEL.estimates(noRuns)).isEmpty();
    assertThat(MODEL.figures(noRuns)).isEmpty();
    assertThat(MODEL.figures(() -> List.of(deaths(Map.of(), 6)))).isEmpty();
  }
}
