package prowl.models.tigerconflict;

import static org.assertj.core.api.Assertions.assertThat;

import ec.util.MersenneTwisterFast;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class PreyFieldTest {
  @Test
  void theNearestIsFoundAtAnyDistanceAsPreyComeAndGo() {
    MersenneTwisterFast random = new MersenneTwisterFast(1);
    PreyField field = new PreyField(new Envelope(300_000, 500_000, -40_000, 40_000));
    for (int turn = 0; turn < 2000; turn++) {
      double x = 300_000 + 200_000 * random.nextDouble();
      double y = -40_000 + 80_000 * random.nextDouble();
      double withinM = turn % 2 == 0 ? Double.POSITIVE_INFINITY : 30_000 * random.nextDouble();
      Prey nearest =
          field.living().stream()
              .filter(prey -> prey.spot().distanceTo(x, y) <= withinM)
              .min(Comparator.comparingDouble(prey -> prey.spot().distanceTo(x, y)))
              .orElse(null);
      assertThat(field.nearest(x, y, withinM)).isSameAs(nearest);
      if (turn < 1000 && x > 420_000) {
        var unused = new Prey(false, new Coordinate(x, y), field);
      } else if (nearest != null && (turn >= 1000 || turn % 3 == 0)) {
        field.remove(nearest);
      }
    }
    assertThat(field.size()).isZero();
  }
}
