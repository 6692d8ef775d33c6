package prowl.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Checkpoint;
import prowl.engine.Models;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.figure.Layer;
import prowl.landscape.Grid;
import prowl.support.Inputs;
import prowl.testing.Events;

class WalkTest {
  @TempDir Path folder;
  private Square square;

  @BeforeEach
  void layOut() {
    square = new Square(folder);
  }

  private static double lengthKm(Grid grid, int[] path) {
    return IntStream.range(1, path.length)
        .mapToDouble(i -> grid.centre(path[i - 1]).distance(grid.centre(path[i])) / 1000)
        .sum();
  }

  @Test
  void holdingDirectionFor1800MetresIsRangeShiftersPersistenceOfFiveAt250() {
    assertThat(strength(Persistence.ofCells(1.8 / 0.25))).isCloseTo(5, within(0.3));
    assertThat(strength(Persistence.ofCells(0))).isEqualTo(1);
  }

  @Test
  void walksAddUpToTheDistanceAskedEvenIfEachIsShorterThanACell() {
    Wanderers run = square.start("cell_m=2000");
    Walker walker = run.walkers.get(0);
    double km = 0;
    for (int i = 0; i < 1000; i++) {
      assertThat(walker.walkKm(0.3)).isTrue();
      km += lengthKm(run.grid, walker.path());
    }
    assertThat(km).isBetween(300.0, 300 + 2 * Math.sqrt(2));
  }

  @Test
  void walkersSpreadAsFarOverCellsOfAnySize() {
    // A path of x = 10 km that holds its direction for L = 0.5 km ends 2L(x - L) = 9.5 km2 away.
    for (int cellM : new int[] {50, 100, 200}) {
      Wanderers run = square.start("cell_m=" + cellM, "dispersal.persistence_km=0.5");
      int middle = run.cellAtKm(10, 10);
      double squared = 0;
      for (int i = 0; i < 3000; i++) {
        Walker walker = run.movement().walker(middle);
        var unused = walker.walkKm(10);
        squared +=
            Math.pow(Reachability.cellsApart(run.grid, middle, walker.cell()) * cellM / 1000, 2);
      }
      assertThat(squared / 3000).isCloseTo(9.5, withinPercentage(7));
    }
  }

  @Test
  @Tag("slow")
  void halvingTheCellsMovesArrivalsAndRoadDeathsLittle() {
    // Farmland from 8 to 12 km east, with a corridor 1 km wide through it, and then a highway.
    String resistance =
        square.raster(500, (x, y) -> x > 8 && x < 12 && !(y > 14 && y < 15) ? 100 : 1);
    String road = square.shapes("main LINESTRING (13 -1, 15 9, 14 21)");
    String table = square.table("permeability,death_per_crossing", "main,0.4,0.1");
    double[] arrivals = new double[3];
    double[] deaths = new double[3];
    for (int size = 0; size < 3; size++) {
      Wanderers run =
          square.start(
              "cell_m=" + (500 >> size),
              "animals=8000",
              "landscape.resistance=" + resistance,
              "landscape.roads=" + road,
              table);
      for (Walker walker : run.walkers) {
        boolean alive = walker.walkKm(250, cell -> run.eastKm(cell) > 18);
        arrivals[size] += alive && run.eastKm(walker.cell()) > 18 ? 1 : 0;
      }
      deaths[size] = (double) run.movement().roadDeaths();
    }
    for (int size = 1; size < 3; size++) {
      assertThat(arrivals[size]).isCloseTo(arrivals[size - 1], withinPercentage(15));
      assertThat(deaths[size]).isCloseTo(deaths[size - 1], withinPercentage(15));
    }
  }

  @Test
  void aSlantingWallOfNodataOneCellThickIsNeverPassed() {
    String wall = square.raster(500, (x, y) -> x + y == 20 ? Double.NaN : 1);
    Wanderers run = square.start("landscape.resistance=" + wall);
    IntPredicate beyond = cell -> run.grid.centre(cell).x + run.grid.centre(cell).y >= 20_000;
    for (Walker walker : run.walkers) {
      assertThat(walker.walkKm(2000)).isTrue();
      assertThat(IntStream.of(walker.path()).anyMatch(beyond)).isFalse();
    }
    int near = run.cellAtKm(9.75, 9.75);
    assertThat(run.movement().isOpen(near, run.cellAtKm(10.25, 10.25))).isFalse();
    assertThat(run.movement().canReach(near, run.cellAtKm(10.25, 10.25), 1000)).isFalse();
    assertThat(run.movement().canReach(near, run.cellAtKm(1, 1))).isTrue();
    assertThat(run.movement().hasBarriers()).isTrue();
  }

  @Test
  void aWayRoundAWallCountsOnlyIfItIsNear() {
    String wall = square.raster(500, (x, y) -> x == 10.25 && y < 15 ? Double.NaN : 1);
    Wanderers run = square.start("landscape.resistance=" + wall);
    assertThat(run.movement().canReach(run.cellAtKm(9, 14), run.cellAtKm(11, 14))).isTrue();
    assertThat(run.movement().canReach(run.cellAtKm(9, 5), run.cellAtKm(11, 5))).isFalse();
    assertThat(run.movement().canReach(run.cellAtKm(9, 5), run.cellAtKm(11, 5), 11)).isTrue();
  }

