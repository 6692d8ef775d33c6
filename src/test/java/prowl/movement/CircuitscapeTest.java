package prowl.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineString;
import prowl.landscape.Grid;
import prowl.landscape.Polygons;
import prowl.landscape.Raster;
import prowl.landscape.io.GisFiles;
import prowl.support.InputFile;
import prowl.support.Inputs;

/**
 * The walk against Circuitscape's own answers. Each check is made exactly, from the chances of a
 * step, or by walking, or both.
 */
class CircuitscapeTest {
  private static final Path CASES = Path.of("src/test/resources/prowl/movement/circuitscape");
  private static final double R = 10.77510699;
  private static final int ONE = 0;
  private static final int TWO = 9;
  private static final int EIGHT = 55;
  private static final Persistence FORGETFUL = Persistence.ofCells(0);

  private final Terrain four = terrain(read("sgVerify4_cellmap.asc"), false);

  private static Raster read(String name) {
    return (Raster) GisFiles.read(InputFile.of(CASES.resolve(name)), new Inputs());
  }

  /** Cells are 1 km. For four neighbours, a post at each corner of a cell stops the diagonals. */
  private static Terrain terrain(Raster map, boolean diagonals, Road... others) {
    Grid grid = Grid.of(map.grid().columns(), map.grid().rows(), 1000);
    float[] resistance = new float[grid.cells()];
    List<LineString> posts = new ArrayList<>();
    for (int cell = 0; cell < resistance.length; cell++) {
      resistance[cell] = (float) map.get(cell);
      double x = grid.centre(cell).x + 500;
      double y = grid.centre(cell).y + 500;
      if (!diagonals) {
        posts.add((LineString) Polygons.rectangle(x - 9, y - 7, x + 9, y + 7).getBoundary());
      }
    }
    List<Road> roads = new ArrayList<>(List.of(others));
    roads.add(Road.ofLines(new RoadClass("post", 0, 0, 1, 0), posts, grid, new BitSet()));
    return new Terrain(grid, resistance, new Roads(grid, roads, List.of()));
  }

  private static WalkContext walks(Terrain terrain, Persistence persistence) {
    return new WalkContext(
        terrain,
        persistence,
        new MovementRandom(1),
        new MovementCounts(Square.setup().create(new Inputs(), 1)));
  }

  private static double conductanceAt(Terrain terrain, int cell) {
    return IntStream.range(0, 8)
        .mapToDouble(d -> terrain.conductance(cell, d) / Directions.length(d))
        .sum();
  }

  /** The chance of each next move: wished and made at once, or picked after being turned back. */
  private static double[] chances(Terrain terrain, Persistence persistence, int cell, int heading) {
    double[] chances = new double[8];
    double turnedBack = 1;
    for (int d = 0; d < 8; d++) {
      chances[d] = persistence.chance(heading, d) * terrain.ease(cell, d);
      turnedBack -= chances[d];
    }
    double all = conductanceAt(terrain, cell);
    for (int d = 0; d < 8 && all > 0; d++) {
      chances[d] += turnedBack * terrain.conductance(cell, d) / Directions.length(d) / all;
    }
    return chances;
  }

  /**
   * The chance of reaching {@code goal} alive before {@code home}, from each cell and heading: the
   * solution of (I - Q) h = b, by repeated substitution.
   */
  private static double[][] arrivals(Terrain terrain, Persistence persistence, int home, int goal) {
    int headings = persistence == FORGETFUL ? 1 : 8;
    double[][] h = new double[terrain.grid.cells()][headings];
    double[][][] q = new double[h.length][headings][];
    int[] cells = IntStream.range(0, h.length).filter(terrain::isWalkable).toArray();
    for (int cell : cells) {
      for (int heading = 0; heading < headings; heading++) {
        h[goal][heading] = 1;
        q[cell][heading] = chances(terrain, persistence, cell, heading);
        for (int d = 0; d < 8; d++) {
          RoadClass road = terrain.roads.crossedBy(cell, d);
          q[cell][heading][d] *= road == null ? 1 : 1 - road.deathPerCrossing();
        }
      }
    }
    double haste = headings == 1 ? 1.9 : 1;
    for (double change = 1; change > 1e-12; ) {
      change = 0;
      for (int cell : cells) {
        for (int heading = 0; heading < headings && cell != goal && cell != home; heading++) {
          double sum = 0;
          for (int d = 0; d < 8; d++) {
            double chance = q[cell][heading][d];
            sum += chance > 1e-15 ? chance * h[terrain.across(cell, d)][d % headings] : 0;
          }
          change = Math.max(change, Math.abs(sum - h[cell][heading]));
          h[cell][heading] += haste * (sum - h[cell][heading]);
        }
      }
    }
    return h;
  }

