package prowl.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import prowl.engine.Measure;
import prowl.engine.Results.Moment;
import prowl.statistics.Tally;

/**
 * Measures through time across the runs of one point, at each recorded step and at the last that
 * any run reached. Every run counts at every one of those steps. One that has ended keeps its last
 * values, and its flows are 0. So a last row between recorded steps is never a step of its own,
 * where it would show only the runs that ended just then.
 */
final class Trajectories {
  private final class Step {
    final int number;
    final double year;
    final Tally[] tallies = tallies();

    Step(int number, double year) {
      this.number = number;
      this.year = year;
    }
  }

  private final List<Manifest.Column> measures;
  private final int every;
  private final List<Step> recorded = new ArrayList<>();

  /** What ended runs keep, by the index of the first recorded step after their end. */
  private final NavigableMap<Integer, Tally[]> kept = new TreeMap<>();

  /** The last rows of the runs that have gone furthest, and what all the others keep. */
  private Step furthest;

  private final Tally[] keptBeforeFurthest;
  private long furthestRuns;

  Trajectories(List<Manifest.Column> measures, int every) {
    this.measures = measures;
    this.every = every == 0 ? Integer.MAX_VALUE : every;
    furthest = new Step(0, 0);
    keptBeforeFurthest = tallies();
  }

  /** Adds a row of a run; its measures are {@code cells[columns[0]]}, and so on. */
  void add(int step, double year, double[] cells, int[] columns) {
    if (step % every == 0) {
      if (step / every == recorded.size()) {
        recorded.add(new Step(step, year));
      }
      Tally[] tallies = recorded.get(step / every).tallies;
      for (int i = 0; i < columns.length; i++) {
        tallies[i].add(cells[columns[i]]);
      }
    }
  }

  /** Says that the row just added was its run's last. */
  void end(int step, double year, double[] cells, int[] columns) {
    reach(step, year);
    furthestRuns += step == furthest.number ? 1 : 0;
    Tally[] later = kept.computeIfAbsent(step / every + 1, index -> tallies());
    for (int i = 0; i < columns.length; i++) {
      double last = cells[columns[i]];
      later[i].add(isFlow(i) ? 0 : last);
      if (step == furthest.number) {
        furthest.tallies[i].add(last);
      } else {
        keptBeforeFurthest[i].add(isFlow(i) ? 0 : last);
      }
    }
  }

  /** Takes over the runs of {@code other}, which must not be used again. */
  void absorb(Trajectories other) {
    for (int i = 0; i < other.recorded.size(); i++) {
      if (i < recorded.size()) {
        pool(recorded.get(i).tallies, other.recorded.get(i).tallies);
      } else {
        recorded.add(other.recorded.get(i));
      }
    }
    other.kept.forEach((index, more) -> pool(kept.computeIfAbsent(index, i -> tallies()), more));
    reach(other.furthest.number, other.furthest.year);
    other.reach(furthest.number, furthest.year);
    pool(furthest.tallies, other.furthest.tallies);
    pool(keptBeforeFurthest, other.keptBeforeFurthest);
    furthestRuns += other.furthestRuns;
  }

  /** If a run has now gone further than all before, those count as having ended. */
  private void reach(int step, double year) {
    if (step > furthest.number) {
      for (int i = 0; i < measures.size(); i++) {
        if (isFlow(i)) {
          keptBeforeFurthest[i].add(0, furthestRuns);
        } else {
          keptBeforeFurthest[i].add(furthest.tallies[i]);
        }
      }
      furthest = new Step(step, year);
      furthestRuns = 0;
    }
  }

  private static void pool(Tally[] into, Tally[] more) {
    for (int i = 0; i < into.length; i++) {
      into[i].add(more[i]);
    }
  }

  List<Moment> of(String measure) {
    int column = measures.stream().map(Manifest.Column::name).toList().indexOf(measure);
    List<Moment> moments = new ArrayList<>();
    Tally ended = new Tally();
    for (int i = 0; i < recorded.size(); i++) {
      Tally[] justEnded = kept.get(i);
      if (justEnded != null) {
        ended.add(justEnded[column]);
      }
      moments.add(moment(recorded.get(i), column, ended));
    }
    if (furthest.number % every != 0) {
      moments.add(moment(furthest, column, keptBeforeFurthest[column]));
    }
    return moments;
  }

  /** How many tallies it holds. */
  long size() {
    return (long) (recorded.size() + kept.size() + 2) * measures.size();
  }

  private Moment moment(Step step, int column, Tally ended) {
    Tally all = new Tally();
    all.add(step.tallies[column]);
    all.add(ended);
    Summary s = Summary.of(measures.get(column), all);
    return new Moment(
        step.number, step.year, s.runs(), s.mean(), s.sd(), s.low(), s.high(), s.min(), s.max());
  }

  private boolean isFlow(int column) {
    return measures.get(column).kind() == Measure.Kind.FLOW;
  }

  private Tally[] tallies() {
    return Stream.generate(Tally::new).limit(measures.size()).toArray(Tally[]::new);
  }
}
