package prowl.experiment.design;

import java.util.ArrayList;
import java.util.List;
import prowl.engine.Measure;
import prowl.engine.Simulation;
import prowl.experiment.design.Observations.Count;
import prowl.features.ZoneCensus;
import prowl.support.BadInput;
import prowl.support.Numbers;
import prowl.support.Spelling;

/** Reads one run on the dates of some counts, as the surveys did the real population. */
final class RunSurvey {
  private final Simulation<?> run;
  private final List<? extends Measure<?>> measures;
  private final List<String> names;

  /** Starts the run. */
  RunSurvey(Simulation<?> run) {
    this.run = run;
    measures = run.setup().measures().stream().filter(Measure::hasSeries).toList();
    names = measures.stream().map(Measure::name).toList();
    run.start();
  }

  /** Refuses every count that the run could have no value for. */
  void check(List<Count> counts) {
    List<String> problems = new ArrayList<>();
    for (Count count : counts) {
      try {
        checkYear(count);
        BadInput.unless(
            count.value() >= 0 || !count.measure().matches("population|adults"),
            "a count cannot be negative");
        var unused = value(count);
      } catch (BadInput e) {
        problems.add(e.at(count.place()).getMessage());
      }
    }
    BadInput.ifAny(problems);
  }

  private void checkYear(Count count) {
    double last = run.calendar().yearOf((double) run.plannedSteps() / run.stepsPerYear());
    BadInput.unless(
        stepOf(count) >= 0 && stepOf(count) <= run.plannedSteps(),
        "year "
            + Numbers.rounded(count.year(), 6)
            + " lies outside the run, which covers "
            + Numbers.rounded(run.calendar().yearOf(0), 6)
            + " to "
            + Numbers.rounded(last, 6)
            + (run.calendar().isSet()
                ? ". Change start_year, or make the run longer."
                : ". For calendar years, set start_year; or make the run longer."));
  }

  /** Steps the run as far as the last count. One that ends sooner keeps its last values. */
  double[] read(List<Count> counts) {
    double[] values = new double[counts.size()];
    for (int i = 0; i < values.length; i++) {
      long step = stepOf(counts.get(i));
      while (run.step() < step && !run.hasEnded()) {
        run.schedule.step(run);
      }
      values[i] = value(counts.get(i));
    }
    return values;
  }

  private long stepOf(Count count) {
    return Math.round(run.calendar().runYearOf(count.year()) * run.stepsPerYear());
  }

  /** A measure may be a sum or a difference, such as "population - cubs". */
  private double value(Count count) {
    double sum = 0;
    for (String term : ("+ " + count.measure()).split(" (?=[-+] )", -1)) {
      String measure = term.substring(2);
      double value =
          count.zone().isEmpty()
              ? ofWholePopulation(measure, count)
              : inZone(measure, count.zone());
      sum += term.startsWith("-") ? -value : value;
    }
    return sum;
  }

  private double inZone(String measure, String zone) {
    return run.featureState(ZoneCensus.class)
        .orElseThrow(
            () ->
                new BadInput(
                    "the zone "
                        + zone
                        + " is not known, since there are no zones. Give landscape.zones, or leave the cell empty."))
        .value(zone, measure);
  }

  private double ofWholePopulation(String measure, Count count) {
    int column = names.indexOf(measure);
    if (column < 0) {
      throw new BadInput(
          "unknown measure "
              + measure
              + "."
              + Spelling.suggestion(measure, names)
              + " Those with a value in each year are "
              + String.join(", ", names)
              + ".");
    }
    // A flow, such as the births in a step, is 0 after the run has ended.
    boolean endedEarlier = run.hasEnded() && run.step() < stepOf(count);
    return endedEarlier && measures.get(column).kind() == Measure.Kind.FLOW
        ? 0
        : run.now().value(column);
  }
}
