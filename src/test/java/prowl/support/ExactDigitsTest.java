package prowl.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExactDigitsTest {
  @Test
  void agreesWithTheFullExpansionAtEverySize() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < Integer.getInteger("prowl.samples", 10_000); i++) {
      check(StrictMath.pow(10, random.nextDouble(-6, 15)) * (i % 2 == 0 ? 1 : -1));
      check(random.nextInt(1, 100_000) / (double) random.nextInt(1, 1000));
      check(Math.scalb((double) random.nextInt(1, 1 << 20), random.nextInt(-36, 0)));
    }
  }

  @Test
  void agreesBesidePowersOfTwoAndTen() {
    for (int power = -20; power < 50; power++) {
      for (double edge : new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power)}) {
        check(edge);
        check(Math.nextUp(edge));
        check(Math.nextDown(edge));
      }
    }
  }

  private static void check(double value) {
    assertEquals(Numbers.fromFullExpansion(value), Numbers.exact(value));
  }
}
