package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.testing.Folders;
import prowl.testing.Packaged;
import prowl.testing.Program;

/** One cluster serves every part, since starting it takes longer than they do. */
@Tag("slow")
class SparkIT {
  private static final String MAPS = "Réserve, 2020";
  private static final String TIGERS =
      """
      model = "tiger-territory"
      replicates = 3
      seed = 1

      [set]
      months = 24
      burn_in_months = 0
      "landscape.boundary" = "Réserve, 2020/park.geojson"
      genetics.enabled = true
      genetics.genotypes = "Réserve, 2020/tigers.gen"
      genetics.write_genotypes = "every_run"

      [vary]
      "landscape.prey" = ["Réserve, 2020/prey.asc", "Réserve, 2020/prey.tif#band=1"]
      """;

  @TempDir Path folder;

  @Test
  void aClusterWritesTheSameFilesAsOneMachine() throws Exception {
    Path jars = Packaged.sourceTree().resolve("spark/target/jars");
    theLauncherFetchesSpark();
    try (SparkCluster cluster = new SparkCluster(folder.resolve("spark"), jars)) {
      writeTigerExperiment();
      aClusterWithNoWorkerIsGivenUp(cluster);
      workersNeedNoSharedDisk(cluster);
      aKilledWorkerLosesNothing(cluster);
      sparkSubmitRunsTheJar(cluster);
      allTheRoundsOfAFitShareOneApplication(cluster);
    }
  }

  private void theLauncherFetchesSpark() throws Exception {
    Program.Ended refused =
        Program.of(folder, Packaged.launcher(), "run", "coyote-packs", "--spark", "nonsense")
            .without("SPARK_HOME")
            .run();
    assertThat(refused.err()).contains("not a master's URL");
    assertThat(Packaged.sourceTree().resolve("spark/target/prowl-spark.jar")).exists();
  }

  /** The grid has its projection in a sidecar. */
  private void writeTigerExperiment() throws Exception {
    Path from = Packaged.sourceTree().resolve("gis-data/chitwan");
    Files.createDirectory(folder.resolve("maps"));
    Files.copy(from.resolve("chitwan-park.geojson"), folder.resolve("maps/park.geojson"));
    Files.copy(from.resolve("prey-reconstructed.asc"), folder.resolve("maps/prey.asc"));
    Files.copy(from.resolve("prey-reconstructed.prj"), folder.resolve("maps/prey.prj"));
    prowl("landscape", "maps/prey.asc", "--out", "maps/prey.tif").run().succeeded();
    Files.writeString(
        folder.resolve("maps/tigers.gen"), "Tigers\nA, B\nPop\na, 0102 0304\nb, 0103 0505\n");
    rename("maps", MAPS);
    Files.writeString(folder.resolve("tigers.toml"), TIGERS);
    prowl("experiment", "tigers.toml", "--out", "tigers-here").run().succeeded();
  }

  private void aClusterWithNoWorkerIsGivenUp(SparkCluster cluster) throws Exception {
    Program.Ended ended = onSpark(cluster, 1, "experiment", "tigers.toml", "--out", "tigers").run();
    assertThat(ended.exit()).isEqualTo(1);
    assertThat(ended.err()).contains("no worker was free", "--resume").doesNotContain("\tat ");
  }

  private void workersNeedNoSharedDisk(SparkCluster cluster) throws Exception {
    try (Program driver =
        onSpark(cluster, 300, "experiment", "tigers.toml", "--out", "tigers", "--resume").start()) {
      SparkCluster.await(
          "the driver", () -> cluster.applicationsSoFar() == 2 || !driver.process().isAlive());
      rename(MAPS, "out of reach");
      cluster.addWorker();
      cluster.addWorker();
      driver.run().succeeded();
    }
    assertSameResults("tigers", "tigers-here");
    assertThat(folder.resolve("tigers/genotypes/run-6.vcf"))
        .hasSameBinaryContentAs(folder.resolve("tigers-here/genotypes/run-6.vcf"));
    assertThat(names("tigers/maps")).isNotEmpty().isEqualTo(names("tigers-here/maps"));
    assertThat(folder.resolve("tigers/scenes.bin"))
        .hasSameBinaryContentAs(folder.resolve("tigers-here/scenes.bin"));
  }

