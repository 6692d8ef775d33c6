package prowl.models.carnivore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static prowl.models.carnivore.Worlds.after;
import static prowl.models.carnivore.Worlds.certain;
import static prowl.models.carnivore.Worlds.inClass;
import static prowl.models.carnivore.Worlds.setup;
import static prowl.models.carnivore.Worlds.start;

import ec.util.MersenneTwisterFast;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.support.Inputs;
import prowl.testing.Events;
import prowl.testing.PublishedFigures;

class LifeHistoryTest {
  /** The defaults as a yearly Leslie matrix, counted just after the births. */
  private static double leslie() {
    double[][] matrix = new double[15][15];
    for (int age = 0; age < 14; age++) {
      double survival = age == 0 ? 0.5 : age == 1 ? 0.65 : 0.85;
      matrix[age + 1][age] = survival;
      matrix[0][age] = age >= 1 ? survival * 0.75 * 2.1 / 2 : 0;
    }
    double[] roots = new EigenDecomposition(new Array2DRowRealMatrix(matrix)).getRealEigenvalues();
    return DoubleStream.of(roots).max().orElseThrow();
  }

  @Test
  void theImpliedGrowthIsTheLeslieMatrixsEigenvalue() {
    assertThat(new LifeTable(setup().parameters()).growthRate()).isCloseTo(leslie(), within(1e-9));
  }

  @Test
  void aFemaleThatBreedsOnceGivesGrowthAndGenerationByHand() {
    var once =
        certain(
            "survival.female=[0.5, 1]",
            "survival.oldest_years=3",
            "breeding.litter=[0,0,0,0,0,0,0,1]",
            "founders.age_years=[]");
    LifeTable table = new LifeTable(once.parameters());
    assertThat(table.growthRate()).isCloseTo(Math.sqrt(0.5 * 4), within(1e-9));
    assertThat(table.generationYears()).isCloseTo(2, within(1e-9));
  }

  /** The growth of a large population between years 10 and 25, over what its rates imply. */
  private static double growthOverImplied(int founders, String settings) {
    CarnivoreWorld world =
        start(
            setup("founders.females=" + founders, "founders.males=" + founders, "record_every=0")
                .with(settings.split(";", -1)));
    double before = after(120, world).population();
    return Math.pow(after(180, world).population() / before, 1 / 15.0) / world.impliedGrowthRate;
  }

  @Test
  void withNoCrowdingAPopulationGrowsAsItsRatesImply() {
    assertThat(growthOverImplied(1500, "years=25")).isCloseTo(1, within(0.006));
  }

  /** One run's standard error is about 0.002. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "breeding.months=[5, 6]",
        "breeding.months=[11, 12, 1, 2]",
        "breeding.months=[]",
        "breeding.independent_months=0",
        "breeding.independent_months=20;survival.female=[0.7, 0.8, 0.85]",
        "survival.female=[0.95, 0.8, 0.7]",
        "species.society=pairs",
        "survival.dispersing_female_factor=0.5"
      })
  void soItDoesWithAnySeasonAndAnyDependence(String settings) {
    assertThat(growthOverImplied(3000, settings)).isCloseTo(1, within(0.008));
  }

  @Test
  void youngAreBornOnlyInTheMonthsOfBirthAndToParentsOfAge() {
    CarnivoreWorld world =
        after(
            96,
            start(
                certain(
                    "breeding.months=[5, 6]", "breeding.male_age_years=3", "founders.females=6")));
    Map<Integer, Carnivore> byId =
        world.animals().stream().collect(Collectors.toMap(Carnivore::id, animal -> animal));
    List<Carnivore> born =
        world.animals().stream().filter(animal -> animal.motherId() != 0).toList();
    assertThat(born.stream().map(young -> CarnivoreWorld.monthOf(96 - young.ageMonths())))
        .containsOnly(5, 6);
    assertThat(
            born.stream()
                .mapToInt(young -> byId.get(young.motherId()).ageMonths() - young.ageMonths())
                .min())
        .hasValue(24);
    assertThat(
            born.stream()
                .mapToInt(young -> byId.get(young.fatherId()).ageMonths() - young.ageMonths())
                .min()
                .orElseThrow())
        .isGreaterThanOrEqualTo(36);
  }

  @Test
  void dependentYoungDieWithTheirMotherAndOlderOnesDoNot() {
    CarnivoreWorld world = after(17, start(certain()));
    assertThat(inClass(world, "young")).hasSize(2);
    Carnivore mother =
        world.animals().stream().filter(animal -> animal.id() == 1).findAny().orElseThrow();
    world.remove(mother);
    assertThat(world.population()).isEqualTo(1 + 2);
  }

  @Test
  void aMotherSkipsAYearWhileHerYoungDependOnHer() {
    CarnivoreWorld world =
        start(certain("breeding.independent_months=20", "breeding.female_age_years=3"));
    assertThat(after(24, world).population()).isEqualTo(2 + 2);
    assertThat(after(12, world).population()).isEqualTo(2 + 4);
  }

  @Test
  void ratesUnderWhichNoYoungSurviveStillRunWithAWarning() {
    Inputs inputs = new Inputs();
    assertThat(setup("survival.female=[0, 0.9]").run(inputs, 1).value("extinct")).isEqualTo(1);
    assertThat(inputs.notes()).anyMatch(note -> note.contains("no female ever raises a daughter"));
  }

  @Test
  void nobodyOutlivesTheOldestAge() {
    CarnivoreWorld world = start(certain("survival.oldest_years=5", "breeding.share=0"));
    world.runToEnd();
    assertThat(world.step())
        .as("born in a May, and 3 years 7 months old at the start")
        .isEqualTo(17);
  }

  @Test
  void anEventChangesSurvivalAtOnceEvenForAnimalsThatAreNotSteppedEachMonth() {
    var doomed = Events.added(certain(), "kind=set; year=0.25; key=survival.female.1; value=0");
    assertThat(doomed.run(new Inputs(), 1).value("extinction_year")).isEqualTo(4 / 12.0);
  }

  /** From 6 months: half a year at 0.25 a year, then a year at 0.5, then half a year at 0.81. */
  @Test
  void oneDrawForManyMonthsGivesTheSurvivalOfEachAge() {
    SurvivalCurve curve = new SurvivalCurve(new double[] {0.25, 0.5, 0.81}, 1);
    MersenneTwisterFast random = new MersenneTwisterFast(1);
    int[] reached = IntStream.range(0, 100_000).map(i -> curve.ageReached(6, 30, random)).toArray();
    assertThat(
            IntStream.of(6, 7, 12, 24, 30, 31)
                .mapToDouble(age -> IntStream.of(reached).filter(one -> one >= age).count() / 1e5)
                .toArray())
        .containsExactly(new double[] {1, 0.8909, 0.5, 0.25, 0.225, 0}, within(0.005));
  }

