package prowl.ecology;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import prowl.landscape.Grid;
import sim.util.IntBag;

/**
 * The search for {@link Territory#neighbours}. It lists the cells of others first and looks up
 * their owners afterwards, so that the processor can fetch many at once.
 */
final class Neighbours<H extends Serializable> {
  private final Territories<H> all;
  private final CellStates states;
  private final IntBag edge = new IntBag();

  /** The cells of others that it meets, and then their owners. */
  private final IntBag met = new IntBag();

  Neighbours(Territories<H> all) {
    this.all = all;
    states = all.states();
  }

  List<H> of(Territory<H> territory) {
    met.clear();
    territory.findEdge(edge);
    for (int i = 0; i < edge.numObjs; i++) {
      lookAround(edge.objs[i], territory);
    }
    int[] owners = met.objs;
    for (int i = 0; i < met.numObjs; i++) {
      owners[i] = all.ownerOf(met.objs[i]);
    }
    List<H> holders = new ArrayList<>();
    for (int i = 0; i < met.numObjs; i++) {
      if (i == 0 || owners[i] != owners[i - 1]) {
        H holder = all.numbered(owners[i]).holder();
        if (!holders.contains(holder)) {
          holders.add(holder);
        }
      }
    }
    return holders;
  }

  private void lookAround(int cell, Territory<H> territory) {
    for (int sides = states.outerSides(cell); sides != 0; sides = Sides.rest(sides)) {
      int beside = all.across(cell, Sides.first(sides));
      if (states.isHeld(beside)) {
        met.add(beside);
      }
    }
    // What lies past a corner beside an inner side meets another of its cells at a side.
    int edges = ~states.innerSides(cell);
    if ((edges & (Sides.WEST | Sides.EAST)) != 0 && (edges & (Sides.NORTH | Sides.SOUTH)) != 0) {
      lookPastCorners(cell, territory);
    }
  }

  private void lookPastCorners(int cell, Territory<H> territory) {
    Grid grid = all.landscape().grid();
    int column = grid.column(cell);
    int row = grid.row(cell);
    for (int x = column - 1; x <= column + 1; x += 2) {
      for (int y = row - 1; y <= row + 1; y += 2) {
        int corner = grid.cell(x, y);
        if (grid.contains(x, y) && states.isHeld(corner) && !territory.holds(corner)) {
          met.add(corner);
        }
      }
    }
  }
}
