package prowl.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Setup;
import prowl.support.BadInput;
import prowl.support.Warnings;
import prowl.testing.Events;

class RoadsTest {
  private static final String NORTH_SOUTH = "main LINESTRING (10 0, 10 20)";

  private Square square;

  @BeforeEach
  void layOut(@TempDir Path folder) {
    square = new Square(folder);
  }

  private String roads(String... features) {
    return "landscape.roads=" + square.shapes(features);
  }

  private static boolean isPassed(Wanderers run) {
    return run.movement().canReach(run.cellAtKm(0.1, 10.1), run.cellAtKm(19.9, 10.1), 100);
  }

  @Test
  void aFenceHoldsHoweverItLiesOnTheCells() {
    String closed = square.table("permeability", "main,0");
    for (String fence :
        List.of(
            NORTH_SOUTH, // along the cells' edges
            "main LINESTRING (10.25 0, 10.25 20)", // through their centres
            "main LINESTRING (0 0, 20 20)", // through their corners and centres
            "main LINESTRING (10 0.3, 10 19.7)", // clipped short of the outermost centres
            "main MULTILINESTRING ((5 -3, 10.25 10.25), (10.25 10.25, 7 10.25, 16 23))")) {
      Wanderers run = square.run(roads(fence), closed, "animals=5");
      assertThat(isPassed(run)).as(fence).isFalse();
      assertThat(run.movement().roadCrossings()).as(fence).isZero();
      assertThat(run.movement().hasBarriers()).isTrue();
    }
    assertThat(isPassed(square.start(roads("main LINESTRING (10 0.5, 10 20)"), closed))).isTrue();
  }

  @Test
  void aSlantingRoadOfARasterIsCrossedOnceWhateverTheCells() {
    String road = "landscape.roads=" + square.raster(250, (x, y) -> x == y ? 1 : 0);
    for (String cells : List.of("cell_m=125", "cell_m=250", "cell_m=1000")) {
      assertThat(isPassed(square.start(road, cells, square.table("permeability", "1,0"))))
          .isFalse();
      Wanderers run = square.start(road, cells, square.table("death_per_crossing", "1,0.999999"));
      assertThat(run.walkers).noneMatch(walker -> walker.walkKm(2000));
      assertThat(run.walkers)
          .allMatch(w -> run.grid.centre(w.cell()).x - run.grid.centre(w.cell()).y <= 1000);
    }
  }

  @Test
  void everyPassageFromSideToSideIsOneCrossingAndMayKill() {
    // The same line twice is one road.
    Wanderers run =
        square.start(
            roads(NORTH_SOUTH, NORTH_SOUTH),
            square.table("death_per_crossing", "main,0.1"),
            "animals=1000");
    long sideChanges = 0;
    for (Walker walker : run.walkers) {
      var unused = walker.walkKm(200);
      int[] path = walker.path();
      for (int i = 1; i < path.length; i++) {
        sideChanges += (run.eastKm(path[i - 1]) < 10) != (run.eastKm(path[i]) < 10) ? 1 : 0;
      }
    }
    assertThat(run.movement().roadCrossings()).isEqualTo(sideChanges);
    assertThat((double) run.movement().roadDeaths() / sideChanges).isCloseTo(0.1, within(0.015));
  }

  @Test
  void aLessPermeableRoadIsCrossedLess() {
    String road = roads(NORTH_SOUTH);
    long[] crossings =
        List.of("1", "0.4", "0.1").stream()
            .map(p -> square.run(road, square.table("permeability", "main," + p), "animals=50"))
            .mapToLong(run -> run.movement().roadCrossings())
            .toArray();
    assertThat((double) crossings[1] / crossings[0]).isBetween(0.4, 0.6);
    assertThat((double) crossings[2] / crossings[0]).isBetween(0.1, 0.2);
  }

  @Test
  void aClassThatIsLeftOutChangesNoWalk() {
    Wanderers none = square.run();
    Wanderers track =
        square.run(
            roads("track LINESTRING (10 0, 10 20)", "main LINESTRING (0.1 0, 0.1 0.1)"),
            square.table("resident_survival", "Main,0.5"));
    assertThat(track.walkers.stream().map(Walker::cell))
        .containsExactlyElementsOf(none.walkers.stream().map(Walker::cell).toList());
    assertThat(square.inputs.notes()).anyMatch(note -> note.endsWith("have no effect: track."));
  }

