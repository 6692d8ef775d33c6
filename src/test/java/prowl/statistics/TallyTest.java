package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void meanSdAndIntervalOfFiveValues() {
    Tally tally = Tally.of(2, 4, Double.NaN, 4, 5, 10);
    assertThat(tally.count()).isEqualTo(5);
    assertThat(tally.mean()).isEqualTo(5);
    assertThat(tally.sd()).isCloseTo(3, within(1e-12));
    assertThat(tally.interval().high()).isCloseTo(5 + 2.776445 * 3 / Math.sqrt(5), within(1e-6));
  }

  @Test
  void oneValueHasNoSpreadAndNoneHasNoMean() {
    assertThat(Tally.of(7).sd()).isNaN();
    assertThat(Tally.of(7).interval().isKnown()).isFalse();
    assertThat(Tally.of().mean()).isNaN();
    assertThat(Tally.of().min()).isNaN();
  }

  @Test
  void aConstantKeepsItsValueAndALargeOffsetCostsNoPrecision() {
    assertThat(Tally.of(0.1, 0.1, 0.1).mean()).isEqualTo(0.1);
    assertThat(Tally.of(0.1, 0.1, 0.1).sd()).isZero();
    assertThat(Tally.of(1e9 + 1, 1e9 + 2, 1e9 + 3).sd()).isCloseTo(1, within(1e-9));
  }

  @Test
  void talliesPool() {
    Tally pooled = Tally.of(2, 10);
    pooled.add(Tally.of(5));
    pooled.add(4, 2);
    assertThat(pooled.mean()).isEqualTo(5);
    assertThat(pooled.sd()).isCloseTo(3, within(1e-12));
  }

  @Test
  void wilsonsIntervalStaysOpenWhenAllTrialsAgree() {
    assertThat(Interval.ofShare(0, 10).low()).isZero();
    assertThat(Interval.ofShare(0, 10).high()).isCloseTo(3.841459 / 13.841459, within(1e-6));
    Interval threeInTen = Tally.of(1, 1, 1, 0, 0, 0, 0, 0, 0, 0).intervalOfShare();
    assertThat(threeInTen.low()).isCloseTo(0.107791, within(1e-6));
    assertThat(threeInTen.high()).isCloseTo(0.603222, within(1e-6));
  }

  @Test
  void theSeriesForLargeSamplesMatchesTheDistribution() {
    for (int degrees : new int[] {1, 199, 200, 5000}) {
      assertThat(new TDistribution(degrees).cumulativeProbability(StudentT.critical95(degrees)))
          .isCloseTo(0.975, within(1e-11));
    }
  }
}
