package prowl.experiment;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prowl.engine.UnusedKeys;
import prowl.experiment.cluster.SparkExecutor;
import prowl.experiment.design.Plan;
import prowl.experiment.design.PlanRounds;
import prowl.experiment.run.LocalThreads;
import prowl.experiment.run.RunExecutor;
import prowl.experiment.run.Runner;
import prowl.experiment.run.RunningRun;
import prowl.experiment.store.FileNames;
import prowl.parameters.TomlFile;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.support.Internal;
import prowl.support.Shell;
import prowl.support.Threads;

/**
 * Runs a plan into a result folder.
 *
 * <pre>{@code
 * ResultFolder results = Batch.of(Plan.replicates(setup, 32, 1)).into(folder).run();
 * }</pre>
 *
 * <p>Bad input is refused before the folder is touched. A run that throws does not stop the others:
 * see {@link Manifest#failedRunCount}. Interrupting the thread stops the batch, ready to resume.
 */
public final class Batch {
  private static final long TICK_MS = 100;
  private static final int POINTS_FOR_UNUSED_KEYS = 200;

  /** Follows the progress of a batch, on the thread that runs it. */
  public interface Listener {
    /** The plan's points are about to be checked. */
    default void checking() {}

    /** A fit or a search is about to do a round of trial runs, before its own runs start. */
    default void beganRound(int round, String purpose, long runs) {}

    /** The folder has been opened. Any rounds of trial runs come next. */
    default void opened(Path folder) {}

    /** The folder is ready. {@code done} of its {@code runs} were there already. */
    default void started(Path folder, long runs, long done) {}

    /** Called in place of {@link #advanced} until a cluster has workers. */
    default void waiting() {}

    /** Called before {@link #advanced}, with the earliest run that is under way on this machine. */
    @Internal
    default void running(RunningRun run) {}

    /** Called several times a second, and once when all runs are done. */
    default void advanced(long done) {}

    /** The first fault of the model that ended a run, once all runs are done. */
    default void failed(String stackTrace) {}
  }

  private final Plan plan;
  private final List<Path> settingsFiles = new ArrayList<>();
  private @Nullable Path folder;
  private boolean force;
  private boolean resume;
  private boolean pictures = true;
  private Shard shard = Shard.WHOLE;
  private String command = "";
  private RunExecutor executor = new LocalThreads(LocalThreads.CORES);
  private Listener listener = new Listener() {};

  private Batch(Plan plan) {
    this.plan = plan;
  }

  /** A batch on all cores, into a new folder under {@code results/}. */
  public static Batch of(Plan plan) {
    return new Batch(plan);
  }

  /** The seed of the batch in a folder, if it holds one. */
  @Internal
  public static Optional<Long> seedIn(Path folder) {
    return Files.exists(folder.resolve(FileNames.MANIFEST))
        ? Optional.of(Manifest.read(folder).seed())
        : Optional.empty();
  }

  /** Makes a folder for several batches: the one given, or a new one under {@code results/}. */
  @Internal
  public static Path parentFolder(@Nullable Path given, String name) throws IOException {
    new Destination(given == null ? null : given.resolve(name), false, false).check();
    return new Destination(given, false, false).create(name);
  }

  public Batch into(@Nullable Path newFolder) {
    folder = newFolder;
    return this;
  }

  /** Whether to replace the results that the folder holds. */
  public Batch force(boolean replace) {
    force = replace;
    return this;
  }

  /** Whether to go on with the folder's batch, if it has one. It must be of the same plan. */
  public Batch resume(boolean goOn) {
    resume = goOn;
    return this;
  }

  /** Whether to draw run 1, for {@code maps/} and the report. Maps across runs are made anyway. */
  @Internal
  public Batch pictures(boolean drawn) {
    pictures = drawn;
    return this;
  }

  public Batch shard(Shard slice) {
    shard = slice;
    return this;
  }

  public Batch threads(int count) {
    return on(new LocalThreads(count));
  }

  /**
   * Does the runs on an Apache Spark cluster, such as {@code spark://host:7077}, and not on
   * threads. A master that does not answer, or a Spark that is not installed, is refused at once.
   */
  public Batch spark(String master) {
    return on(new SparkExecutor(master));
  }

  @Internal
  public Batch on(RunExecutor newExecutor) {
    executor = newExecutor;
    return this;
  }

  /** The words after {@code prowl}, for the manifest and the report. */
  @Internal
  public Batch command(List<String> words) {
    command = Shell.prowl(words);
    return this;
  }

  /** A parameter or experiment file that the plan came from, for the manifest. */
  @Internal
  public Batch settingsFile(Path file) {
    settingsFiles.add(file);
    return this;
  }

  public Batch listener(Listener newListener) {
    listener = newListener;
    return this;
  }

