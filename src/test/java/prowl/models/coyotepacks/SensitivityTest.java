package prowl.models.coyotepacks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prowl.engine.Results;
import prowl.engine.Setup;
import prowl.figure.Table;

class SensitivityTest {
  /** Every output is 100 + 10a, plus noise that depends on the replicate alone; b does nothing. */
  private record Setting(double a, double b, int runs) implements Results.Point {
    @Override
    public String scenario() {
      return "";
    }

    @Override
    public Map<String, Object> varied() {
      return new TreeMap<>(Map.of("a", a, "b", b));
    }

    @Override
    public Setup<?> setup() {
      return Coyotes.DEFAULTS;
    }

    @Override
    public double[] values(String measure) {
      return IntStream.range(0, runs).mapToDouble(i -> 100 + 10 * a + (i % 2 - 0.5)).toArray();
    }

    @Override
    public List<Results.Moment> trajectory(String measure) {
      return List.of();
    }
  }

  private static Results design(int runs, double[]... levels) {
    return () ->
        Arrays.stream(levels).<Results.Point>map(at -> new Setting(at[0], at[1], runs)).toList();
  }

  private static Results oneAtATime(int runs) {
    return design(runs, new double[][] {{-2, 2}, {-1, 2}, {-3, 2}, {-2, 1}, {-2, 3}});
  }

  @Test
  void marksTheKeyThatMatters() {
    Table table = (Table) new CoyoteModel().figures(oneAtATime(6)).get(0);
    assertThat(table.rows()).extracting(row -> row.get(1)).containsExactly("***", "", "0.99");
    assertThat(table.caption()).contains("share seeds");
  }

  @Test
  void aNegativeKeyGrowsAwayFromZero() {
    Sensitivity analysis = Sensitivity.of(oneAtATime(30)).orElseThrow();
    assertThat(analysis.change("population", "a").value())
        .isCloseTo(100 * (70.0 / 90 - 1), within(1e-9));
    assertThat(analysis.regressions("population")).hasSize(5);
  }

  @Test
  void copesWithFewRunsAndOtherDesigns() {
    assertThat(new CoyoteModel().figures(oneAtATime(1))).hasSize(1);
    assertThat(new CoyoteModel().estimates(oneAtATime(0))).allMatch(e -> Double.isNaN(e.value()));
    assertThat(Sensitivity.of(design(6, new double[][] {{1, 1}, {1, 2}, {2, 1}, {2, 2}})))
        .isEmpty();
  }
}
