package prowl.models.tigerconflict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static prowl.models.tigerconflict.Stage.assertAt;

import ec.util.MersenneTwisterFast;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.engine.Outcome;
import prowl.statistics.Tally;

/** With a hunting threshold of 0, a tiger starts with no hunger and hunts from its second turn. */
class HuntingTest {
  private static Stage hungryMale(String... settings) {
    Stage stage =
        new Stage(
            "M1",
            Stream.concat(Stream.of("hunger.hunt_above=0"), Stream.of(settings))
                .toArray(String[]::new));
    stage.step(1);
    stage.put("M1", 2000, 4000);
    return stage;
  }

  @Test
  void theStateFollowsHungerAsItStoodBeforeTheTurn() {
    Stage stage = hungryMale();
    assertThat(stage.tiger("M1").state()).isEqualTo(Tiger.State.ROAMING);
    assertThat(stage.tiger("M1").hunger()).isEqualTo(15);
    stage.step(1);
    assertThat(stage.tiger("M1").state()).isEqualTo(Tiger.State.SEARCHING);
  }

  @Test
  void aSearchHeadsForTheNearestPreyAndTheAttackTakesAnotherTurn() {
    Stage stage = hungryMale("hunt.success_wild=1");
    Prey near = stage.deer(2000, 5800);
    stage.deer(4000, 4000);
    Tiger tiger = stage.tiger("M1");
    stage.step(1);
    assertAt(tiger, 2000, 4750);
    stage.step(1);
    assertAt(tiger, 2000, 5500);
    assertThat(near.isAlive()).isTrue();
    stage.step(1);
    assertAt(tiger, 2000, 5800);
    assertThat(near.isAlive()).isFalse();
    assertThat(stage.value("wild_kills")).isEqualTo(1);
    assertThat(stage.value("wild_prey")).isEqualTo(1);
    assertThat(stage.value("days_per_kill")).isEqualTo(2);
  }

  @Test
  void afterAMissTheTigerKeepsItsHeadingForOneMove() {
    Stage stage = hungryMale("hunt.success_wild=0");
    stage.deer(2000, 5000);
    stage.deer(3000, 5000);
    stage.step(2);
    Tiger tiger = stage.tiger("M1");
    assertAt(tiger, 2000, 5000);
    stage.step(1);
    assertAt(tiger, 2000, 5750);
    stage.step(1);
    assertAt(tiger, 2000, 5000);
  }

  @Test
  void aTargetThatDiesFirstIsNotAttacked() {
    Stage stage = hungryMale();
    Prey deer = stage.deer(2000, 5000);
    stage.step(1);
    stage.world.prey().kill(deer, stage.world);
    stage.step(1);
    assertThat(stage.tiger("M1").state()).isEqualTo(Tiger.State.SEARCHING);
  }

  @Test
  void livestockFeedATigerForADayBesideTheCarcass() {
    Stage stage = hungryMale("hunt.success_domestic=1");
    stage.cow(2000, 5000);
    stage.step(2);
    Tiger tiger = stage.tiger("M1");
    assertThat(tiger.hunger()).isEqualTo(45);
    stage.step(1);
    assertAt(tiger, 2000, 5200);
    stage.step(1);
    assertAt(tiger, 2000, 5000);
    assertThat(tiger.hunger()).isEqualTo(20);
    stage.step(1);
    assertThat(tiger.state()).isEqualTo(Tiger.State.SEARCHING);
  }

  @Test
  void aMealOfWildPreyLastsFourToSixSteps() {
    Stage stage = new Stage("M1", "prey.wild_density=10");
    Set<Integer> meals = new TreeSet<>();
    int length = 0;
    for (int i = 0; i < 700; i++) {
      stage.step(1);
      if (stage.tiger("M1").state() == Tiger.State.FEEDING) {
        length++;
      } else if (length > 0) {
        meals.add(length);
        length = 0;
      }
    }
    assertThat(meals).containsExactly(4, 5, 6);
  }

  @Test
  void thirtyDaysOverNinetyAreFatal() {
    Stage stage = hungryMale();
    // Hunger passes 90 in step 7, which is the first of 60.
    stage.step(64);
    assertThat(stage.tiger("M1").isAlive()).isTrue();
    stage.step(1);
    assertThat(stage.value("adults_starved")).isEqualTo(1);
  }

  @Test
  void aKillAtTheLastMomentClearsTheStarvationCount() {
    Stage stage = hungryMale("hunt.success_wild=1");
    stage.step(63);
    stage.put("M1", 2000, 4000);
    stage.deer(2000, 5000);
    stage.step(50);
    assertThat(stage.tiger("M1").isAlive()).isTrue();
  }

  @Test
  void withNoPreyAtAllEveryTigerStarves() {
    Outcome outcome =
        Stage.finish(Stage.paper("prey.wild_density=0", "prey.domestic_density=0")).outcome();
    assertThat(outcome.value("adults_starved")).isEqualTo(6);
    assertThat(outcome.value("extinct")).isEqualTo(1);
    for (String undefined :
        List.of(
            "days_per_kill",
            "domestic_wild_ratio",
            "kill_nn_km",
            "kill_nn_random_km",
            "kill_nn_ratio")) {
      assertThat(outcome.value(undefined)).as(undefined).isNaN();
    }
  }

  @Test
  void aTigerOutsideItsRangeHeadsForTheCentre() {
    Stage stage = new Stage("M1", "hunger.gain=0", "move.roam.keep=0");
    Tiger tiger = stage.put("M1", 9000, 4000);
    stage.step(1);
    assertAt(tiger, 8000, 4000);
  }

  @Test
  void aTigerWhoseEveryMoveWouldLeaveTheStudyAreaStaysPut() {
    Stage stage = new Stage("M1", "hunger.gain=0", "move.roam.mean_km=100");
    Tiger tiger = stage.put("M1", 2000, 4000);
    stage.step(1);
    assertAt(tiger, 2000, 4000);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1.5", "0.8, 2", "3, 1", "2, 0", "0, 1"})
  void speedsHaveTheirGaitsMeanAndSd(double mean, double sd) {
    MersenneTwisterFast random = new MersenneTwisterFast(1);
    Gait gait = new Gait(mean, sd, 1, 0);
    Tally speeds = new Tally();
    for (int i = 0; i < 100_000; i++) {
      speeds.add(gait.drawSpeedKm(random));
    }
    assertThat(speeds.mean()).isCloseTo(mean, within(0.03));
    assertThat(speeds.sd()).isCloseTo(mean == 0 ? 0 : sd, within(0.08));
    assertThat(speeds.min()).isNotNegative();
  }
}