  @Test
  void aCrossingOpensARoadAndMakesItSafeThereAlone() {
    String gate = "landscape.crossings=" + square.shapes("a POINT (10 15)");
    Wanderers run =
        square.start(
            roads(NORTH_SOUTH), gate, square.table("permeability,death_per_crossing", "main,0,1"));
    for (Walker walker : run.walkers) {
      assertThat(walker.walkKm(1000)).isTrue();
      int[] path = walker.path();
      for (int i = 1; i < path.length; i++) {
        if ((run.eastKm(path[i - 1]) < 10) != (run.eastKm(path[i]) < 10)) {
          assertThat(run.grid.centre(path[i]).y).isBetween(14_000.0, 16_000.0);
        }
      }
    }
    assertThat(run.movement().roadCrossings()).isPositive();
  }

  @Test
  void aCrossingSmallerThanACellWorksAndOneOffTheRoadIsPointedOut() {
    String gates =
        square.shapes("a POLYGON ((9.99 3, 10.01 3, 10.01 3.02, 9.99 3))", "b POINT (3 3)");
    Wanderers run =
        square.start(
            roads(NORTH_SOUTH),
            "landscape.crossings=" + gates,
            square.table("permeability", "main,0"));
    assertThat(isPassed(run)).isTrue();
    assertThat(square.inputs.notes())
        .anyMatch(
            note ->
                note.matches(
                    "Warning: Crossing 2 of .* is on no road, so it has no effect. Move.*"));
  }

  @Test
  void eachClassInAResidentsGroundMultipliesItsSurvivalOnce() {
    Wanderers run =
        square.start(
            "dispersal.kind=jump",
            roads("main LINESTRING (10.1 0, 10.1 20)", "minor LINESTRING (0 5.1, 20 5.1)"),
            "landscape.crossings=" + square.shapes("a POLYGON ((9 16, 11 16, 11 20, 9 20, 9 16))"),
            square.table("resident_survival", "main,0.33", "minor,0.9"));
    int main = run.cellAtKm(10.1, 12);
    int minor = run.cellAtKm(3, 5.1);
    assertThat(yearlySurvival(run, main, main + run.grid.columns())).isCloseTo(0.33, within(0.025));
    assertThat(yearlySurvival(run, main, minor)).isCloseTo(0.33 * 0.9, within(0.025));
    assertThat(yearlySurvival(run, main + 1, run.cellAtKm(10.1, 18))).isEqualTo(1);
    assertThat(run.movement().roadsideCells(new int[] {main + 1, minor})).containsExactly(minor);
  }

  private static double yearlySurvival(Wanderers run, int... cells) {
    Movement movement = run.movement();
    return IntStream.range(0, 3000)
            .filter(
                i ->
                    IntStream.range(0, 12)
                        .noneMatch(m -> movement.killsResident(IntStream.of(cells))))
            .count()
        / 3000.0;
  }

  @Test
  void foodRisesWithDistanceFromEachClassWhetherItWasThereOrIsBuilt() {
    String main = square.shapes("main LINESTRING (10.1 0, 10.1 20)");
    String minor = square.shapes("minor LINESTRING (0 5.1, 20 5.1)");
    var setup =
        Square.setup(
            "landscape.roads=" + minor,
            "months=1",
            square.table("depletion_km", "main,5", "minor,2"));
    String built = "kind=road; year=0; layer=" + main;
    Wanderers run = square.start(Events.added(setup, built, built));
    int cell = run.cellAtKm(12.1, 6.1);
    assertThat(run.food[cell]).isEqualTo(1.0 / 2);
    var unused = run.runToEnd();
    assertThat(run.food[cell]).isCloseTo(1.0 / 2 * 2 / 5, within(1e-12));
    assertThat(run.food[run.cellAtKm(1, 15)]).isEqualTo(1);
  }

