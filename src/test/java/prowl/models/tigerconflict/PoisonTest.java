package prowl.models.tigerconflict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoisonTest {
  private static Stage sureFromTheSecondKill(String setting) {
    return new Stage("M1 M2", "hunger.gain=0", "poison.chance_1=1", setting);
  }

  private static boolean poisoned(Stage stage, Prey prey, String killer) {
    return stage.world.kills().add(prey, stage.tiger(killer), stage.world).poisoned();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, 0",
    "2, 2, 0.05",
    "2, 3, 0.1",
    "2, 4, 0.25",
    "2, 5, 0.5",
    "2, 9, 0.5",
    "4, 3, 0",
    "4, 4, 0.05",
    "4, 7, 0.5"
  })
  void theChanceRisesFromTheOnset(int onset, int kills, double chance) {
    assertThat(Stage.paper("poison.onset_kill=" + onset).parameters().poison().chanceAt(kills))
        .isEqualTo(chance);
  }

  @ParameterizedTest
  @CsvSource({"1000, 120, true", "1001, 0, false", "0, 121, false"})
  void anyTigersKillCountsUpToAKilometreAndSixtyDaysAway(double metres, int steps, boolean counts) {
    Stage stage = sureFromTheSecondKill("poison.radius_km=1");
    assertThat(poisoned(stage, stage.cow(2000, 4000), "M2")).isFalse();
    stage.step(steps);
    assertThat(poisoned(stage, stage.cow(2000 + metres, 4000), "M1")).isEqualTo(counts);
  }

  @Test
  void wildKillsNeitherCountNorArePoisoned() {
    Stage stage = sureFromTheSecondKill("poison.radius_km=1");
    assertThat(poisoned(stage, stage.deer(2000, 4000), "M1")).isFalse();
    assertThat(poisoned(stage, stage.cow(2000, 4000), "M1")).isFalse();
    assertThat(poisoned(stage, stage.deer(2000, 4000), "M1")).isFalse();
  }

  @Test
  void aRadiusOfZeroTurnsPoisoningOff() {
    Stage stage = sureFromTheSecondKill("poison.radius_km=0");
    assertThat(poisoned(stage, stage.cow(2000, 4000), "M1")).isFalse();
    assertThat(poisoned(stage, stage.cow(2000, 4000), "M1")).isFalse();
  }

  @Test
  void aPoisonedMotherDiesAtOnceWithHerCubs() {
    Stage stage =
        new Stage(
            "F1",
            "hunger.hunt_above=0",
            "breed.initial_mothers=1",
            "breed.litter_min=4",
            "hunt.success_domestic=1",
            "poison.onset_kill=1",
            "poison.chance_1=1");
    stage.step(1);
    stage.put("F1", 2000, 2000);
    stage.cow(3000, 2000);
    stage.step(2);
    assertThat(stage.value("adults_poisoned")).isEqualTo(1);
    assertThat(stage.value("cub_deaths")).isEqualTo(4);
    assertThat(stage.value("domestic_kills")).isEqualTo(1);
    assertThat(stage.value("population")).isZero();
  }
}
