package prowl.experiment.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import prowl.engine.GrowthWatch;
import prowl.engine.Outcome;
import prowl.engine.RunOutput;
import prowl.engine.Simulation;
import prowl.experiment.design.Chance;
import prowl.experiment.design.Plan;
import prowl.experiment.design.PlanRounds;
import prowl.experiment.store.Extras;
import prowl.parameters.Setting;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.Csv;
import prowl.support.Inputs;
import prowl.support.Numbers;

/** Does any run of a plan, given its number. Threads may share one. */
public final class Runner {
  public static final String WARNINGS_FILE = "warnings.csv";

  private static final int POINTS_TRIED = 50;
  private static final int POINTS_MAPPED = 16;

  /** A point of the plan, with the cells that name it in a row. */
  private record Place(int index, Plan.Point point, String cells) {}

  private record Started(long run, Simulation<?> simulation) {}

  private final Plan plan;
  private final Inputs inputs;
  private final Columns columns;
  private final Map<Long, Simulation<?>> running = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable Started> first = new AtomicReference<>();
  private volatile @Nullable Place latest;
  private volatile boolean hasPictures = true;

  public Runner(Plan plan, Inputs inputs) {
    this.plan = plan;
    this.inputs = inputs;
    columns = new Columns(plan);
  }

  /** A runner like this one, of another plan. */
  public Runner of(Plan other) {
    Runner runner = new Runner(other, inputs);
    runner.hasPictures = hasPictures;
    return runner;
  }

  public Plan plan() {
    return plan;
  }

  public void leaveOutPictures() {
    hasPictures = false;
  }

  /** Whether run 1 is drawn. */
  public boolean hasPictures() {
    return hasPictures;
  }

  public Inputs inputs() {
    return inputs;
  }

  /**
   * Does a run, counted from 1. If the model throws, that is the result. A full heap or disk is
   * thrown on, since it says nothing about the run.
   */
  public RunResult run(long run) {
    return run(run, pointCells(run), UnaryOperator.identity());
  }

  /**
   * Does a run for another machine, whose files lie elsewhere.
   *
   * @param pointCells as that machine writes them
   * @param withItsPaths puts that machine's paths into a fault's message
   */
  public RunResult run(long run, String pointCells, UnaryOperator<String> withItsPaths) {
    long seed = seedOf(run);
    List<Setting> draws = draws(run, seedOfDraws(run));
    String keyCells = pointCells + drawnCells(run, draws);
    try {
      Optional<PlanRounds> round = plan.rounds().filter(PlanRounds::isOneRound);
      if (round.isPresent()) {
        return trial(run, draws, round.get());
      }
      Started tried = first.get();
      Simulation<?> simulation =
          tried != null && tried.run == run && first.compareAndSet(tried, null)
              ? tried.simulation
              : start(run, draws);
      running.put(run, simulation);
      RunMaps maps =
          simulation.isWatched() && hasPictures
              ? FrameSampler.runToEnd(
                  simulation, () -> Interventions.scene(plan, simulation, inputs))
              : null;
      RunResult result = columns.finished(run, seed, keyCells, simulation.runToEnd());
      plan.secondSeedOf(pointOf(run), replicateOf(run))
          .ifPresent(other -> Chance.addSecondRun(simulation, inputs, other));
      return withExtras(maps == null ? result : result.with(maps), simulation);
    } catch (RunOutput.CannotWrite e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
      return columns.failed(run, seed, keyCells, fault, withItsPaths);
    } finally {
      running.remove(run);
    }
  }

  /** The run under way that has the lowest number. Any thread may ask. */
  public Optional<RunningRun> earliestRunning() {
    return running.entrySet().stream()
        .min(Map.Entry.comparingByKey())
        .map(
            entry -> {
              Simulation<?> run = entry.getValue();
              double years = (double) run.plannedSteps() / run.stepsPerYear();
              GrowthWatch growth = run.growthWatch();
              return new RunningRun(
                  entry.getKey(), run.year(), years, growth.population(), growth.warning());
            });
  }