  /** Half survive a year, whether or not each is made to draw again in every month. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void drawingAgainDoesNotChangeSurvival(boolean again) {
    CarnivoreWorld world =
        start(certain("survival.female=[0.5]", "breeding.share=0", "founders.females=20000"));
    for (int month = 0; month < 12; month++) {
      if (again) {
        world.animals().forEach(world.diary::bringForward);
      }
      after(1, world);
    }
    assertThat(world.population() / 20_001.0).isCloseTo(0.5, within(0.012));
  }

  @ParameterizedTest
  @CsvSource({"0.85, 0.05", "0.5, 0.2", "0.95, 0.15", "0.2, 0.001"})
  void aYearlyRateHasTheMeanAndSdThatItWasGiven(double mean, double sd) {
    YearlyRate rate = YearlyRate.of(mean, sd);
    double sum = 0;
    double squares = 0;
    for (int i = -700; i <= 700; i++) {
      double z = i / 100.0;
      double weight = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / 100;
      sum += weight * rate.at(z);
      squares += weight * Math.pow(rate.at(z) - mean, 2);
    }
    assertThat(sum).isCloseTo(mean, within(1e-8));
    assertThat(Math.sqrt(squares)).isCloseTo(sd, withinPercentage(1));
  }

  @Test
  void goodYearsAreSharedBetweenRatesAndPlacesAsStated() {
    var keys =
        setup(
                "variation.breeding_sd=0.05",
                "variation.first_year_survival_sd=0.05",
                "variation.rate_correlation=-0.4",
                "variation.place_correlation=0.7")
            .parameters();
    Rates[] places = {new Rates(), new Rates()};
    MersenneTwisterFast random = new MersenneTwisterFast(1);
    double[][] years = new double[3000][];
    for (int year = 0; year < years.length; year++) {
      Rates.drawYear(places, keys, random);
      years[year] =
          new double[] {
            places[0].breedingShare(),
            places[0].survival(1, Stage.YOUNG).monthly(0),
            places[1].breedingShare(),
            places[1].survival(0, Stage.YOUNG).monthly(0)
          };
    }
    var found = new PearsonsCorrelation(years).getCorrelationMatrix();
    assertThat(found.getEntry(0, 1)).isCloseTo(-0.4, within(0.05));
    assertThat(found.getEntry(0, 2)).isCloseTo(0.7, within(0.03));
    assertThat(found.getEntry(1, 3)).isCloseTo(0.7, within(0.03));
  }

  @Tag("slow")
  @Test
  void thePeerBenchmarkKeepsBothPeersDiversityAndSlimsLethals() {
    PublishedFigures.assertHold("carnivore", "peer-benchmark");
  }

  @Tag("slow")
  @Test
  void theRecoveriesFallWhereThePageSays() {
    PublishedFigures.assertHoldQuickly(
        "carnivore", "scandinavian-wolves", "yellowstone-wolves", "harz-lynx");
  }
}
