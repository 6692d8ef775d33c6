package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import prowl.landscape.Grid;
import prowl.landscape.Raster;

class KernelDensityTest {
  private static final Grid GRID = Grid.of(61, 61, 100);

  @Test
  void onePointHasTheQuarticShapeAndAddsUpToOne() {
    Raster map = KernelDensity.quartic(GRID, List.of(new Coordinate(3050, 3050)), 2000);
    double peak = 3 / (Math.PI * 4);
    assertThat(map.get(30, 30)).isCloseTo(peak, within(1e-12));
    assertThat(map.get(40, 30)).isCloseTo(peak * 9 / 16, within(1e-12));
    assertThat(map.get(30, 50)).isZero();
    assertThat(map.statistics().getSum() * GRID.cellAreaKm2()).isCloseTo(1, within(1e-4));
  }

  @Test
  void aPointOnTheEdgeLosesHalf() {
    Raster map = KernelDensity.quartic(GRID, List.of(new Coordinate(0, 3000)), 2000);
    assertThat(map.statistics().getSum() * GRID.cellAreaKm2()).isCloseTo(0.5, within(1e-4));
  }
}
