package prowl.movement;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One dispersing animal's place and heading. {@link Movement#walker} makes one.
 *
 * <p>At each step it draws a direction by its {@link Persistence}, and takes that move with the
 * chance that {@link Terrain#ease} gives. Otherwise it is turned back: it forgets its heading, and
 * picks among all its moves by their conductance. So persistence never carries it into ground that
 * it avoids, whatever the size of the cells. With no persistence, this is exactly the random walk
 * on Circuitscape's graph.
 */
public final class Walker implements Serializable {
  private final WalkContext context;
  private int cell;
  private int heading;

  /** How far the last walk went past its length, in cells. The next walk is that much shorter. */
  private double overshoot;

  private int[] path;

  Walker(WalkContext context, int cell) {
    this.context = context;
    this.cell = cell;
    heading = context.random.nextInt(Directions.COUNT);
    path = new int[] {cell};
  }

  /** Where it is, or where a road killed it. */
  public int cell() {
    return cell;
  }

  /** The cells of its latest walk in order, from where that began. It must not be changed. */
  public int[] path() {
    return path;
  }

  /**
   * Walks a path of so many km. An animal that is walled in stays where it is.
   *
   * @return false if a road killed it. The death is counted, and the model must carry it out
   */
  public boolean walkKm(double km) {
    return walk(km, null);
  }

  /** The same, but it stops at the first cell that it enters and that passes a test. */
  public boolean walkKm(double km, IntPredicate stopAt) {
    return walk(km, stopAt);
  }

  private boolean walk(double km, @Nullable IntPredicate stopAt) {
    Terrain terrain = context.terrain;
    Persistence persistence = context.persistence;
    MovementRandom random = context.random;
    double left = km / terrain.grid.cellSizeKm() - overshoot;
    int[] cells = context.scratch(left);
    int count = 0;
    int here = cell;
    int direction = heading;
    cells[count++] = here;
    boolean alive = true;
    while (left > 0 && alive) {
      long bits = random.nextBits();
      direction = persistence.next(direction, (int) bits);
      if (!terrain.isPlain(here, direction)) {
        if ((bits >>> 32) * 0x1p-32 >= terrain.ease(here, direction)) {
          direction = anyMove(terrain, here, random.nextDouble());
        }
        if (direction == Directions.NONE) {
          direction = heading;
          break;
        }
        alive = context.survivesMove(here, direction);
      }
      here = terrain.across(here, direction);
      cells[count++] = here;
      left -= Directions.length(direction);
      if (stopAt != null && alive && stopAt.test(here)) {
        break;
      }
    }
    cell = here;
    heading = direction;
    overshoot = Math.max(0, -left);
    path = Arrays.copyOf(cells, count);
    context.counts.addWalk(path);
    return alive;
  }

  /** Picks a move by its conductance over its length, or none if the cell is walled in. */
  private static int anyMove(Terrain terrain, int cell, double share) {
    double[] upTo = new double[Directions.COUNT];
    double total = 0;
    for (int direction = 0; direction < Directions.COUNT; direction++) {
      total += terrain.conductance(cell, direction) / Directions.length(direction);
      upTo[direction] = total;
    }
    for (int direction = 0; direction < Directions.COUNT; direction++) {
      if (share * total < upTo[direction]) {
        return direction;
      }
    }
    return Directions.NONE;
  }
}