  /** Run 1 cannot end before the file "go" is there, so its worker is surely in mid-run. */
  private void aKilledWorkerLosesNothing(SparkCluster cluster) throws Exception {
    Path plugin = ProbeModel.jar(folder);
    Files.writeString(folder.resolve("probe.toml"), probeExperiment(folder.toString()));
    Path finished = folder.resolve("finished");
    try (Program driver =
        onSpark(cluster, 300, "experiment", "probe.toml", "--plugin", plugin, "--out", "probe")
            .start()) {
      SparkCluster.await(
          "one worker to be held, and the other at work",
          () ->
              !driver.process().isAlive()
                  || (Files.exists(finished) && cluster.workerWithFirstJob() >= 0));
      assertThat(driver.process().isAlive()).as(driver.printed()).isTrue();
      cluster.kill(cluster.workerWithFirstJob());
      assertThat(Files.readAllLines(finished)).doesNotContain("1");
      Files.createFile(folder.resolve("go"));
      assertThat(driver.run().succeeded().err()).contains("Lost executor");
    }
    prowl("experiment", "probe.toml", "--plugin", plugin, "--out", "probe-here").run().succeeded();
    assertSameResults("probe", "probe-here");
    assertThat(Folders.rows(folder.resolve("probe/runs.csv"))).hasSize(200);
  }

  /** Half of these runs fail, as their desk is not there. */
  private void sparkSubmitRunsTheJar(SparkCluster cluster) throws Exception {
    Files.writeString(
        folder.resolve("half.toml"),
        "model = 'probe'\nreplicates = 4\nseed = 2\n[vary]\ndesk = ['', 'nowhere']\n");
    Object[] words = {"experiment", "half.toml", "--plugin", "probe.jar", "--out"};
    long before = cluster.applicationsSoFar();
    Program.Ended submitted =
        cluster.submit(folder).and(Packaged.jar()).and(words).and("half").run();
    Program.Ended here = prowl(words).and("half-here").run();
    assertThat(submitted.exit()).as(submitted.err()).isEqualTo(here.exit());
    assertThat(cluster.applicationsSoFar()).isEqualTo(before + 1);
    assertSameResults("half", "half-here");
    assertThat(Folders.rows(folder.resolve("half/failures.csv"))).hasSize(4);
  }

  private void allTheRoundsOfAFitShareOneApplication(SparkCluster cluster) throws Exception {
    Files.writeString(folder.resolve("counts.csv"), "year,measure,value,se\n3,population,25,4\n");
    Files.writeString(
        folder.resolve("fit.toml"),
        """
        model = "carnivore"
        seed = 1
        set = { years = 5, capacity = 100 }
        design = { kind = "fit", samples = 10, observations = "counts.csv" }
        vary."founders.females" = { min = 4, max = 20 }
        """);
    long before = cluster.applicationsSoFar();
    onSpark(cluster, 300, "experiment", "fit.toml", "--no-report", "--out", "fit")
        .run()
        .succeeded();
    prowl("experiment", "fit.toml", "--no-report", "--out", "fit-here").run().succeeded();
    assertThat(cluster.applicationsSoFar()).isEqualTo(before + 1);
    assertSameResults("fit", "fit-here");
  }

  private static String probeExperiment(String desk) {
    return "model = 'probe'\nreplicates = 200\nseed = 1\n[set]\nhold = 1\ndesk = '" + desk + "'\n";
  }

  private void assertSameResults(String first, String second) throws IOException {
    assertThat(Folders.csvFiles(folder.resolve(first)))
        .isEqualTo(Folders.csvFiles(folder.resolve(second)));
  }

  private List<Path> names(String in) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(in))) {
      return files.map(Path::getFileName).sorted().toList();
    }
  }

  private void rename(String from, String to) throws Exception {
    Program.shell(folder, "mv '" + from + "' '" + to + "'").run().succeeded();
  }

  private Program prowl(Object... words) {
    return Program.of(folder, Packaged.launcher())
        .and(words)
        .with("PROWL_OPTS", SparkCluster.LIGHT_JVM);
  }

  private Program onSpark(SparkCluster cluster, int waitSeconds, Object... words) throws Exception {
    String settings =
        " -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -Dspark.prowl.waitSeconds=";
    return prowl(words)
        .and("--spark", cluster.url())
        .with("SPARK_HOME", cluster.home())
        .with("PROWL_OPTS", SparkCluster.LIGHT_JVM + settings + waitSeconds);
  }
}