  /** Adds the run's rows of further tables, its warnings and its files. */
  public static RunResult withExtras(RunResult result, Simulation<?> simulation) {
    RunOutput output = simulation.output();
    var unused = output.finish(); // An ending may raise a warning.
    simulation
        .raisedWarnings()
        .forEach(
            (key, text) -> output.table(WARNINGS_FILE, List.of("key", "warning")).add(key, text));
    List<RunOutput.Part> parts = output.finish();
    try {
      return parts.isEmpty() ? result : result.withExtras(Extras.of(result.run(), parts));
    } catch (IOException e) {
      throw new RunOutput.CannotWrite(e);
    }
  }

  /** The cells of a run's row that say which point it belongs to. */
  public String pointCells(long run) {
    return place(run).cells;
  }

  private List<Setting> draws(long run, long seed) {
    return place(run).point.setup().uncertainty().draw(seed);
  }

  private String drawnCells(long run, List<Setting> draws) {
    return Columns.drawnCells(plan, place(run).point.setup(), draws);
  }

  /** For a run that the caller did, whose own seed also drew its uncertain keys. */
  private String keyCells(long run, long seed) {
    return pointCells(run) + drawnCells(run, draws(run, seed));
  }

  /**
   * Places the founders of the first run, and of one at each of the first points, so that a map
   * with no room for them is refused early. The first run will go on from there.
   */
  public void tryStarts(long firstRun, long lastRun) {
    int lastPoint = Math.min(pointOf(lastRun), pointOf(firstRun) + POINTS_TRIED - 1);
    for (int point = pointOf(firstRun); point <= lastPoint; point++) {
      long run = Math.max(firstRun, (long) point * plan.replicates() + 1);
      try {
        first.compareAndSet(null, new Started(run, start(run, draws(run, seedOfDraws(run)))));
      } catch (BadInput e) {
        throw plan.pointCount() == 1 ? e : e.at(describe(place(run).point));
      } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
        // It will fail again in its turn, and be listed with the other failures.
      }
    }
  }

  private static String describe(Plan.Point point) {
    StringJoiner words = new StringJoiner(", ", "where ", "");
    if (!point.scenario().isEmpty()) {
      words.add("the scenario is " + point.scenario());
    }
    point.varied().forEach((key, value) -> words.add(key + " = " + Values.text(value)));
    return words.toString();
  }

  public RunResult finished(long run, long seed, Outcome outcome) {
    return columns.finished(run, seed, keyCells(run, seed), outcome);
  }

  public RunResult failed(long run, long seed, Throwable fault) {
    return columns.failed(run, seed, keyCells(run, seed), fault, UnaryOperator.identity());
  }

  private RunResult trial(long run, List<Setting> draws, PlanRounds rounds) {
    Simulation<?> simulation = create(run, draws);
    simulation.output().leaveOutMaps();
    String row = Csv.line(Arrays.stream(rounds.read(simulation)).mapToObj(Numbers::exact).toList());
    return RunResult.ofTrial(run, row);
  }

  private Simulation<?> create(long run, List<Setting> draws) {
    return place(run).point.setup().withDraws(draws).create(inputs, seedOf(run));
  }

  private long seedOfDraws(long run) {
    return plan.seedOfDraws(pointOf(run), replicateOf(run));
  }

  private Simulation<?> start(long run, List<Setting> draws) {
    Simulation<?> simulation = create(run, draws);
    if (run == 1) {
      simulation.watch();
    }
    if (plan.pointCount() > POINTS_MAPPED) {
      simulation.output().leaveOutMaps();
    }
    simulation.start();
    return simulation;
  }

  private long seedOf(long run) {
    return plan.seedOf(pointOf(run), replicateOf(run));
  }

  private int replicateOf(long run) {
    return (int) ((run - 1) % plan.replicates()) + 1;
  }

  private int pointOf(long run) {
    return (int) ((run - 1) / plan.replicates());
  }

  private Place place(long run) {
    Place place = latest;
    if (place == null || place.index != pointOf(run)) {
      Plan.Point point = plan.point(pointOf(run));
      place = new Place(pointOf(run), point, Columns.keyCells(point));
      latest = place;
    }
    return place;
  }
}
