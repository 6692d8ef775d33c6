package prowl.experiment.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import prowl.experiment.design.PlanRounds;
import prowl.experiment.run.RunExecutor;
import prowl.experiment.run.Runner;
import prowl.support.BadInput;
import prowl.support.Internal;

/** Does a batch's runs on Apache Spark, through the adapter in {@code spark/}. */
@Internal
public final class SparkExecutor implements RunExecutor {
  private static final String WAIT = "spark.prowl.waitSeconds";
  private static final String NOT_TAKEN =
      "Spark could not start the batch. See that the port is the master's own, not that of its web"
          + " page, and that this Spark is of the cluster's version";

  private final String master;
  private final SparkInstallation installation;
  private final Duration patience;
  private volatile boolean begun;

  /**
   * Between two rounds of a fit or a search. Starting Spark anew would take longer than a round.
   */
  private final AtomicReference<@Nullable Session> idle = new AtomicReference<>();

  public SparkExecutor(String master) {
    String seconds = System.getProperty(WAIT, "60");
    BadInput.unless(seconds.matches("\\d{1,8}"), WAIT + " takes a whole number, not " + seconds);
    patience = Duration.ofSeconds(Long.parseLong(seconds));
    SparkMaster.check(master);
    this.master = master;
    installation = SparkInstallation.find();
  }

  @Override
  public boolean hasBegun() {
    return begun;
  }

  @Override
  public void compute(Runner runner, Tasks tasks) throws IOException, InterruptedException {
    Session kept = idle.getAndSet(null);
    Session session = kept == null ? open(runner) : kept;
    boolean anotherFollows = false;
    try {
      new Dispatcher(session, runner, session.bundle.laterPlan(runner.plan()), tasks)
          .run(patience, () -> begun = true);
      anotherFollows = runner.plan().rounds().filter(PlanRounds::isOneRound).isPresent();
    } catch (TimeoutException e) {
      throw new BadInput(
          (master + ": no worker was free for " + patience.toSeconds() + " seconds.")
              + " On the master's web page, see that workers are alive, with a core and enough"
              + " memory to spare, and that they can reach this machine."
              + ("\nTo wait longer, set " + WAIT + "."),
          e);
    } catch (ExecutionException e) {
      throw failure(begun ? "Spark gave up" : NOT_TAKEN, e);
    } finally {
      if (anotherFollows) {
        idle.set(session);
      } else {
        session.close();
      }
    }
  }

  @Override
  public void release() throws IOException {
    Session session = idle.getAndSet(null);
    if (session != null) {
      session.close();
    }
  }

  private Session open(Runner runner) throws IOException {
    Path outbox = Files.createTempDirectory("prowl-spark");
    Path jar = outbox.resolve("prowl-worker.jar");
    Path zip = outbox.resolve("prowl-bundle.zip");
    List.of(outbox, jar, zip).forEach(path -> path.toFile().deleteOnExit());
    // Workers that join later get copies too, so none may be of a file that is rebuilt or edited.
    Files.copy(installation.prowlJar(), jar);
    RemoteBundle bundle = new RemoteBundle(runner.plan(), runner.inputs());
    bundle.write(zip);
    ClassLoader spark = installation.loader();
    return new Session(spark, RemoteRunner.seeing(spark, () -> connect(spark, jar, zip)), bundle);
  }

  private Object connect(ClassLoader spark, Path jar, Path bundle) {
    try {
      return spark
          .loadClass("prowl.spark.Driver")
          .getConstructor(String.class, Path.class, Path.class)
          .newInstance(master, jar, bundle);
    } catch (InvocationTargetException e) {
      throw failure(NOT_TAKEN, e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new BadInput(
          installation.adapterJar() + " does not fit this Prowl and this Spark: " + e, e);
    }
  }

  /** Spark's messages go on with stack traces. */
  private BadInput failure(String what, Exception wrapper) {
    String said = String.valueOf(wrapper.getCause()).lines().findFirst().orElse("");
    return new BadInput(master + ": " + what + ".\n" + said, wrapper);
  }

  /** The adapter shares no class with Prowl, so it is known by the JDK's interfaces. */
  private record Session(ClassLoader spark, Object driver, RemoteBundle bundle)
      implements Cluster, Closeable {
    @Override
    public int cores() {
      return ((IntSupplier) driver).getAsInt();
    }

    @Override
    @SuppressWarnings("unchecked") // Class loaders keep the compiler from seeing it.
    public Future<List<byte[]>> submit(byte[] task) {
      var submit = (Function<byte[], Future<List<byte[]>>>) driver;
      return RemoteRunner.seeing(spark, () -> submit.apply(task));
    }

    @Override
    public void close() throws IOException {
      ((Closeable) driver).close();
    }
  }
}
