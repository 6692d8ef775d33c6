package prowl.models.felidviability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.engine.Outcome;
import prowl.figure.Layer;
import prowl.figure.Scene;
import prowl.support.BadInput;
import prowl.support.Inputs;

class FelidViabilityTest {
  @ParameterizedTest
  @CsvSource({"tiger, 48", "leopard, 36", "cougar, 24", "cougar, 12"})
  void theSimulatedShareOfExtinctionsIsTheExactOne(String preset, int firstAgeMonths) {
    var setup =
        Cats.of(preset, "founders=1", "years=400", "ceiling=100")
            .with("breeding.first_age_months=" + firstAgeMonths);
    double exact = Cats.run(setup).value("extinction_probability");
    int runs = 5000;
    assertThat(Cats.tally(setup, "extinct", runs).mean())
        .isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / runs)));
  }

  @Test
  void daughtersPassThroughEachStageInTurn() {
    var setup =
        Cats.of("tiger", "founders=100000000", "survival.breeder=0", "survival.juvenile=1")
            .with("survival.transient=1", "survival.scale_with_breeder=false");
    double daughters = Cats.run(setup.with("years=1")).value("juveniles");
    assertThat(daughters).isCloseTo(1e8 * 0.75 * 0.6, within(30_000.0));
    assertThat(Cats.run(setup.with("years=2")).value("transients")).isEqualTo(daughters);
    assertThat(Cats.run(setup.with("years=3")).value("transients")).isEqualTo(daughters);
    assertThat(Cats.run(setup.with("years=4")).value("breeding_females")).isEqualTo(daughters);
  }

  @Test
  void onlyTheExactAnswersTakeAnAgeThatIsNotWholeYears() {
    assertThatThrownBy(() -> Cats.of("tiger", "breeding.first_age_months=42"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("breeding.first_age_months", "whole number of years", "years=0");
    double rate =
        Cats.run(Cats.of("tiger", "breeding.first_age_months=42", "years=0")).value("growth_rate");
    assertThat(Math.pow(rate, 2.5) * (rate - 0.9))
        .isCloseTo(0.75 * 0.6 * 0.9 * Math.pow(0.7, 1.5), within(1e-12));
  }

  @Test
  void anotherSpeciesKeepsItsOwnRatesAtItsOwnBaseline() {
    var lynx = Cats.of("cougar", "survival.breeder=0.8", "survival.baseline_breeder=0.8");
    assertThat(lynx.parameters().rates().cubSurvival()).isEqualTo(0.6);
    assertThat(lynx.parameters().ratesAt(0.4).cubSurvival()).isEqualTo(0.3);
    assertThat(lynx.parameters().ratesAt(1).juvenileSurvival()).isOne();
  }

  @Test
  void saysWhenItScalesTheYoungStages() {
    Inputs inputs = new Inputs();
    Cats.of("tiger").check(inputs);
    assertThat(inputs.notes()).isEmpty();
    Cats.of("tiger", "survival.breeder=0.8").check(inputs);
    assertThat(inputs.notes()).singleElement().asString().contains("scale_with_breeder");
  }

  @Test
  void aRunThatStopsAtTheCeilingSaysSo() {
    Inputs inputs = new Inputs();
    Outcome stopped = Cats.of("cougar", "ceiling=1000").run(inputs, 1);
    assertThat(stopped.value("population")).isBetween(1000.0, 1500.0);
    assertThat(stopped.value("ceiling_year")).isEqualTo(stopped.series().get(1).year());
    assertThat(inputs.notes()).singleElement().asString().contains("has not levelled off");
    assertThat(Cats.run(Cats.of("cougar")).value("ceiling_year")).isNaN();
  }

  @Test
  void aDecliningPopulationGoesOnThoughItIsOverTheCeiling() {
    var doomed = Cats.of("tiger", "founders=5000", "ceiling=10", "survival.breeder=0.6");
    assertThat(Cats.run(doomed).value("extinct")).isOne();
  }

  @ParameterizedTest
  @CsvSource({"founders=0, 0", "survival.breeder=0, 1"})
  void hopelessStartsAreResultsAndNotErrors(String setting, double year) {
    Outcome outcome = Cats.run(Cats.of("tiger", setting));
    assertThat(outcome.value("extinction_probability")).isOne();
    assertThat(outcome.value("extinction_year")).isEqualTo(year);
  }

  @ParameterizedTest
  @CsvSource({"7, 7, one female", "1234567, 124, up to 10000 females"})
  void theDiagramHasADotForEachFemaleOrPowerOfTen(int founders, int dots, String caption) {
    var run = Cats.of("tiger", "founders=" + founders).create(new Inputs(), 1);
    run.start();
    Scene scene = run.scene();
    assertThat(((Layer.Marks) scene.layers().get(1)).marks()).hasSize(dots);
    assertThat(scene.caption()).contains(caption);
  }
}
