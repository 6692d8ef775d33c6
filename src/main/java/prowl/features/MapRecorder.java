package prowl.features;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import prowl.engine.RunOutput;
import prowl.engine.Simulation;
import prowl.landscape.Grid;
import prowl.life.LifeListener;
import prowl.movement.Movement;
import prowl.movement.Walking;
import prowl.scenario.Occupied;
import prowl.support.BadInput;

/**
 * Notes which cells residents hold at the end of each year after burn-in. A run that ends early
 * keeps its last state for the years that are left, so an extinct population holds nothing in them.
 * A run too short for a whole year counts its last step.
 */
final class MapRecorder implements LifeListener {
  private final Simulation<?> run;
  private @Nullable Grid grid;
  private BitSet held = new BitSet();
  private int years;

  /**
   * Few cells change hands in a year, so only those are visited: the count of years is taken off
   * when a cell is won, and added when it is lost. That leaves the years for which it was held.
   */
  private int[] yearsHeld = {};

  MapRecorder(Simulation<?> run) {
    this.run = run;
  }

  @Override
  public void stepEnded() {
    if (run.step() == 0) {
      begin();
    }
    int sinceBurnIn = run.step() - run.burnInSteps();
    if (grid != null && sinceBurnIn > 0 && sinceBurnIn % run.stepsPerYear() == 0) {
      countYears(1);
    }
  }

  private void begin() {
    try {
      grid = ((Occupied) run).occupancyGrid();
    } catch (BadInput e) {
      run.raiseWarning("record_maps", "There are no maps across runs. " + e.getMessage());
    }
    if (grid != null) {
      yearsHeld = new int[grid.cells()];
      run.output().atEnd(new Storing(this));
      if (run instanceof Walking walking) {
        walking.movement().countByCell();
      }
    }
  }

  private void countYears(int count) {
    BitSet now = new BitSet(yearsHeld.length);
    ((Occupied) run).markHeldCells(now);
    changeTo(now);
    years += count;
  }

  private void changeTo(BitSet now) {
    held.xor(now);
    long[] changed = held.toLongArray();
    for (int word = 0; word < changed.length; word++) {
      for (long bits = changed[word]; bits != 0; bits &= bits - 1) {
        int cell = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        yearsHeld[cell] += now.get(cell) ? -years : years;
      }
    }
    held = now;
  }

  private record Storing(MapRecorder recorder) implements RunOutput.Ending {
    @Override
    public void runEnded() {
      recorder.store();
    }
  }

  private void store() {
    int planned = (run.plannedSteps() - run.burnInSteps()) / run.stepsPerYear();
    int left = Math.max(run.hasEnded() ? planned : 0, 1) - years;
    if (left > 0) {
      countYears(left);
    }
    changeTo(new BitSet());
    Occupied map = (Occupied) run;
    for (int cell = 0; cell < yearsHeld.length; cell++) {
      if (yearsHeld[cell] == 0 && !map.isMapped(cell)) {
        yearsHeld[cell] = CellCounts.OFF_THE_MAP;
      }
    }
    Movement movement = run instanceof Walking walking ? walking.movement() : null;
    int[] passages = movement == null ? null : movement.passages();
    int[] roadDeaths = movement == null ? null : movement.roadDeathsByCell();
    CellCounts counts =
        new CellCounts(
            Objects.requireNonNull(grid),
            map.mapCaption(),
            years,
            RunLengthCounts.of(yearsHeld),
            RunLengthCounts.of(passages),
            RunLengthCounts.of(roadDeaths));
    run.output().file(CellCounts.PART, counts::write);
  }
}