  /** The chance of reaching {@code to} before coming back to {@code from}. */
  private static double escape(Terrain terrain, int from, int to) {
    double[][] h = arrivals(terrain, FORGETFUL, from, to);
    double[] first = chances(terrain, FORGETFUL, from, 0);
    return IntStream.range(0, 8)
        .filter(d -> first[d] > 0)
        .mapToDouble(d -> first[d] * h[terrain.across(from, d)][0])
        .sum();
  }

  private static double effectiveResistance(Terrain terrain, int from, int to) {
    return 1 / (escape(terrain, from, to) * conductanceAt(terrain, from));
  }

  /** Walks until a cell passes the test, or the walker dies. */
  private static Walker walk(WalkContext walks, int from, IntPredicate end) {
    Walker walker = new Walker(walks, from);
    var unused = walker.walkKm(100_000, end);
    return walker;
  }

  private static double mean(int walks, IntToDoubleFunction outcome) {
    return IntStream.range(0, walks).mapToDouble(outcome).average().orElseThrow();
  }

  @Test
  void everyEffectiveResistanceOfCaseFourIsMet() throws IOException {
    Raster points = read("sgVerify4_points.asc");
    int pairs =
        checkResistances(
            four,
            "sgVerify4_resistances.out",
            name -> IntStream.range(0, 100).filter(c -> points.get(c) == name).sum(),
            true);
    assertThat(pairs).isEqualTo(15);
  }

  @Test
  void everyEffectiveResistanceOfCaseSeventeenIsMet() throws IOException {
    Raster map = read("sgVerify17_cellmap.asc");
    List<String> sites = Files.readAllLines(CASES.resolve("sgVerify17_sites.txt"));
    int pairs =
        checkResistances(
            terrain(withCornersOpen(map), true),
            "sgVerify17_resistances.out",
            name -> {
              String[] site = sites.get(name - 1).split(" ", -1);
              return map.grid().cellAt(Double.parseDouble(site[1]), Double.parseDouble(site[2]));
            },
            false);
    assertThat(pairs).isEqualTo(24);
  }

  /**
   * Circuitscape steps between two cells of nodata that meet at a corner, and Prowl does not. One
   * of each such pair becomes ground so hard that no walker enters it, which opens the diagonal.
   */
  private static Raster withCornersOpen(Raster map) {
    return Raster.of(
        map.grid(),
        cell -> {
          int x = map.grid().column(cell);
          int y = map.grid().row(cell);
          boolean pinches =
              IntStream.of(-1, 1)
                  .anyMatch(
                      side ->
                          Double.isNaN(map.get(x + side, y + 1))
                              && !Double.isNaN(map.get(x + side, y) + map.get(x, y + 1)));
          return !map.hasData(cell) && pinches ? 1e30 : map.get(cell);
        });
  }

  /** In case 4, -1 marks a pair with no path; in case 17, a pair that was not asked for. */
  private static int checkResistances(
      Terrain terrain, String file, IntUnaryOperator cellOf, boolean allAsked) throws IOException {
    List<String[]> rows =
        Files.readAllLines(CASES.resolve(file)).stream().map(l -> l.strip().split(" ")).toList();
    int pairs = 0;
    for (int i = 1; i < rows.size(); i++) {
      for (int j = i + 1; j < rows.size(); j++) {
        int from = cellOf.applyAsInt(Integer.parseInt(rows.get(0)[i]));
        int to = cellOf.applyAsInt(Integer.parseInt(rows.get(0)[j]));
        double expected = Double.parseDouble(rows.get(i)[j]);
        if (expected > 0) {
          assertThat(effectiveResistance(terrain, from, to))
              .isCloseTo(expected, withinPercentage(1e-4));
          pairs++;
        }
        if (allAsked) {
          assertThat(new Reachability(terrain, from, 100).includes(to)).isEqualTo(expected > 0);
        }
      }
    }
    return pairs;
  }

