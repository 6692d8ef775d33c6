package prowl.models.tigerterritory;

import static org.assertj.core.api.Assertions.assertThat;
import static prowl.models.tigerterritory.Worlds.SMALL;
import static prowl.models.tigerterritory.Worlds.female;
import static prowl.models.tigerterritory.Worlds.male;
import static prowl.models.tigerterritory.Worlds.pass;
import static prowl.models.tigerterritory.Worlds.start;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import prowl.engine.Setup;
import prowl.landscape.Grid;
import prowl.testing.Events;

/** What must hold after every month, on any map and under any events. */
class InvariantsTest {
  private static final List<String> MAPS = List.of("uniform", "random", "smoothed", "gradient");

  @Property(tries = 25, seed = "1")
  void holdEveryMonth(
      @ForAll @IntRange(min = 1) int seed,
      @ForAll @IntRange(max = 3) int map,
      @ForAll @IntRange(min = 1, max = 6) int mostFemales,
      @ForAll boolean disturbed) {
    Setup<TigerParameters> setup =
        SMALL.with("landscape.prey=" + MAPS.get(map), "male.most_females=" + mostFemales);
    if (disturbed) {
      setup =
          Events.added(
              setup,
              "kind=remove; from_year=1; share=0.1",
              "kind=release; from_year=0; count=6",
              "kind=habitat; from_year=3; to_year=5; scale=0.5",
              "kind=set; year=6; key=male.most_females; value=1");
    }
    TigerTerritory world = start(setup, seed);
    long expected = world.population();
    while (!world.hasEnded()) {
      pass(world, 1);
      expected += world.records().lastMonth().births - world.records().lastMonth().deaths;
      assertThat(world.population()).isEqualTo(expected + (long) world.outcome().value("released"));
      checkGround(world);
      checkPairs(world);
    }
  }

  private static void checkGround(TigerTerritory world) {
    BitSet held = new BitSet();
    for (Tigress female : world.females()) {
      if (female.isAdult()) {
        BitSet hers = new BitSet();
        double kg = 0;
        for (int cell : female.territory().cells()) {
          hers.set(cell);
          kg += world.landscape().preyKg(cell);
        }
        boolean sound =
            !hers.intersects(held)
                && hers.cardinality() == female.territory().size()
                && hers.stream().allMatch(c -> world.territories().at(c) == female.territory())
                && Math.abs(kg - female.territory().preyKg()) < 1e-6;
        assertThat(sound).as("one owner a cell, and her prey adds up").isTrue();
        held.or(hers);
        assertThat(isOnePiece(hers, world.landscape().grid())).isTrue();
      }
    }
    assertThat(
            IntStream.range(0, world.landscape().grid().cells())
                .allMatch(cell -> world.territories().isFree(cell) != held.get(cell)))
        .as("the dead hold no ground")
        .isTrue();
  }

  private static boolean isOnePiece(BitSet cells, Grid grid) {
    ArrayDeque<Integer> open = new ArrayDeque<>(List.of(cells.nextSetBit(0)));
    while (!open.isEmpty()) {
      int cell = open.pop();
      if (cell >= 0 && cells.get(cell)) {
        cells.clear(cell);
        open.add(grid.column(cell) > 0 ? cell - 1 : -1);
        open.add(grid.column(cell) < grid.columns() - 1 ? cell + 1 : -1);
        open.add(cell - grid.columns());
        open.add(cell + grid.columns());
      }
    }
    return cells.isEmpty();
  }

  private static void checkPairs(TigerTerritory world) {
    int held = 0;
    for (MaleTiger male : world.males()) {
      assertThat(male.females())
          .hasSizeLessThanOrEqualTo(world.parameters().male().mostFemales())
          .doesNotHaveDuplicates()
          .allMatch(female -> female.isAlive() && female.isAdult() && female.male == male);
      held += male.females().size();
    }
    assertThat(world.females().count(female -> female.male != null)).isEqualTo(held);
  }
}
