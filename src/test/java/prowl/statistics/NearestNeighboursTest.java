package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class NearestNeighboursTest {
  @Test
  void threePointsWorkedByHand() {
    var points = List.of(new Coordinate(0, 0), new Coordinate(3, 4), new Coordinate(3, 12));
    NearestNeighbours spacing = NearestNeighbours.of(points, 48);
    assertThat(spacing.observed()).isEqualTo(6);
    assertThat(spacing.random()).isEqualTo(2);
    assertThat(spacing.dispersed()).isCloseTo(4.298, within(0.001));
    assertThat(spacing.ratio()).isEqualTo(3);
  }

  @Test
  void pointsInOnePlaceAreWhollyClustered() {
    assertThat(NearestNeighbours.of(Collections.nCopies(300, new Coordinate(5, 5)), 1).ratio())
        .isZero();
  }

  @Test
  void onePointHasNoNeighbour() {
    NearestNeighbours spacing = NearestNeighbours.of(List.of(new Coordinate(1, 1)), 1);
    assertThat(spacing.observed()).isNaN();
    assertThat(spacing.random()).isNaN();
  }
}
