package prowl.experiment.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.experiment.Batch;
import prowl.experiment.design.Plan;
import prowl.experiment.run.RunExecutor;
import prowl.experiment.run.Runner;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.testing.Folders;

/** All that a cluster's batch does, short of Spark itself. */
class DispatcherTest {
  private static final String FOREST =
      """
      model = "tiger-conflict"
      replicates = 20
      seed = 1
      [set]
      days = 2
      record_animals = true
      [vary]
      "landscape.ranges" = ["a, b/ranges.geojson", "c/ranges.geojson"]
      """;

  @TempDir Path folder;

  private record OneWorker(RemoteRunner worker, int cores) implements Cluster {
    @Override
    public Future<List<byte[]>> submit(byte[] task) {
      return cores == 0
          ? new CompletableFuture<>()
          : CompletableFuture.completedFuture(List.of(worker.apply(task)));
    }
  }

  private Plan forest() throws IOException {
    for (String name : List.of("a, b", "c")) {
      Files.copy(
          Path.of("gis-data/synthetic-reserve/ranges.geojson"),
          Files.createDirectory(folder.resolve(name)).resolve("ranges.geojson"));
    }
    return Plan.read(Files.writeString(folder.resolve("forest.toml"), FOREST));
  }

  /** The user's files are gone by the time that the worker starts. */
  private RunExecutor cluster(int cores) {
    return (runner, tasks) -> {
      Path bundle = folder.resolve("bundle.zip");
      new RemoteBundle(runner.plan(), runner.inputs()).write(bundle);
      Files.move(folder.resolve("a, b"), folder.resolve("gone"));
      Files.move(folder.resolve("c"), folder.resolve("gone too"));
      dispatch(new OneWorker(new RemoteRunner(bundle), cores), runner, "", tasks);
    };
  }

  private static void dispatch(
      Cluster cluster, Runner runner, String laterPlan, RunExecutor.Tasks tasks)
      throws IOException, InterruptedException {
    try {
      new Dispatcher(cluster, runner, laterPlan, tasks).run(Duration.ZERO, () -> {});
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(e);
    }
  }

  @Test
  void aWorkerWithItsOwnCopiesWritesTheSendersBytes() throws IOException {
    Plan plan = forest();
    Batch.of(plan).into(folder.resolve("here")).threads(1).run();
    Batch.of(plan).into(folder.resolve("there")).on(cluster(2)).run();
    assertThat(Folders.rows(folder.resolve("there/runs.csv"))).hasSize(40);
    assertThat(Folders.rows(folder.resolve("there/animals.csv"))).hasSizeGreaterThan(40);
    assertThat(Folders.csvFiles(folder.resolve("there")))
        .containsKey("animals.csv")
        .isEqualTo(Folders.csvFiles(folder.resolve("here")));
  }

  @Test
  void aFitsRoundsAndItsUncertainKeysGiveTheSameBytesOnAWorker() throws IOException {
    Files.writeString(folder.resolve("counts.csv"), "year,measure,value,se\n2,population,20,3\n");
    Plan plan =
        Plan.read(
            Files.writeString(
                folder.resolve("fit.toml"),
                """
        model = "toy"
        seed = 1
        set.years = 3
        design = { kind = "fit", samples = 10, observations = "counts.csv" }
        vary."rates.survival" = { mean = 0.8, sd = 0.1 }
        uncertain.founders = { min = 15, max = 25 }
        """));

    Batch.of(plan).into(folder.resolve("here")).threads(1).run();
    Batch.of(plan).into(folder.resolve("there")).on(new KeptWorker()).run();
    assertThat(Folders.csvFiles(folder.resolve("there")))
        .containsKey("posterior.csv")
        .isEqualTo(Folders.csvFiles(folder.resolve("here")));
  }

  /** As on Spark, one bundle and one worker serve every round. */
  private final class KeptWorker implements RunExecutor {
    private RemoteBundle bundle;
    private Cluster cluster;

    @Override
    public void compute(Runner runner, Tasks tasks) throws IOException, InterruptedException {
      if (bundle == null) {
        bundle = new RemoteBundle(runner.plan(), runner.inputs());
        bundle.write(folder.resolve("bundle.zip"));
        cluster = new OneWorker(new RemoteRunner(folder.resolve("bundle.zip")), 2);
      }
      dispatch(cluster, runner, bundle.laterPlan(runner.plan()), tasks);
    }
  }

  @Test
  void aSearchAmongFilesFindsEachOfThemOnAWorker() throws IOException {
    for (int i = 0; i < 8; i++) {
      Files.writeString(folder.resolve(i + ".txt"), "");
    }
    String search =
        """
        model = "toy"
        seed = 1
        replicates = 8
        set = { years = 1, rates.survival = 1, rates.birth = 0 }
        design.kind = "search"
        vary = { founders = [2, 4], map = ["0.txt", "1.txt", "2.txt", "3.txt", "4.txt", "5.txt", "6.txt", "7.txt"] }
        goal = { measure = "population", at_least = 3 }
        cost.founders = 1
        """;
    Plan plan = Plan.read(Files.writeString(folder.resolve("search.toml"), search));
    Batch.of(plan).into(folder.resolve("here")).threads(1).run();
    Batch.of(plan).into(folder.resolve("there")).on(new KeptWorker()).run();
    assertThat(Folders.rows(folder.resolve("there/plans.csv")).get(0))
        .containsEntry("founders", "4");
    assertThat(Folders.csvFiles(folder.resolve("there")))
        .isEqualTo(Folders.csvFiles(folder.resolve("here")));
  }

  @Test
  void aClusterWithNoWorkerIsGivenUp() throws IOException {
    Batch batch = Batch.of(forest()).into(folder.resolve("out")).on(cluster(0));
    assertThatThrownBy(batch::run).hasCauseInstanceOf(TimeoutException.class);
  }

  @Test
  void aFileThatNoRunHasReadGoesWithAllThatMayBeItsSidecars() throws IOException {
    Plan plan = forest();
    Files.createFile(folder.resolve("c/RANGES.prj"));
    Files.createFile(folder.resolve("c/diary.txt"));
    new RemoteBundle(plan, new Inputs()).write(folder.resolve("bundle.zip"));
    try (ZipFile zip = new ZipFile(folder.resolve("bundle.zip").toFile())) {
      assertThat(zip.stream().map(Object::toString).filter(name -> name.startsWith("files/")))
          .containsExactly(
              "files/0/ranges.geojson", "files/1/RANGES.prj", "files/1/ranges.geojson");
    }
  }

  @Test
  void aMastersUrlIsCheckedAtOnce() throws IOException {
    String url;
    try (ServerSocket master = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      url = "spark://127.0.0.1:" + master.getLocalPort();
      SparkMaster.check(url);
    }
    assertThatThrownBy(() -> SparkMaster.check(url))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("no Spark master answers");
    SparkMaster.check("local[*]");
    for (String wrong : List.of("", "local[0]", "127.0.0.1:7077", "spark://127.0.0.1")) {
      assertThatThrownBy(() -> SparkMaster.check(wrong)).hasMessageContaining("not a master's URL");
    }
    assertThatThrownBy(() -> SparkMaster.check("yarn")).hasMessageContaining("spark-submit");
  }

  @Test
  void aMessageThatHoldsAnyOtherClassIsNotRead() {
    byte[] foreign = RemoteTask.pack(new java.io.File("x"));
    for (Class<?> expected : List.of(RemoteTask.class, RemoteTask.Answer.class)) {
      assertThatThrownBy(() -> RemoteTask.unpack(foreign, expected))
          .hasMessageContaining("a class that Prowl never sends");
    }
  }
}
