package prowl.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.engine.Measure;
import prowl.engine.Measures;
import prowl.engine.Outcome;
import prowl.engine.Setup;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.testing.Events;
import prowl.testing.ToyModel;

class ScenarioTest {
  private static final Setup<?> TOY = Setup.of(new ToyModel());
  private static final Setup<?> STILL = TOY.with("rates.survival=1", "rates.birth=0");

  private static Outcome run(Setup<?> setup, String... events) {
    return Events.added(setup, events).run(new Inputs(), 1);
  }

  private static double[] series(Outcome outcome, String measure) {
    List<String> names = Measures.withSeries(new ToyModel()).stream().map(Measure::name).toList();
    return outcome.series().stream()
        .mapToDouble(row -> row.value(names.indexOf(measure)))
        .toArray();
  }

  @Test
  void aRemovalOnceTakesItsShareOfItsClassesAfterItsYear() {
    Outcome outcome = run(STILL.with("years=2"), "kind=remove; year=1; share=0.5; classes=Females");
    assertThat(series(outcome, "population")).containsExactly(20, 20, 20, 20, 20, 15, 15, 15, 15);
    assertThat(series(outcome, "females")).endsWith(5);
    assertThat(outcome.value("removed")).isEqualTo(5);
  }

  @Test
  void aYearlyCountIsSpreadOverEachYearOfItsSpan() {
    Outcome outcome = run(STILL.with("years=4"), "kind=remove; from_year=1; to_year=3; count=2");
    assertThat(series(outcome, "removed"))
        .containsExactly(0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4, 4, 4, 4);
  }

  @Test
  void aYearlyShareCompounds() {
    Outcome outcome =
        run(STILL.with("founders=40000", "years=3"), "kind=remove; from_year=1; share=0.3");
    assertThat(outcome.value("population")).isCloseTo(40000 * 0.7 * 0.7, within(400.0));
  }

  @Test
  void aRemovalStopsWhenNoneIsLeft() {
    assertThat(run(STILL, "kind=remove; year=0; count=50").value("removed")).isEqualTo(20);
  }

  @Test
  void anEmptyRunWaitsForItsReleaseWhichIsDealtOutInTurn() {
    Outcome outcome = run(STILL.with("founders=0"), "kind=release; year=5; count=5");
    assertThat(series(outcome, "females")).hasSize(41).endsWith(3);
    assertThat(outcome.value("released")).isEqualTo(5);
    assertThat(outcome.value("extinct")).isZero();
    assertThat(outcome.value("extinction_year")).isNaN();
  }

  @Test
  void sterilisedAnimalsHaveNoYoungAndAreCountedOnce() {
    Outcome outcome = run(TOY, "kind=sterilise; from_year=0; share=1; classes=females");
    assertThat(series(outcome, "births")).containsOnly(0);
    assertThat(outcome.value("sterilised")).isEqualTo(10);
  }

  @Test
  void habitatMovesInEqualPartsToWhereItEnds(@TempDir Path folder) throws IOException {
    Setup<?> setup = STILL.with("years=2");
    assertThat(series(run(setup, "kind=habitat; from_year=0.5; to_year=1.5; scale=0"), "prey"))
        .containsExactly(new double[] {100, 100, 100, 75, 50, 25, 0, 0, 0}, within(1e-9));
    assertThat(series(run(setup, "kind=habitat; year=1.5; scale=2"), "prey"))
        .endsWith(100, 200, 200);
    Path layer = Files.writeString(folder.resolve("layer"), "20");
    assertThat(series(run(setup, "kind=habitat; to_year=1; layer=" + layer), "prey"))
        .containsExactly(new double[] {100, 80, 60, 40, 20, 20, 20, 20, 20}, within(1e-9));
  }