  /** Does every run that the folder lacks, and then the summaries. It makes no report. */
  public ResultFolder run() throws IOException {
    BadInput.unless(
        plan.rounds().isEmpty() || shard.isWhole(),
        "a "
            + Values.text(plan.kind())
            + " design cannot be cut into shards, since each round of runs depends on those before. Leave out --shard; use --threads or --spark.");
    Runner runner = new Runner(withStoredRounds(), new Inputs());
    Closeable workers = executor::release;
    try (workers;
        ResultWriter writer = open(runner, false)) {
      listener.opened(writer.folder());
      doRounds(runner, writer);
      listener.started(writer.folder(), shard.size(plan.runCount()), writer.done());
      compute(writer.runner(), writer.tasks(), () -> tick(writer));
      listener.advanced(writer.done());
      writer.firstStackTrace().ifPresent(listener::failed);
      return writer.finish(
          executor instanceof LocalThreads local ? local.count() : LocalThreads.CORES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the batch was stopped");
    }
  }

  /** Opens the folder for runs that the caller does, with seeds of its own. */
  @Internal
  public ResultWriter openForOwnSeeds(Inputs inputs) throws IOException {
    return open(new Runner(plan, inputs), true);
  }

  private ResultWriter open(Runner runner, boolean ownSeeds) throws IOException {
    Destination destination = new Destination(folder, force, resume);
    destination.check();
    if (!pictures) {
      runner.leaveOutPictures();
    }
    listener.checking();
    settingsFiles.forEach(file -> TomlFile.encodingNote(file).ifPresent(runner.inputs()::note));
    double burnInYears = plan.check(runner.inputs());
    if (runner.plan().rounds().map(PlanRounds::areDone).orElse(true)) {
      warnOfUnusedKeys(runner.plan(), runner.inputs());
    }
    Provenance provenance =
        Provenance.of(plan, runner.inputs(), settingsFiles, ownSeeds ? "given" : "replicates");
    if (!ownSeeds && !destination.continues() && shard.size(plan.runCount()) > 0) {
      runner.tryStarts(shard.firstRun(plan.runCount()), shard.lastRun(plan.runCount()));
    }
    return ResultWriter.open(
        runner, destination, new Manifest(plan, shard, command, provenance, burnInYears));
  }

  private static void warnOfUnusedKeys(Plan plan, Inputs inputs) {
    // A large design is sampled. A prime stride meets every level of a grid's last keys.
    int count = plan.pointCount();
    int stride =
        count <= POINTS_FOR_UNUSED_KEYS
            ? 1
            : BigInteger.valueOf(count / POINTS_FOR_UNUSED_KEYS).nextProbablePrime().intValue();
    IntStream points =
        IntStream.concat(
            IntStream.iterate(0, i -> i < count - 1, i -> i + stride), IntStream.of(count - 1));
    UnusedKeys.warnings(points.mapToObj(i -> plan.point(i).setup()).toList()).forEach(inputs::warn);
  }

  /** A fit or a search that is resumed after its last round has no need to repeat them. */
  private Plan withStoredRounds() {
    Path file = resume && folder != null ? folder.resolve(FileNames.EXPERIMENT) : null;
    try {
      return file == null || !Files.exists(file)
          ? plan
          : plan.rounds().map(rounds -> rounds.after(Plan.stored(file))).orElse(plan);
    } catch (BadInput ofAnotherBatch) {
      return plan;
    }
  }

  private void doRounds(Runner runner, ResultWriter writer) throws IOException {
    PlanRounds rounds = runner.plan().rounds().orElse(null);
    if (rounds != null && !rounds.areDone()) {
      writer.claim(Trials.FILE);
      Trials.Workers workers = (trials, tasks) -> compute(trials, tasks, this::sayIfWaiting);
      Plan found = new Trials(writer.folder(), rounds, runner.inputs(), workers, listener).run();
      warnOfUnusedKeys(found, runner.inputs());
      writer.goOnWith(found);
    }
  }

  private void sayIfWaiting() {
    if (!executor.hasBegun()) {
      listener.waiting();
    }
  }

  private interface Tick {
    void run() throws IOException;
  }

  private void tick(ResultWriter writer) throws IOException {
    writer.flushToDisk();
    if (executor.hasBegun()) {
      writer.runner().earliestRunning().ifPresent(listener::running);
      listener.advanced(writer.done());
    } else {
      listener.waiting();
    }
  }

  private void compute(Runner runner, RunExecutor.Tasks tasks, Tick tick)
      throws IOException, InterruptedException {
    CompletionService<Boolean> background = new ExecutorCompletionService<>(LocalThreads.DAEMONS);
    Future<Boolean> work =
        background.submit(
            () -> {
              executor.compute(runner, tasks);
              return true;
            });
    try {
      while (background.poll(TICK_MS, TimeUnit.MILLISECONDS) == null) {
        tick.run();
      }
      Threads.await(work);
    } finally {
      work.cancel(true);
    }
  }
}
