package prowl.ecology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ec.util.MersenneTwisterFast;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prowl.landscape.Disc;
import prowl.landscape.Grid;
import prowl.support.BadInput;

class LifeTest {
  private static final Grid GRID = Grid.of(10, 10, 1000);
  private final MersenneTwisterFast random = new MersenneTwisterFast(1);

  @Test
  void monthlySurvivalCompoundsToTheYearly() {
    Survival<Sex> survival = Survival.yearly(Sex.class, 12, sex -> sex == Sex.MALE ? 0 : 0.6);
    assertThat(Math.pow(survival.perStep(Sex.FEMALE), 12)).isCloseTo(0.6, within(1e-12));
    assertThat(survival.survives(Sex.MALE, random)).isFalse();
  }

  @Test
  void littersFollowTheirProbabilities() {
    List<Double> chances = List.of(0.0, 0.25, 0.75, 0.0);
    assertThat(shares(5, () -> Litters.fromProbabilities(chances, random)))
        .containsExactly(new double[] {0, 0, 0.25, 0.75, 0}, within(0.02));
    assertThat(shares(4, () -> Litters.between(2, 3, random)))
        .containsExactly(new double[] {0, 0, 0.5, 0.5}, within(0.02));
  }

  @Test
  void probabilitiesMustAddUpToOne() {
    assertThatThrownBy(() -> Litters.checkProbabilities("litter", List.of(0.5, 0.2)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("litter adds up to 0.7");
  }

  @Test
  void tiesFallAtRandomAndNanIsRuledOut() {
    double[] scores = {2, 1, Double.NaN, 2};
    assertThat(shares(4, () -> Choice.highest(List.of(0, 1, 2, 3), i -> scores[i], random)))
        .containsExactly(new double[] {0.5, 0, 0, 0.5}, within(0.02));
    assertThat(Choice.lowest(List.of(0, 1, 2, 3), i -> scores[i], random)).isEqualTo(1);
    assertThat(Choice.highest(List.of(2), i -> scores[i], random)).isNull();
  }

  @Test
  void dispersalStaysWithinReachAndOnTheMap() {
    Disc reach = Disc.ofKm(2, GRID);
    assertThat(shares(3, () -> Dispersal.anySite(GRID, 0, reach, cell -> cell < 10, random)))
        .containsExactly(new double[] {0.333, 0.333, 0.333}, within(0.02));
    assertThat(Dispersal.anySite(GRID, 0, reach, cell -> cell == 3, random))
        .isEqualTo(Dispersal.NOWHERE);
    assertThat(Dispersal.bestSite(GRID, 0, reach, cell -> cell, random)).isEqualTo(20);
    assertThat(Dispersal.distanceKm(GRID, 0, 34)).isEqualTo(5);
  }

  private static double[] shares(int kinds, IntSupplier draw) {
    double[] shares = new double[kinds];
    IntStream.generate(draw).limit(10_000).forEach(kind -> shares[kind] += 1e-4);
    return shares;
  }
}