  @Test
  void theLatestSetHoldsAndASpanEnds() {
    Outcome outcome =
        run(
            STILL.with("years=5", "steps_per_year=1"),
            "kind=set; from_year=2; to_year=3; key=rates.birth; value=0.2",
            "kind=set; year=1; key=rates.birth; value=0.1");
    assertThat(series(outcome, "birth")).containsExactly(0, 0, 0.1, 0.2, 0.1, 0.1);
  }

  @ParameterizedTest
  @CsvSource({"survival, 0.8", "birth, 0.4"})
  void variationKeepsTheMeanAndHoldsForAYear(String rate, double mean) {
    Setup<?> empty =
        TOY.with("founders=0", "stop_when_extinct=false", "years=4000", "steps_per_year=2");
    double[] values = series(run(empty, "kind=variation; sd=0.15; key=rates." + rate), rate);
    assertThat(StatUtils.mean(values)).isCloseTo(mean, within(0.01));
    assertThat(Math.sqrt(StatUtils.variance(values))).isCloseTo(0.15, within(0.01));
    assertThat(values[1]).isEqualTo(values[2]).isNotEqualTo(values[3]);
  }

  @Test
  void aCatastropheStrikesByItsChanceAndLastsAYear() {
    Setup<?> empty =
        TOY.with("founders=0", "stop_when_extinct=false", "years=2000", "steps_per_year=2");
    Outcome outcome = run(empty, "kind=catastrophe; chance=0.2; key=rates.survival; scale=0.5");
    assertThat(outcome.value("catastrophes")).isCloseTo(400, within(72.0));
    assertThat((double) Arrays.stream(series(outcome, "survival")).filter(x -> x == 0.4).count())
        .isEqualTo(2 * outcome.value("catastrophes"));
    Outcome deadly = run(STILL, "kind=catastrophe; year=2; chance=1; share=1; classes=males");
    assertThat(deadly.value("catastrophe_deaths")).isEqualTo(10);
    assertThat(deadly.value("removed")).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=remove; from_year=0; share=0",
        "kind=remove; year=1; count=0",
        "kind=release; from_year=0; count=0",
        "kind=sterilise; year=1; share=0",
        "kind=habitat; from_year=1; to_year=4; scale=1",
        "kind=set; year=1; key=rates.survival; value=0.8",
        "kind=catastrophe; chance=0; share=1",
        "kind=catastrophe; chance=1; share=0",
        "kind=variation; key=rates.birth; sd=0"
      })
  void anEventOfNoSizeChangesNoNumber(String event) {
    assertThat(run(TOY, event).values()).containsExactly(run(TOY).values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year=1; count=1                                     | kind is missing
          kind=remove; count=1                                | say when
          kind=remove; year=1                                 | needs either share or count
          kind=remove; year=1; from_year=1; count=1           | not both
          kind=remove; from_year=2; to_year=1; count=1        | to_year must come after
          kind=remove; from_year=1.1; to_year=1.2; count=1    | no step of toy begins in its span
          kind=release; year=1; count=1; share=0.1            | release takes no share
          kind=remove; year=1; count=0; classes=femails       | Did you mean females?
          kind=remove; year=1; count=1; area=pom.xml          | has no map. It takes remove, release
          kind=set; year=1; key=founders; value=1             | read only at the start
          kind=set; year=1; key=rates.survival; value=2       | out of range
          kind=set; year=1; key=span; value=[3, 1]            | span must rise
          kind=variation; key=coat; sd=1                      | not a rate
          kind=variation; key=rates.survival; sd=0.5          | the sd must be under 0.4
          kind=catastrophe; chance=0.1                        | an effect
          """)
  void aFaultyEventIsRefusedBeforeTheRun(String event, String cause) {
    assertThatThrownBy(() -> Events.added(TOY, event).check(new Inputs()))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("event", cause);
  }

  @Test
  void anEventPastTheEndIsNoted() {
    Inputs inputs = new Inputs();
    Events.added(TOY, "kind=remove; year=10; count=1; classes=males").check(inputs);
    assertThat(inputs.notes()).singleElement().asString().contains("never happens");
  }
}
