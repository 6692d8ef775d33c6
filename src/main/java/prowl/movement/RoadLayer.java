package prowl.movement;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import prowl.landscape.Grid;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** One file's roads, by class. Immutable. */
record RoadLayer(List<Road> roads) implements Serializable {
  /**
   * Reads lines or a raster of classes, once for a batch.
   *
   * @param ground the cells that are not barriers
   */
  static RoadLayer read(InputFile file, RoadTable table, Grid grid, BitSet ground, Inputs inputs) {
    return inputs.shared(
        RoadLayer.class,
        List.of(file, table, grid, ground),
        () -> new RoadReader(file, table, grid, ground, inputs).read());
  }

  boolean affectsWalkers() {
    return roads.stream().anyMatch(road -> road.kind.affectsWalkers());
  }
}
