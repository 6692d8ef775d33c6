package prowl.movement;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the walkers of one run have in common: the terrain, the random numbers and the counts. */
final class WalkContext implements Serializable {
  final Persistence persistence;
  final MovementRandom random;
  final MovementCounts counts;
  Terrain terrain;

  private transient int @Nullable [] scratch;

  WalkContext(
      Terrain terrain, Persistence persistence, MovementRandom random, MovementCounts counts) {
    this.terrain = terrain;
    this.persistence = persistence;
    this.random = random;
    this.counts = counts;
  }

  /** Room for a path of so many cells' widths. */
  int[] scratch(double length) {
    int needed = (int) Math.min(Math.max(0, length), Integer.MAX_VALUE - 10) + 2;
    if (scratch == null || scratch.length < needed) {
      scratch = new int[needed];
    }
    return scratch;
  }

  /** Each crossing of a road may kill. */
  boolean survivesMove(int cell, int direction) {
    RoadClass road = terrain.roads.crossedBy(cell, direction);
    if (road == null) {
      return true;
    }
    counts.addCrossing();
    boolean killed = random.happens(road.deathPerCrossing());
    if (killed) {
      counts.addDeath(terrain.across(cell, direction));
    }
    return !killed;
  }
}
