package prowl.models.islandfox;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import prowl.landscape.Grid;

/** Numbered ranges that may overlap, and which of them hold each cell. Immutable. */
final class Ranges implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int BLOCK_CELLS = 32;

  /** Cells that lie in the same ranges form a zone. Zone 0 lies in none. */
  private final int[] zoneOfCell;

  /**
   * The zone of each block of cells that lie in one, and otherwise -1. On a large island this table
   * stays in the processor's cache, where the one above does not.
   */
  private final int[] zoneOfBlock;

  private final List<int[]> rangesOfZone;

  Ranges(Grid grid, List<BitSet> ranges) {
    zoneOfCell = new int[grid.cells()];
    rangesOfZone = new ArrayList<>(List.of(new int[0]));
    for (int range = 0; range < ranges.size(); range++) {
      overlay(range, ranges.get(range));
    }
    zoneOfBlock = new int[zoneOfCell.length / BLOCK_CELLS + 1];
    Arrays.setAll(zoneOfBlock, this::soleZone);
  }

  private Ranges(Ranges zones, List<int[]> rangesOfZone) {
    this.zoneOfCell = zones.zoneOfCell;
    this.zoneOfBlock = zones.zoneOfBlock;
    this.rangesOfZone = rangesOfZone;
  }

  /** The numbers of the ranges that hold a cell, rising. The array must not be changed. */
  int[] at(int cell) {
    int zone = zoneOfBlock[cell / BLOCK_CELLS];
    return rangesOfZone.get(zone >= 0 ? zone : zoneOfCell[cell]);
  }

  /** A copy in which {@code winners} says which of the ranges that meet on a cell keep it. */
  Ranges settled(UnaryOperator<int[]> winners) {
    return new Ranges(this, rangesOfZone.stream().map(winners).toList());
  }

  private int soleZone(int block) {
    int first = block * BLOCK_CELLS;
    int end = first + BLOCK_CELLS;
    boolean alike =
        end <= zoneOfCell.length
            && Arrays.equals(zoneOfCell, first, end - 1, zoneOfCell, first + 1, end);
    return alike ? zoneOfCell[first] : -1;
  }

  private void overlay(int range, BitSet cells) {
    int[] splitOff = new int[rangesOfZone.size()];
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      int zone = zoneOfCell[cell];
      if (splitOff[zone] == 0) {
        int[] before = rangesOfZone.get(zone);
        int[] after = Arrays.copyOf(before, before.length + 1);
        after[before.length] = range;
        splitOff[zone] = rangesOfZone.size();
        rangesOfZone.add(after);
      }
      zoneOfCell[cell] = splitOff[zone];
    }
  }
}
