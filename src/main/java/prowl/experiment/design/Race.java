package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prowl.engine.Seeds;
import prowl.statistics.Tally;
import prowl.support.Numbers;
import prowl.support.Wording;

/**
 * Finds the cheapest plan that meets a goal, by a race. Plans are tried from the cheapest up, with
 * a few runs each. One that is clearly not good enough is dropped, and one that is close gets twice
 * the runs. The cheapest that looks good enough is confirmed on fresh seeds; if it fails there, the
 * race goes on. It does not assume that a dearer plan is better.
 */
final class Race {
  private static final int FIRST_RUNS = 8;
  private static final int NEW_PLANS_A_ROUND = 6;
  private static final int FINALISTS = 8;

  // Each of these is a value of Goal.lead: by how many standard errors a plan looks good enough.
  private static final double HOPELESS = -2;
  private static final double CONVINCING = 1.5;
  private static final double WORTH_CONFIRMING = -0.5;

  /** One plan, and what its runs have given. */
  static final class Entrant {
    final List<Object> values;
    final double cost;
    final Tally explored = new Tally();
    int exploringRuns;
    @Nullable Tally confirmed;

    Entrant(List<Object> values, double cost) {
      this.values = values;
      this.cost = cost;
    }

    /** The runs that it is judged by. */
    Tally evidence() {
      return confirmed == null ? explored : confirmed;
    }
  }

  private final List<Entrant> byCost;
  private final Goal goal;
  private final Rounds.Trials trials;
  private final long seed;
  private final int freshRuns;

  Race(List<Entrant> byCost, Goal goal, Rounds.Trials trials, long seed, int freshRuns) {
    this.byCost = byCost;
    this.goal = goal;
    this.trials = trials;
    this.seed = seed;
    this.freshRuns = freshRuns;
  }

  /** The cheapest plan that was confirmed or, if none was, the one that came nearest. */
  Entrant run() {
    while (true) {
      List<Entrant> open = byCost.stream().filter(this::isOpen).toList();
      if (open.isEmpty()) {
        return nearest();
      } else if (!isReady(open.get(0))) {
        explore(nextToExplore(open));
      } else if (goal.isMetBy(confirm(open.get(0)))) {
        return open.get(0);
      }
    }
  }

  private boolean isOpen(Entrant plan) {
    return plan.confirmed == null
        && (plan.exploringRuns == 0
            || lead(plan) > (isExhausted(plan) ? WORTH_CONFIRMING : HOPELESS));
  }

  private boolean isReady(Entrant plan) {
    return plan.exploringRuns > 0 && (isExhausted(plan) || lead(plan) > CONVINCING);
  }

  private boolean isExhausted(Entrant plan) {
    return plan.exploringRuns >= mostExploringRuns();
  }

  private int mostExploringRuns() {
    return Math.max(FIRST_RUNS, freshRuns / 2);
  }

  private double lead(Entrant plan) {
    return goal.lead(plan.explored, freshRuns);
  }

  /** The open plans up to the first that is ahead, since dearer ones matter only if that fails. */
  private List<Entrant> nextToExplore(List<Entrant> open) {
    List<Entrant> next = new ArrayList<>();
    int newPlans = Math.max(NEW_PLANS_A_ROUND, byCost.size() / 20);
    for (Entrant plan : open) {
      if (isReady(plan) || (plan.exploringRuns == 0 && newPlans-- == 0)) {
        break;
      }
      next.add(plan);
      if (plan.exploringRuns > 0 && lead(plan) > 0) {
        break;
      }
    }
    return next;
  }

  /** Doubles each plan's runs. All plans have the same seeds, so that they are compared fairly. */
  private void explore(List<Entrant> plans) {
    List<List<Object>> rows = new ArrayList<>();
    List<Entrant> owners = new ArrayList<>();
    for (Entrant plan : plans) {
      int runs = Math.min(mostExploringRuns(), Math.max(FIRST_RUNS, 2 * plan.exploringRuns));
      for (; plan.exploringRuns < runs; plan.exploringRuns++) {
        rows.add(row(plan, Rounds.trialSeed(seed, plan.exploringRuns)));
        owners.add(plan);
      }
    }
    List<double[]> values =
        rows.isEmpty()
            ? List.of()
            : trials.run("trying " + Wording.count(plans.size(), "plan"), rows);
    for (int i = 0; i < values.size(); i++) {
      owners.get(i).explored.add(values.get(i)[0]);
    }
  }

  /** The fresh seeds are those of the batch's own runs, which therefore show the same result. */
  private Tally confirm(Entrant plan) {
    Tally fresh = new Tally();
    trials
        .run(
            "confirming a plan that costs " + Numbers.rounded(plan.cost, 6),
            IntStream.rangeClosed(1, freshRuns)
                .mapToObj(i -> row(plan, Seeds.ofReplicate(seed, i)))
                .toList())
        .forEach(value -> fresh.add(value[0]));
    plan.confirmed = fresh;
    return fresh;
  }

  private static List<Object> row(Entrant plan, long seed) {
    return Stream.concat(Stream.of(seed), plan.values.stream()).toList();
  }

  /** Halves the best few plans again and again, with more runs each time. */
  private Entrant nearest() {
    List<Entrant> best = new ArrayList<>(byCost);
    Comparator<Entrant> bestFirst =
        Comparator.<Entrant>comparingDouble(plan -> -goal.margin(plan.evidence()))
            .thenComparingDouble(plan -> plan.cost);
    for (int kept = FINALISTS; kept > 1; kept /= 2) {
      best.sort(bestFirst);
      best = new ArrayList<>(best.subList(0, Math.min(kept, best.size())));
      explore(best.stream().filter(plan -> plan.confirmed == null).toList());
    }
    Entrant nearest = Collections.min(best, bestFirst);
    if (nearest.confirmed == null) {
      confirm(nearest);
    }
    return nearest;
  }
}
