package prowl.models.felidviability;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prowl.ecology.BranchingProcess;
import prowl.engine.FrontEnd;
import prowl.engine.Run;
import prowl.engine.Simulation;
import prowl.figure.Scene;
import prowl.landscape.Region;
import prowl.scenario.Releasable;
import prowl.scenario.Sterilisable;
import prowl.statistics.Draws;
import prowl.support.BadInput;

/** One simulated population of female cats, with the life cycle of Chapron et al. (2008). */
public final class FelidViability extends Simulation<FelidParameters>
    implements Sterilisable<Females>, Releasable {
  private static final long serialVersionUID = 1;

  /** The chance of a collapse that stopping at the ceiling may overlook. */
  private static final double NEGLIGIBLE = 1e-9;

  /** One more year's births from this many still fit in a {@code long}. */
  private static final long COUNTABLE = 100_000_000_000_000_000L;

  private final int firstBreedingYears;
  private final Solution solution;

  /** Youngest first; at each age the fertile, then the sterile. */
  private final Females[] cohorts;

  private BranchingProcess rates;
  private long cubs;
  private boolean atCeiling;

  /** Runs the model through MASON's {@code doLoop}. */
  public static void main(String[] args) {
    FrontEnd.loop("felid-viability", args);
  }

  FelidViability(Run<FelidParameters> run) {
    super(run);
    rates = parameters().rates();
    solution = inputs().shared(Solution.class, parameters(), () -> Solution.of(parameters()));
    firstBreedingYears = (int) Math.ceil(rates.firstBreedingYears());
    cohorts = new Females[2 * firstBreedingYears];
    for (int i = 0; i < cohorts.length; i++) {
      int age = 1 + i / 2;
      cohorts[i] = new Females(age, Stage.at(age, firstBreedingYears), i % 2 == 1);
    }
    Cautions.of(parameters(), setup().events(), solution).forEach(inputs()::note);
  }

  @Override
  protected void populate() {
    breeders().add(parameters().founders());
  }

  @Override
  protected void advance() {
    refuseTheUncountable();
    // The oldest go first, so that no cohort is aged twice.
    for (int i = cohorts.length - 1; i >= 0; i--) {
      cohorts[i].step(this);
    }
    cohort(1, false).add(Draws.binomial(random, cubs, rates.cubSurvival()));
    cubs = 0;
    atCeiling = step() < plannedSteps() && population() >= parameters().ceiling() && isSafe();
    if (atCeiling) {
      // Events can bring a run here that the caution at the start did not foresee.
      inputs().note(Cautions.CEILING);
    }
  }

  /** Whether the rest of the run could change no measure of risk. */
  private boolean isSafe() {
    long spareBreeders = breeders().size() - setup().recording().risk().threshold();
    return !hasEventsAhead() && rates.extinctionProbability(spareBreeders) < NEGLIGIBLE;
  }

  private void refuseTheUncountable() {
    if (population() > COUNTABLE) {
      throw new BadInput(
          "by year "
              + (step() - 1)
              + " there are too many females to count (over 1e17), and stopping could hide what"
              + " events will do to them. Shorten years, or end the events sooner");
    }
  }

  @Override
  protected boolean isOver() {
    return atCeiling || population() == 0;
  }

  @Override
  protected void parametersChanged() {
    rates = parameters().rates();
  }

  BranchingProcess rates() {
    return rates;
  }

  /** The cohort that females of an age belong to. */
  Females cohort(int ageYears, boolean sterile) {
    return cohorts[2 * (Math.min(ageYears, firstBreedingYears) - 1) + (sterile ? 1 : 0)];
  }

  private Females breeders() {
    return cohort(firstBreedingYears, false);
  }

  void addCubs(long born) {
    cubs += born;
  }

  int firstBreedingYears() {
    return firstBreedingYears;
  }

  /** An exact answer, or NaN if events act on this run, since the equations leave them out. */
  double exact(Solution.Answer answer) {
    return hasEvents() ? Double.NaN : answer.reader().applyAsDouble(solution);
  }

  double ceilingYear() {
    return atCeiling ? year() : Double.NaN;
  }

  double count(Stage stage) {
    long count = 0;
    for (Females cohort : cohorts) {
      count += cohort.stage() == stage ? cohort.size() : 0;
    }
    return (double) count;
  }

  @Override
  public long population() {
    long count = 0;
    for (Females cohort : cohorts) {
      count += cohort.size();
    }
    return count;
  }

  @Override
  public int stepsPerYear() {
    return 1;
  }

  @Override
  public int plannedSteps() {
    return parameters().years();
  }

  @Override
  public Scene scene() {
    return LifeCycleDiagram.of(this);
  }

  @Override
  public List<String> classes() {
    return Stage.classNames(firstBreedingYears);
  }

  @Override
  public Iterable<Females> animals() {
    return Arrays.stream(cohorts).filter(Females::isAlive).toList();
  }

  @Override
  public void remove(Females females) {
    females.takeAll();
  }

  @Override
  public boolean isSterile(Females females) {
    return females.isSterile();
  }

  @Override
  public void sterilise(Females females) {
    cohort(females.ageYears(), true).add(females.takeAll());
  }

  @Override
  public List<String> releasableClasses() {
    return classes();
  }

  @Override
  public boolean release(String className, @Nullable Region area) {
    cohort(Stage.named(className).firstAge(firstBreedingYears), false).add(1);
    return true;
  }
}
