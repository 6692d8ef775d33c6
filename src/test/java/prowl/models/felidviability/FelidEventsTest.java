package prowl.models.felidviability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.ecology.BranchingProcess;
import prowl.engine.Outcome;
import prowl.engine.Setup;
import prowl.statistics.Tally;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.testing.Events;

class FelidEventsTest {
  private static final Setup<FelidParameters> FROZEN =
      Cats.of("tiger", Cats.FROZEN).with("founders=100", "years=5");

  private static Outcome run(Setup<FelidParameters> setup, String... events) {
    return Cats.run(Events.added(setup, events));
  }

  /** Growth from year 40, when the ages have settled, to year 60, among very many females. */
  private static double growth(String preset, String event) {
    var setup = Cats.of(preset, "founders=1000000000", "years=60", "record_every=20");
    var series = run(setup, event).series();
    return Math.pow(series.get(3).value(0) / series.get(2).value(0), 1.0 / 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiger", "leopard", "cougar"})
  void yearlyRemovalMovesGrowthAsTheEquationsSay(String preset) {
    BranchingProcess rates = Cats.of(preset).parameters().rates();
    assertThat(growth(preset, "kind=remove; from_year=0; share=0.1"))
        .isCloseTo(0.9 * rates.growthRate(), within(1e-4));
    // A breeder taken at the start of a year neither survives it nor breeds in it.
    var poached =
        new BranchingProcess(
            0.6, 0.9, 0.7, 0.9 * 0.9, 0.9 * rates.fecundity(), rates.firstBreedingYears());
    assertThat(growth(preset, "kind=remove; from_year=0; share=0.1; classes=breeding_females"))
        .isCloseTo(poached.growthRate(), within(1e-4));
  }

  @Test
  void removesAndReleasesExactNumbersByClass() {
    Outcome outcome =
        run(
            FROZEN,
            "kind=remove; year=0; share=0.25",
            "kind=remove; from_year=1; to_year=4; count=5",
            "kind=release; year=4; count=7; classes=juveniles");
    assertThat(outcome.value("removed")).isEqualTo(40);
    assertThat(outcome.value("released")).isEqualTo(7);
    assertThat(outcome.value("breeding_females")).isEqualTo(60);
    assertThat(outcome.value("transients")).isEqualTo(7);
  }

  @Test
  void aCountFallsOnEveryFemaleAlike() {
    var setup =
        Events.added(
            FROZEN.with("years=1", "founders=30"),
            "kind=release; year=0; count=10; classes=juveniles",
            "kind=remove; year=0; count=20");
    Tally left = Cats.tally(setup, "transients", 3000);
    double hypergeometricSd = Math.sqrt(20 * 0.25 * 0.75 * 20 / 39);
    assertThat(left.mean()).isCloseTo(5, within(4 * left.standardError()));
    assertThat(left.sd()).isCloseTo(hypergeometricSd, withinPercentage(5));
  }

  @Test
  void aReleaseRevivesAnEmptyPopulation() {
    Outcome outcome = run(FROZEN.with("founders=0"), "kind=release; year=3; count=6");
    assertThat(outcome.value("population")).isEqualTo(6);
    assertThat(outcome.value("extinct")).isZero();
  }

  @Test
  void sterileFemalesLiveOnAndNeverBreed() {
    Outcome outcome =
        run(
            FROZEN.with("breeding.daughters_per_litter=5"),
            "kind=release; year=0; count=10; classes=juveniles",
            "kind=sterilise; from_year=0; share=1");
    assertThat(outcome.value("sterilised")).isEqualTo(110);
    assertThat(outcome.value("breeding_females")).isEqualTo(110);
    assertThat(outcome.value("population")).isEqualTo(110);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=remove; year=90; share=1",
        "kind=catastrophe; year=90; chance=1; share=1",
        "kind=set; year=90; key=survival.breeder; value=0",
        "kind=catastrophe; from_year=90; chance=1; key=survival.breeder; scale=0"
      })
  void theCeilingHidesNoExtinctionThatALaterEventCauses(String event) {
    Outcome outcome = run(Cats.of("cougar", "ceiling=1000"), event);
    assertThat(outcome.value("extinction_year")).isEqualTo(91);
    assertThat(outcome.value("ceiling_year")).isNaN();
  }

  @Test
  void theCeilingWaitsForAGoodSpellToEnd() {
    Outcome outcome =
        run(
            Cats.of("cougar", "ceiling=1000", "survival.breeder=0.3"),
            "kind=set; from_year=0; to_year=40; key=survival.breeder; value=0.9");
    assertThat(outcome.value("extinct")).isOne();
  }

  @Test
  void theCeilingHoldsAgainOnceTheEventsAreOver() {
    Outcome outcome = run(Cats.of("cougar", "ceiling=1000"), "kind=remove; year=50; count=1");
    assertThat(outcome.value("ceiling_year")).isBetween(51.0, 52.0);
  }

  @Test
  void aRunThatAnEventBringsToTheCeilingSaysSo() {
    Inputs inputs = new Inputs();
    var declining = Cats.of("cougar", "founders=100", "ceiling=10000", "survival.breeder=0.6");
    Events.added(declining, "kind=set; year=1; key=survival.breeder; value=0.9").run(inputs, 1);
    assertThat(inputs.notes()).contains(Cautions.CEILING);
  }

  @Test
  void tooManyToCountIsRefusedAndNotCutShort() {
    assertThatThrownBy(() -> run(Cats.of("cougar", "years=500"), "kind=remove; year=400; share=1"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("Shorten years");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "key=survival.cub; value=0.3",
        "key=survival.juvenile; value=0.3",
        "key=survival.transient; value=0.3",
        "key=survival.breeder; value=0.7",
        "key=survival.scale_with_breeder; value=false",
        "key=survival.baseline_breeder; value=1",
        "key=breeding.interval_months; value=48",
        "key=breeding.daughters_per_litter; value=0.5"
      })
  void eachKeyThatCanBeSetTakesEffect(String change) {
    var setup = Cats.of("tiger", "founders=100000", "years=20", "survival.breeder=0.95");
    assertThat(run(setup, "kind=set; year=5; " + change).value("population"))
        .isLessThan(0.9 * Cats.run(setup).value("population"));
  }

  @Test
  void variationSpreadsTheRuns() {
    var setup =
        Cats.of("tiger", "founders=1000000", "years=1", "survival.scale_with_breeder=false");
    Tally breeders =
        Cats.tally(
            Events.added(setup, "kind=variation; key=survival.breeder; sd=0.05"),
            "breeding_females",
            400);
    assertThat(breeders.mean()).isCloseTo(900_000, within(10_000.0));
    assertThat(breeders.sd()).isCloseTo(50_000, withinPercentage(20));
  }

  @Test
  void anEventThatScalesTheYoungSaysSoHoweverItsKeyIsTyped() {
    Inputs inputs = new Inputs();
    Events.added(Cats.of("tiger"), "kind=set; year=1; key=Survival.Breeder; value=0.8")
        .check(inputs);
    assertThat(inputs.notes()).anyMatch(note -> note.contains("scale_with_breeder"));
  }

  @Test
  void exactMeasuresAreEmptyWhereEventsAct() {
    Inputs inputs = new Inputs();
    Outcome outcome = Events.added(Cats.of("tiger"), "kind=remove; year=3; count=1").run(inputs, 1);
    assertThat(Solution.ANSWERS).allSatisfy(a -> assertThat(outcome.value(a.name())).isNaN());
    assertThat(inputs.notes()).anyMatch(note -> note.contains("leave events out"));
  }

  @Test
  void anEventOfNoSizeChangesNoNumber() {
    var setup = Cats.of("cougar", "ceiling=1000");
    assertThat(run(setup, "kind=remove; from_year=0; share=0").values())
        .containsExactly(Cats.run(setup).values());
  }

  @Test
  void refusesWhatItCannotHonour() {
    assertThatThrownBy(() -> run(FROZEN, "kind=habitat; year=1; scale=0.5"))
        .hasMessageContaining("It takes remove, release, sterilise");
    assertThatThrownBy(
            () -> run(Cats.of("cougar"), "kind=remove; year=1; count=1; classes=transients"))
        .hasMessageContaining("are juveniles, breeding_females");
  }
}
