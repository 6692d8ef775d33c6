package prowl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.testing.Toy;
import prowl.testing.ToyModel;

class SimulationTest {
  private static final Setup<?> TOY = Setup.of(new ToyModel());
  private static final Setup<?> STILL = TOY.with("rates.survival=1", "rates.birth=0");

  @Test
  void theRecordingIntervalChangesNoResult() {
    Outcome every = TOY.run(new Inputs(), 3);
    Outcome some = TOY.with("record_every=15").run(new Inputs(), 3);
    assertThat(some.values()).containsExactly(every.values());
    assertThat(some.series()).extracting(Outcome.Row::step).containsExactly(0, 15, 30, 40);
    assertThat(some.series().get(1).values()).containsExactly(every.series().get(15).values());
    assertThat(TOY.with("record_every=0").run(new Inputs(), 3).series())
        .extracting(Outcome.Row::year)
        .containsExactly(0.0, 10.0);
  }

  @Test
  void aMeanLeavesOutTheBurnIn() {
    // Ten females for steps 1 to 4, then four for steps 5 to 8.
    Setup<?> setup =
        STILL.with(
            "years=2",
            "event.1.kind=remove",
            "event.1.year=1",
            "event.1.count=6",
            "event.1.classes=females");
    assertThat(setup.run(new Inputs(), 1).value("females")).isEqualTo(7);
    assertThat(setup.with("burn_in=3").run(new Inputs(), 1).value("females"))
        .isEqualTo((10 + 4 * 4) / 5.0);
    Inputs inputs = new Inputs();
    assertThat(setup.with("burn_in=8").run(inputs, 1).value("females")).isEqualTo(4);
    assertThat(inputs.notes()).singleElement().asString().contains("ends within its burn-in");
  }

  @Test
  void aRunThatDiesOutWithinItsBurnInIsBelowTheThresholdWhetherOrNotItStops() {
    Setup<?> doomed = TOY.with("rates.survival=0", "rates.birth=0", "burn_in=8");
    for (boolean stops : new boolean[] {false, true}) {
      Outcome outcome = doomed.with("stop_when_extinct=" + stops).run(new Inputs(), 1);
      assertThat(outcome.series()).hasSize(stops ? 2 : 41);
      assertThat(outcome.value("extinct")).isEqualTo(1);
      assertThat(outcome.value("below_threshold")).isEqualTo(1);
      assertThat(outcome.value("below_threshold_year")).isEqualTo(2);
    }
  }

  @Test
  void riskIsMeasuredFromThePopulation() {
    Setup<?> halved =
        STILL.with(
            "founders=32",
            "years=3",
            "event.1.kind=remove",
            "event.1.year=0",
            "event.1.share=0.875");
    Outcome outcome = halved.run(new Inputs(), 1);
    assertThat(outcome.value("realised_growth_rate")).isCloseTo(0.5, within(1e-12));
    assertThat(outcome.value("below_threshold_year")).isEqualTo(0.25);
    assertThat(outcome.value("extinction_year")).isNaN();
    assertThat(halved.with("risk.threshold=4").run(new Inputs(), 1).value("below_threshold"))
        .isZero();
    Outcome gone = halved.with("event.1.share=1", "event.1.year=2").run(new Inputs(), 1);
    assertThat(gone.value("extinct")).isEqualTo(1);
    assertThat(gone.value("extinction_year")).isEqualTo(2.25);
    assertThat(gone.value("steps")).isEqualTo(9);
  }

  @Test
  void aSimulationRunsOnce() {
    Simulation<?> simulation = TOY.create(new Inputs(), 1);
    simulation.runToEnd();
    assertThat(simulation.schedule.step(simulation)).isFalse();
    assertThatThrownBy(simulation::start).hasMessageContaining("runs once");
  }

  @Test
  void seedsAreDistinctAndNeighbouringBatchesShareNone() {
    long[] seeds =
        IntStream.rangeClosed(1, 500_000)
            .mapToLong(replicate -> Seeds.ofReplicate(7, replicate))
            .toArray();
    assertThat(seeds[0]).isEqualTo(7);
    assertThat(Arrays.stream(seeds).filter(seed -> seed == Seeds.checked(seed)).distinct().count())
        .isEqualTo(500_000);
    assertThat(
            IntStream.range(0, 2000)
                .mapToLong(i -> Seeds.ofReplicate(1 + i / 100, 1 + i % 100))
                .distinct()
                .count())
        .isEqualTo(2000);
    for (long seed : new long[] {0, 1L << 32}) {
      assertThatThrownBy(() -> TOY.create(new Inputs(), seed)).isInstanceOf(BadInput.class);
    }
  }

  @Test
  void aPassSkipsTheDeadAndTheNewborn() {
    Toy toy = (Toy) STILL.create(new Inputs(), 1);
    toy.start();
    List<Toy.Beast> before = new ArrayList<>();
    toy.animals().forEach(before::add);
    List<Toy.Beast> met = new ArrayList<>();
    for (Toy.Beast beast : toy.animals()) {
      met.add(beast);
      before.subList(5, 20).forEach(toy::remove);
      IntStream.range(0, 30).forEach(i -> toy.release("males", null));
      assertThat(toy.population()).isEqualTo(5 + 30L * met.size());
    }
    assertThat(met).isEqualTo(before.subList(0, 5));
  }
}
