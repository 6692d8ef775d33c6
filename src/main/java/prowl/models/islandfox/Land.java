package prowl.models.islandfox;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.util.BitSet;
import sim.util.IntBag;

/** The cells that are not sea. Immutable. */
final class Land implements Serializable {
  private static final long serialVersionUID = 1;

  private final BitSet cells;
  private final int size;

  /** The land cells, counted in order, from shore to shore. */
  private final Stretches crossings;

  private final int[] seaBeforeCrossing;

  /** Keeps the set. */
  Land(BitSet cells) {
    this.cells = cells;
    IntBag bounds = new IntBag();
    IntBag sea = new IntBag();
    int land = 0;
    for (int from = cells.nextSetBit(0); from >= 0; ) {
      int to = cells.nextClearBit(from);
      bounds.add(land);
      sea.add(from - land);
      land += to - from;
      from = cells.nextSetBit(to);
    }
    bounds.add(land);
    size = land;
    crossings = new Stretches(bounds.toArray());
    seaBeforeCrossing = sea.toArray();
  }

  int size() {
    return size;
  }

  boolean has(int cell) {
    return cells.get(cell);
  }

  int randomCell(MersenneTwisterFast random) {
    int index = QuickDraws.below(size, random);
    return index + seaBeforeCrossing[crossings.holding(index)];
  }
}
