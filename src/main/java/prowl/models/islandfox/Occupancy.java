package prowl.models.islandfox;

import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Which cells hold a fox. Few do, and fewer hold several, so a cell takes only a bit. */
final class Occupancy implements Serializable {
  private static final long serialVersionUID = 1;

  private final BitSet occupied;
  private final BitSet shared;
  private final Map<Integer, Integer> othersOnCell = new HashMap<>();

  Occupancy(int cells) {
    occupied = new BitSet(cells);
    shared = new BitSet(cells);
  }

  void enter(int cell) {
    if (occupied.get(cell)) {
      shared.set(cell);
      othersOnCell.merge(cell, 1, Integer::sum);
    }
    occupied.set(cell);
  }

  void leave(int cell) {
    if (!shared.get(cell)) {
      occupied.clear(cell);
    } else if (othersOnCell.merge(cell, -1, Integer::sum) == 0) {
      othersOnCell.remove(cell);
      shared.clear(cell);
    }
  }

  boolean isEmpty(int cell) {
    return !occupied.get(cell);
  }
}