  @Test
  void aJourneyThereAndBackTakesResistanceTimesAllConductance() {
    double all =
        IntStream.range(0, 100)
            .filter(cell -> new Reachability(four, ONE, 100).includes(cell))
            .mapToDouble(cell -> conductanceAt(four, cell))
            .sum();
    assertThat(all).isCloseTo(92.788722, within(1e-6));
    WalkContext walks = walks(four, FORGETFUL);
    double steps =
        mean(
            1000,
            i ->
                walk(walks, ONE, cell -> cell == TWO).path().length
                    + walk(walks, TWO, cell -> cell == ONE).path().length
                    - 2);
    assertThat(steps).isCloseTo(999.81, within(3 * 630 / Math.sqrt(1000)));
  }

  @Test
  void theChanceOfGettingAwayIsOneOverResistanceTimesConductance() {
    assertThat(escape(four, ONE, TWO)).isCloseTo(0.069605, within(1e-6));
    WalkContext walks = walks(four, FORGETFUL);
    IntPredicate either = cell -> cell == ONE || cell == TWO;
    assertThat(mean(40_000, i -> walk(walks, ONE, either).cell() == TWO ? 1 : 0))
        .isCloseTo(0.069605, within(0.004));
  }

  @Test
  void theChanceOfReachingOnePointFirstIsTheVoltage() {
    Raster volts = read("sgVerify4_voltmap_1_2.asc");
    double[][] h = arrivals(four, FORGETFUL, ONE, TWO);
    for (int cell : volts.dataCells()) {
      assertThat(h[cell][0]).isCloseTo(volts.get(cell) / R, within(1e-5));
    }
    WalkContext walks = walks(four, FORGETFUL);
    IntPredicate either = cell -> cell == ONE || cell == TWO;
    assertThat(mean(10_000, i -> walk(walks, EIGHT, either).cell() == TWO ? 1 : 0))
        .isCloseTo(0.378774, within(0.015));
  }

  @Test
  @Tag("slow")
  void netCrossingsAreTheCurrent() {
    int count = 50_000;
    WalkContext walks = walks(four, FORGETFUL);
    int[][] net = new int[100][100];
    for (int i = 0; i < count; i++) {
      int[] path = walk(walks, ONE, cell -> cell == TWO).path();
      for (int step = 1; step < path.length; step++) {
        net[path[step - 1]][path[step]]++;
        net[path[step]][path[step - 1]]--;
      }
    }
    Raster current = read("sgVerify4_curmap_1_2.asc");
    for (int cell : current.dataCells()) {
      double through = IntStream.of(net[cell]).map(Math::abs).sum() / (double) count;
      assertThat(cell == ONE || cell == TWO ? through : through / 2)
          .isCloseTo(current.get(cell), within(0.02));
    }
  }

  @Test
  void withPersistenceAndDeathsArrivalsSolveTheChainOfCellsAndHeadings() {
    LineString line = (LineString) Polygons.rectangle(4000, -900, 90_000, 90_000).getBoundary();
    Road road =
        Road.ofLines(new RoadClass("main", 0.4, 0.1, 1, 0), List.of(line), four.grid, new BitSet());
    Terrain terrain = terrain(read("sgVerify4_cellmap.asc"), true, road);
    Persistence persistence = Persistence.ofCells(3);
    double[] byHeading = arrivals(terrain, persistence, Grid.OUTSIDE, TWO)[ONE];
    double exact = mean(8, heading -> byHeading[heading]);
    WalkContext walks = walks(terrain, persistence);
    assertThat(exact).isBetween(0.1, 0.9);
    assertThat(mean(20_000, i -> walk(walks, ONE, cell -> cell == TWO).cell() == TWO ? 1 : 0))
        .isCloseTo(exact, within(0.011));
  }
}
