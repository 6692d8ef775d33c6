package prowl.ecology;

import java.io.Serializable;

/**
 * What growth asks about each cell, packed into one number. On a large map most of the time goes in
 * waiting for memory, and one table is fetched sooner than five.
 */
final class CellStates implements Serializable {
  private static final long serialVersionUID = 1;

  // From the lowest bit: four inner sides, four open sides, two flags, and then the place.
  private static final int OPEN_SHIFT = 4;
  private static final int LISTED = 1 << 8;
  private static final int HELD = 1 << 9;
  private static final int PLACE_SHIFT = 10;

  /** A place is kept as what is left of it after dividing by this. */
  static final int PLACES = 1 << (Integer.SIZE - PLACE_SHIFT);

  private final int[] states;

  /** All free. Events change a map's prey but never its habitat, so the open sides last. */
  CellStates(PreyMap map) {
    states = new int[map.grid().cells()];
    for (int cell = 0; cell < states.length; cell++) {
      states[cell] = map.openSides(cell) << OPEN_SHIFT;
    }
  }

  /** The {@link Sides} of a cell that lead to habitat. */
  int openSides(int cell) {
    return (states[cell] >> OPEN_SHIFT) & Sides.ALL;
  }

  /** The {@link Sides} of a held cell that lead to more of the same territory. */
  int innerSides(int cell) {
    return states[cell] & Sides.ALL;
  }

  /** The {@link Sides} of a held cell that lead to habitat outside its territory. */
  int outerSides(int cell) {
    return openSides(cell) & ~innerSides(cell);
  }

  void toggleInnerSide(int cell, int side) {
    states[cell] ^= side;
  }

  boolean isHeld(int cell) {
    return (states[cell] & HELD) != 0;
  }

  void hold(int cell, int innerSides, int place) {
    states[cell] |= HELD | innerSides | (place << PLACE_SHIFT);
  }

  void free(int cell) {
    states[cell] &= LISTED | (Sides.ALL << OPEN_SHIFT);
  }

  /** Where a held cell stands in its territory's list, less any whole number of {@link #PLACES}. */
  int place(int cell) {
    return states[cell] >>> PLACE_SHIFT;
  }

  void setPlace(int cell, int place) {
    states[cell] = (states[cell] & ((1 << PLACE_SHIFT) - 1)) | (place << PLACE_SHIFT);
  }

  /** Whether a cell is among some {@link RankedCells}. */
  boolean isListed(int cell) {
    return (states[cell] & LISTED) != 0;
  }

  void toggleListed(int cell) {
    states[cell] ^= LISTED;
  }
}
