package prowl.movement;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prowl.engine.Simulation;
import sim.util.IntBag;

/** A run's counts of steps, crossings and road deaths, and its latest tracks if it is watched. */
final class MovementCounts implements Serializable {
  /** More would hide the map. */
  private static final int TRACKS_KEPT = 10;

  private final Simulation<?> simulation;
  private final ArrayDeque<Track> tracks = new ArrayDeque<>();
  private final IntBag deathCells = new IntBag();

  long steps;
  long crossings;
  int @Nullable [] passagesByCell;

  /** One walk, and the step of the model in which it was made. */
  static final class Track implements Serializable {
    final int step;
    final int[] cells;

    Track(int step, int[] cells) {
      this.step = step;
      this.cells = cells;
    }
  }

  MovementCounts(Simulation<?> simulation) {
    this.simulation = simulation;
  }

  void addCrossing() {
    crossings++;
  }

  void addDeath(int cell) {
    deathCells.add(cell);
  }

  long deaths() {
    return deathCells.size();
  }

  int[] deathsByCell(int cells) {
    int[] deaths = new int[cells];
    for (int i = 0; i < deathCells.size(); i++) {
      deaths[deathCells.get(i)]++;
    }
    return deaths;
  }

  void addWalk(int[] path) {
    steps += path.length - 1;
    if (passagesByCell != null) {
      for (int i = 1; i < path.length; i++) {
        passagesByCell[path[i]]++;
      }
    }
    if (simulation.isWatched() && path.length > 1) {
      if (tracks.size() == TRACKS_KEPT) {
        tracks.removeFirst();
      }
      tracks.addLast(new Track(simulation.step(), path));
    }
  }

  /** The latest walks of the past year. */
  List<Track> recentTracks() {
    int since = simulation.step() - simulation.stepsPerYear();
    return tracks.stream().filter(track -> track.step > since).toList();
  }
}
