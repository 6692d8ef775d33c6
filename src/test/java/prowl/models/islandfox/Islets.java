package prowl.models.islandfox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import prowl.engine.Run;
import prowl.engine.Setup;
import prowl.landscape.Generators;
import prowl.landscape.Grid;
import prowl.landscape.Raster;
import prowl.models.islandfox.Vegetation.Group;
import prowl.support.Inputs;

/** Square islands of 70 m cells, small enough to work through by hand. */
final class Islets {
  static final int SIDE = 100;
  static final Grid GRID = Grid.of(SIDE, SIDE, 70);
  static final IntToDoubleFunction MIXED = cell -> Group.MIXED.code;
  static final Setup<IslandFoxParameters> SANTA_CRUZ = Setup.of(new IslandFoxModel());

  /** So that the bundled island is built once for all tests. */
  static final Inputs INPUTS = new Inputs();

  private Islets() {}

  static int cell(int column, int row) {
    return GRID.cell(column, row);
  }

  /** A started run in mixed vegetation, with no foxes and no eagles. */
  static IslandFox world(String... settings) {
    return world(MIXED, List.of(), settings);
  }

  static IslandFox world(
      IntToDoubleFunction groups, List<EagleTerritory> eagles, String... settings) {
    Vegetation vegetation = new Vegetation(Raster.of(GRID, groups));
    Island island = new Island(vegetation, Generators.uniform(GRID, 1), eagles, "");
    var setup =
        SANTA_CRUZ
            .with("founders.females=0", "founders.males=0", "fox.death_probability=0")
            .with(settings);
    IslandFox world = new IslandFox(new Run<>(setup, new Inputs(), 1), island);
    world.start();
    return world;
  }

  /** The same with one newborn founder, since the schedule of an empty island does not run. */
  static IslandFox running(List<EagleTerritory> eagles, String... settings) {
    List<String> all = new ArrayList<>(List.of("founders.females=1", "founders.max_age_weeks=0"));
    all.addAll(List.of(settings));
    return world(MIXED, eagles, all.toArray(String[]::new));
  }

  static void stepTo(IslandFox world, int step) {
    while (world.step() < step) {
      assertThat(world.schedule.step(world)).isTrue();
    }
  }
}