  @Test
  void anAnimalThatIsWalledInStaysWhereItIs() {
    String pen = square.raster(500, (x, y) -> x == 2.25 && y == 10.25 ? 1 : Double.NaN);
    Wanderers run = square.run("landscape.resistance=" + pen);
    assertThat(run.walkers).hasSize(20).allMatch(w -> w.cell() == run.cellAtKm(2.1, 10.1));
    assertThat(run.movement().steps()).isZero();
  }

  @Test
  void aResistanceEventOpensACorridorInItsYearAndInItsOwnRunAlone() {
    String wall = square.raster(500, (x, y) -> x > 9 && x < 11 ? Double.NaN : 1);
    String corridor = square.shapes("a POLYGON ((8 9, 12 9, 12 11, 8 11, 8 9))");
    var setup = Square.setup("landscape.resistance=" + wall, "months=24");
    Wanderers run =
        square.start(Events.added(setup, "kind=resistance; year=1; value=1; area=" + corridor));
    IntStream.range(0, 12).forEach(month -> run.schedule.step(run));
    assertThat(run.walkers).noneMatch(walker -> run.eastKm(walker.cell()) > 9);
    var unused = run.runToEnd();
    assertThat(run.walkers).anyMatch(walker -> run.eastKm(walker.cell()) > 11);
    assertThat(square.start(setup).movement().isWalkable(run.cellAtKm(10, 10))).isFalse();
  }

  @Test
  void aSlantingCorridorNarrowerThanACellStillLeadsThrough() {
    String wall = square.raster(500, (x, y) -> x > 6 && x < 14 ? Double.NaN : 1);
    String strip = square.shapes("a POLYGON ((5 3, 15 16, 15 16.1, 5 3.1, 5 3))");
    var setup = Square.setup("landscape.resistance=" + wall, "months=1");
    Wanderers run =
        square.start(Events.added(setup, "kind=resistance; year=0; value=1; area=" + strip));
    var unused = run.runToEnd();
    assertThat(run.movement().canReach(run.cellAtKm(1, 1), run.cellAtKm(19, 19))).isTrue();
  }

  @Test
  void groundThatIsScaledUpIsAvoided() {
    String east = square.shapes("a POLYGON ((10 0, 20 0, 20 20, 10 20, 10 0))");
    var setup = Square.setup("animals=200", "months=4");
    Wanderers open = square.start(setup);
    Wanderers hard =
        square.start(Events.added(setup, "kind=resistance; year=0; scale=100; area=" + east));
    assertThat(shareInTheEast(open)).isBetween(0.4, 0.6);
    assertThat(shareInTheEast(hard)).isLessThan(0.1);
  }

  private static double shareInTheEast(Wanderers run) {
    var unused = run.runToEnd();
    return run.walkers.stream().filter(w -> run.eastKm(w.cell()) > 10).count() / 200.0;
  }

  @Test
  void aCheckpointGoesOnAsTheRunWouldHaveAndKeepsItsCountsAndTracks() throws IOException {
    String road = square.shapes("main LINESTRING (10 -1, 10 21)");
    var setup =
        Events.added(
            Setup.preset(Models.find("tiger-territory"), "planning")
                .with(
                    "months=72",
                    "landscape.crs=local",
                    "landscape.prey=" + square.raster(500, (x, y) -> 20),
                    "founders.females=8",
                    "founders.males=4",
                    square.table("death_per_crossing", "main,0.05")),
            "kind=road; year=3; layer=" + road);
    Simulation<?> run = setup.create(square.inputs, 7);
    Movement unbroken = ((Walking) run).movement();
    run.watch();
    unbroken.countByCell();
    run.start();
    IntStream.range(0, 34).forEach(month -> run.schedule.step(run));
    Checkpoint.save(run, folder.resolve("run.checkpoint"));
    Simulation<?> copy =
        Checkpoint.open(folder.resolve("run.checkpoint"), new Inputs()).simulation();
    var unused = run.runToEnd();
    unused = copy.runToEnd();

    Movement resumed = ((Walking) copy).movement();
    assertThat(resumed.passages()).isEqualTo(unbroken.passages());
    assertThat(IntStream.of(resumed.passages()).sum()).isEqualTo(unbroken.steps());
    assertThat(IntStream.of(resumed.roadDeathsByCell()).sum())
        .isEqualTo(unbroken.roadDeaths())
        .isPositive();
    assertThat(resumed.layers()).extracting(Layer::name).containsExactly("roads", "tracks");
    assertThat(((Layer.Marks) resumed.layers().get(1)).marks()).isNotEmpty();
  }

  /** How many times less likely each turn of 45 degrees is. A right angle is two of them. */
  private static double strength(Persistence persistence) {
    return Math.sqrt(persistence.chance(0, 0) / persistence.chance(0, 2));
  }
}
