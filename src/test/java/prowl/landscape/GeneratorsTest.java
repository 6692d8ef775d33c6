package prowl.landscape;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static prowl.landscape.Maps.raster;

import ec.util.MersenneTwisterFast;
import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  @Test
  void aGradientRunsFromWestToEast() {
    assertThat(Generators.gradient(Grid.of(3, 2, 250), 2, 10).toArray())
        .containsExactly(2, 6, 10, 2, 6, 10);
  }

  @Test
  void smoothingTakesTheMeanOfTheWindowThatIsOnTheGrid() {
    Grid grid = Grid.of(3, 3, 250);
    Raster rough = Generators.random(grid, 2, 10, new MersenneTwisterFast(1));
    Raster smooth = Generators.smoothedRandom(grid, 2, 10, new MersenneTwisterFast(1));
    assertThat(rough.statistics().getMin()).isGreaterThanOrEqualTo(2);
    assertThat(rough.statistics().getMax()).isLessThan(10);
    assertThat(smooth.get(4)).isCloseTo(rough.statistics().getAverage(), within(1e-12));
    assertThat(smooth.get(0))
        .isCloseTo((rough.get(0) + rough.get(1) + rough.get(3) + rough.get(4)) / 4, within(1e-12));
  }

  @Test
  void aBlurSpreadsAPointAsAGaussian() {
    Grid grid = Grid.of(41, 41, 100);
    Raster blurred =
        Generators.blurred(Raster.of(grid, cell -> cell == grid.cell(20, 20) ? 1 : 0), 0.2);
    assertThat(blurred.get(20, 20)).isCloseTo(1 / (2 * Math.PI * 4), withinPercentage(0.1));
    assertThat(blurred.get(22, 20) / blurred.get(20, 20)).isCloseTo(Math.exp(-0.5), within(1e-12));
  }

  @Test
  void standardisingLeavesOutCellsWithNoData() {
    assertThat(Generators.standardised(raster(null, 3, 2, NaN, 6)).toArray())
        .containsExactly(-1, NaN, 1);
  }

  @Property(tries = 30, seed = "1")
  void distancesAreThoseToTheNearestTarget(
      @ForAll int seed, @ForAll @IntRange(max = 12) int count) {
    MersenneTwisterFast random = new MersenneTwisterFast(seed);
    Grid grid = Grid.of(17, 11, 1000);
    BitSet targets = new BitSet();
    IntStream.range(0, count).forEach(i -> targets.set(random.nextInt(grid.cells())));
    Raster expected =
        Raster.of(
            grid,
            cell ->
                targets.stream()
                    .mapToDouble(target -> grid.centre(target).distance(grid.centre(cell)) / 1000)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY));
    assertThat(Generators.distanceKm(grid, targets).toArray())
        .containsExactly(expected.toArray(), within(1e-9));
  }

  @Test
  void masonsFieldsHaveTheColumnForXAndTheRowForY() {
    Raster raster = raster(null, 2, 1, 2, NaN, 4);
    assertThat(raster.toDoubleGrid2D(-1).get(1, 0)).isEqualTo(2);
    assertThat(raster.toIntGrid2D(-1).get(0, 1)).isEqualTo(-1);
  }
}