  @Test
  void eventsBuildAFenceAndThenAGate() {
    var setup =
        Events.added(
            Square.setup("months=25", "animals=1", square.table("permeability", "main,0")),
            "kind=road; year=1; layer=" + square.shapes(NORTH_SOUTH),
            "kind=crossing; year=2; layer=" + square.shapes("a POINT (10 10)"));
    Wanderers run = square.start(setup);
    for (int month = 1; month <= 25; month++) {
      run.schedule.step(run);
      assertThat(isPassed(run)).isEqualTo(month <= 12 || month == 25);
    }
  }

  @Test
  void aCrossingIsCheckedAgainstTheRoadsThatEventsWillBuild() {
    var fence =
        Events.added(
            Square.setup("months=13", "animals=1", square.table("permeability", "main,0")),
            "kind=road; year=1; layer=" + square.shapes(NORTH_SOUTH));
    String onIt = square.shapes("a POINT (10 10)");
    String oldRoad = roads("main LINESTRING (2 0, 2 20)");
    assertThat(warnings(fence.with("landscape.crossings=" + onIt, oldRoad))).isEmpty();
    assertThat(warnings(Events.added(fence, "kind=crossing; year=0; layer=" + onIt))).isEmpty();
    assertThat(warnings(fence.with("landscape.crossings=" + square.shapes("a POINT (3 3)"))))
        .singleElement()
        .asString()
        .contains("is on no road");
  }

  private List<String> warnings(Setup<Wanderers.Keys> setup) {
    Wanderers run = square.start(setup);
    var unused = run.runToEnd();
    List<String> all = new ArrayList<>(Warnings.among(square.inputs.notes()));
    all.addAll(run.raisedWarnings().values());
    return all;
  }

  private void assertRefused(String words, String... settings) {
    assertThatThrownBy(() -> square.start(settings))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(words.split("\\|", -1));
  }

  @Test
  void badInputIsRefusedWithItsPlaceAndCure() {
    String zero = square.raster(250, (x, y) -> x == 0.625 && y == 19.625 ? 0 : 5);
    assertRefused(
        "landscape.resistance|row 2, column 3|not above 0|nodata", "landscape.resistance=" + zero);
    assertRefused(
        "the value -2 is not above 0", "landscape.resistance=" + square.raster(500, (x, y) -> -2));
    assertRefused(
        ".csv|class 5 is 0|must be above 0",
        "landscape.resistance=" + zero,
        "landscape.resistance_table=" + square.write("csv", "class,resistance\n0,1\n5,0\n"));
    String table = square.table("permeability", "main,0.4", "minor,1");
    assertRefused(
        "landscape.roads|does not overlap|projection",
        roads("main LINESTRING (900 0, 900 20)"),
        table);
    assertRefused(
        "landscape.roads|no road lies on the landscape",
        roads("main LINESTRING (22 0, 22 20)"),
        table);
    assertRefused("no road lies on", "landscape.roads=" + square.raster(500, (x, y) -> 0), table);
    assertRefused("feature 1 is a Point|lines are needed", roads("main POINT (5 5)"), table);
    assertRefused(
        "no attribute \"klass\"|Did you mean class",
        roads(NORTH_SOUTH) + "#attribute=klass",
        table);
    assertRefused(
        "landscape.crossings|no crossing lies",
        "landscape.crossings=" + square.shapes("a POINT (25 5)"));
    assertRefused(
        "line 2, column permeability|40 is not from 0 to 1",
        square.table("permeability", "main,40"));
    assertRefused("line 3|has a row already", square.table("permeability", "main,1", "MAIN,0"));
    assertRefused(
        "Did you mean death_per_crossing",
        square.table("permeability,deaths_per_crosing", "main,1,0"));
    assertRefused("cannot be negative", square.table("depletion_km", "main,-1"));
  }

  @Test
  void settingsThatDoNothingAreWarnedOf() {
    square.start(roads(NORTH_SOUTH));
    square.start(roads(NORTH_SOUTH), "dispersal.kind=jump", square.table("permeability", "main,0"));
    assertThat(square.inputs.notes())
        .anyMatch(note -> note.matches("Warning: .*landscape.road_table is not set.*main."))
        .anyMatch(note -> note.matches("Warning: permeability .* dispersers jump.*"));
  }
}
