package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightedSampleTest {
  @Test
  void equalWeightsGiveTheQuantilesOfRsTypeOne() {
    assertThat(
            WeightedSample.of(IntStream.rangeClosed(1, 20).asDoubleStream().toArray()).middle90())
        .isEqualTo(new Bounded(10, 1, 19));
  }

  @Test
  void aHeavyValueCountsAsSeveral() {
    WeightedSample sample =
        new WeightedSample(new double[] {5, Double.NaN, 1, 3}, new double[] {6, 9, 1, 1});
    assertThat(sample.middle90()).isEqualTo(new Bounded(5, 1, 5));
    assertThat(sample.meanOf(x -> x)).isEqualTo(34 / 8.0);
    assertThat(sample.effectiveSize()).isEqualTo(64 / 38.0);
  }
}
