package prowl.ecology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BranchingProcessTest {
  private static final BranchingProcess TIGER = new BranchingProcess(0.6, 0.9, 0.7, 0.9, 0.75, 4);

  /** Every daughter lives to breed, at one year. */
  private static BranchingProcess plain(double survival, double fecundity) {
    return new BranchingProcess(1, 1, 1, survival, fecundity, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 24, 83, 0.9459779, 0.4782688, 0.8454574, 1.0645125, 1.1827916",
    "3, 20, 7, 0.4857726, 0.2584233, 0.7792125, 1.1550123, 1.2833470",
    "2, 18, 4, 0.2591527, 0.1457447, 0.6861407, 1.3116844, 1.4574271"
  })
  void solvesTigerLeopardAndCougar(
      int years,
      int intervalMonths,
      int viable,
      double x85,
      double x90,
      double critical,
      double growth90,
      double growth100) {
    var cat = new BranchingProcess(0.6, 0.9, 0.7, 0.9, 1.5 * 12 / intervalMonths, years);
    assertThat(cat.scaledTo(0.85).minimumViablePopulation(0.01)).isEqualTo(viable);
    assertThat(cat.scaledTo(0.85).extinctionProbability(1)).isCloseTo(x85, within(1e-6));
    assertThat(cat.extinctionProbability(2)).isCloseTo(x90 * x90, within(1e-6));
    assertThat(BranchingProcess.criticalSurvival(cat::scaledTo)).isCloseTo(critical, within(1e-6));
    assertThat(cat.growthRate()).isCloseTo(growth90, within(1e-6));
    assertThat(cat.scaledTo(1).growthRate()).isCloseTo(growth100, within(1e-6));
  }

  @Test
  void breedersThatNeverDieNeverDieOut() {
    assertThat(TIGER.scaledTo(1).extinctionProbability(1)).isZero();
    assertThat(TIGER.scaledTo(1).extinctionProbability(0)).isOne();
    assertThat(plain(1, 0).minimumViablePopulation(0.01)).isOne();
    assertThat(plain(1, 0).growthRate()).isOne();
  }

  @Test
  void breedersThatLiveOneYearMakeAPlainPoissonProcess() {
    assertThat(plain(0, 2).extinctionProbability(1)).isCloseTo(0.20318787, within(1e-8));
    assertThat(plain(0, 2).growthRate()).isCloseTo(2, within(1e-12));
    assertThat(plain(0, 200).extinctionProbability(1))
        .isCloseTo(Math.exp(-200), withinPercentage(1e-8));
    assertThat(TIGER.scaledTo(0).growthRate()).isZero();
    assertThat(TIGER.scaledTo(0).extinctionProbability(1000)).isOne();
  }

  @Test
  void withNoFecundityOnlyTheBreedersRemain() {
    assertThat(plain(0.9, 0).growthRate()).isEqualTo(0.9);
    assertThat(plain(0.9, 0).minimumViablePopulation(0.01)).isNaN();
    assertThat(BranchingProcess.criticalSurvival(plain(0.9, 0)::scaledTo)).isOne();
  }

  @Test
  void keepsItsDigitsBesideAGrowthRateOfOne() {
    // To first order, 1 - x = 2 * (growth - 1) / (the second derivative of h, here 0.75).
    double excess = 0x1p-33;
    assertThat(plain(0.5, 0.5 + excess).growthRate() - 1).isCloseTo(excess, withinPercentage(0.01));
    assertThat(plain(0.5, 0.5 + excess).minimumViablePopulation(0.01))
        .isCloseTo(Math.log(100) * 0.75 / (2 * excess), withinPercentage(0.001));
    assertThat(plain(0.5, 0.5).growthRate()).isOne();
    assertThat(plain(0.5, 0.5).extinctionProbability(1_000_000)).isOne();
    assertThat(plain(0.5, 0.5 - excess).growthRate()).isLessThan(1);
    assertThat(plain(0.5, 0.5 - excess).minimumViablePopulation(0.01)).isNaN();
  }

  @Test
  void stagesThatAreNeverReachedDoNotCount() {
    assertThat(new BranchingProcess(0.6, 0.9, 0, 0.9, 1, 2).recruitment()).isEqualTo(0.6 * 0.9);
    assertThat(new BranchingProcess(0.6, 0, 0, 0.9, 1, 1).recruitment()).isEqualTo(0.6);
    assertThat(new BranchingProcess(0.6, 0.25, 0, 0.9, 1, 1.5).recruitment()).isEqualTo(0.3);
  }

  @Test
  void breedersAloneMustBeReplacedAsFastAsTheyDie() {
    assertThat(BranchingProcess.criticalSurvival(TIGER::withBreederSurvival))
        .isCloseTo(1 - 0.75 * 0.6 * 0.9 * 0.49, within(1e-12));
    assertThat(BranchingProcess.criticalSurvival(plain(0.5, 2)::withBreederSurvival)).isZero();
  }

  @Test
  void rootsSatisfyBothEquationsAcrossTheWholeRange() {
    Random random = new Random(1);
    double[] rates = {0, 1e-12, 0.01, 0.3, 0.5, 0.9, 1 - 1e-12, 1};
    for (int i = 0; i < 5000; i++) {
      double[] s = random.ints(4, 0, rates.length).mapToDouble(at -> rates[at]).toArray();
      double age = 1 + 19 * Math.pow(random.nextDouble(), 3);
      var cat = new BranchingProcess(s[0], s[1], s[2], s[3], 50 * random.nextDouble(), age);
      double x = cat.extinctionProbability(1);
      double rate = cat.growthRate();
      assertThat((1 - s[3] + s[3] * x) * Math.exp(cat.recruitment() * (x - 1)))
          .isCloseTo(x, within(1e-12));
      assertThat(Math.pow(rate, age - 1) * (rate - s[3]))
          .isCloseTo(cat.recruitment(), within(1e-9));
      assertThat(rate > 1 + 1e-13 && x == 1).as("%s grows, but is doomed", cat).isFalse();
    }
  }

  @Test
  void refusesImpossibleRates() {
    assertThatIllegalArgumentException().isThrownBy(() -> plain(1.1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> plain(0.5, Double.NaN));
  }
}
