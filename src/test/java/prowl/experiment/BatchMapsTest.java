package prowl.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prowl.engine.Models;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.experiment.design.Plan;
import prowl.experiment.store.Checksum;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.landscape.Raster;
import prowl.landscape.io.GisFiles;
import prowl.report.Report;
import prowl.scenario.Occupied;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.testing.Prowl;

/** Maps across runs, and the tables that travel with them. */
class BatchMapsTest {
  private static final String CULL =
      """
      model = "tiger-conflict"
      seed = 1
      replicates = 3
      set = { days = 5, record_animals = true }
      [[scenario]]
      name = "As now"
      [[scenario]]
      name = "Caza: ¿todos?"
      event = [{ kind = "remove", year = 0.005, share = 1 }]
      """;

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "tiger-territory, months=48 burn_in_months=12, territories, 0.001",
    "island-fox, years=3, fox_territories, 0.15"
  })
  void occupancyIsTheShareOfYearsInWhichEachCellWasHeld(
      String model, String settings, String layer, double tolerance) throws IOException {
    Setup<?> setup = Setup.of(Models.find(model)).with(settings.split(" "));
    Plan plan = Plan.replicates(setup, 2, 1);
    Batch.of(plan).into(temp).pictures(false).threads(1).run();
    Raster map = raster("maps/occupancy.tif");
    double[] expected = new double[map.grid().cells()];
    double drawnKm2 = 0;
    for (int replicate = 1; replicate <= 2; replicate++) {
      Simulation<?> run = setup.create(new Inputs(), plan.seedOf(0, replicate));
      for (run.start(); !run.hasEnded(); ) {
        run.schedule.step(run);
        if (run.step() > run.burnInSteps() && run.step() % run.stepsPerYear() == 0) {
          BitSet held = new BitSet();
          ((Occupied) run).markHeldCells(held);
          held.stream().forEach(cell -> expected[cell] += 1 / 6.0);
          drawnKm2 += km2(run, layer) / 6;
        }
      }
    }
    for (int cell = 0; cell < expected.length; cell++) {
      if (Math.abs((map.hasData(cell) ? map.get(cell) : 0) - expected[cell]) > 1e-6) {
        throw new AssertionError(cell + " has " + map.get(cell) + ", not " + expected[cell]);
      }
    }
    assertThat(map.dataCells().length).isLessThan(expected.length);
    assertThat(map.statistics().getSum() * map.grid().cellAreaKm2())
        .isPositive()
        .isCloseTo(drawnKm2, within(tolerance * drawnKm2));
  }

  @Test
  void theYearsAfterExtinctionCountAsEmpty() throws IOException {
    String cull = "event = [{ kind = 'remove', year = 1.5, share = 1 }]\nyears = 4\n";
    Path file = Files.writeString(temp.resolve("cull.toml"), cull);
    Path out = temp.resolve("out");
    Prowl.run("run", "island-fox", "-p", file, "--seed", 1, "--no-report", "--out", out);
    assertThat(raster("out/maps/occupancy.tif").statistics().getMax()).isEqualTo(0.25);
    assertThat(files(out).keySet())
        .doesNotContain("report.html", "scenes.bin", "maps/vegetation.tif", "extras.bin");
  }

  @Test
  void eachScenarioHasItsChangeFromTheBaseline() throws IOException {
    ResultFolder results = cull("out").run();
    Raster before = raster("out/maps/1-as-now/occupancy.tif");
    Raster change = raster("out/maps/2-caza-todos/occupancy_change.tif");
    assertThat(before.statistics().getMax()).isEqualTo(1);
    assertThat(change).isEqualTo(before.map(share -> 0 - share));
    assertThat(results.mapsAcrossRuns())
        .extracting(scene -> scene.title())
        .containsExactly(
            "Occupancy: As now", "Occupancy: Caza: ¿todos?", "Change in occupancy: Caza: ¿todos?");

    Report.write(results);
    assertThat(results.reportFile()).content(UTF_8).contains("Change in occupancy: Caza");

    Prowl.run(
        "run",
        "tiger-conflict",
        "--set",
        "days=1",
        "--set",
        "record_maps=false",
        "--no-report",
        "--force",
        "--out",
        results.path());
    assertThat(temp.resolve("out/maps")).doesNotExist();
  }

  @Test
  void threadsShardsAndResumesChangeNoByte() throws IOException {
    Map<String, Checksum> whole = files(cull("whole").threads(1).run().path());
    assertThat(whole).containsKeys("animals.csv", "maps/2-caza-todos/occupancy.tif");
    assertThat(files(cull("threads").threads(3).run().path())).isEqualTo(whole);

    Batch stopped = cull("resumed").resume(true).on(AlteredFolderTest.stoppingAfter(4));
    assertThatThrownBy(stopped::run).isInstanceOf(IOException.class);
    assertThat(files(cull("resumed").resume(true).run().path())).isEqualTo(whole);
    assertThat(files(cull("resumed").resume(true).run().path())).isEqualTo(whole);
    Files.delete(temp.resolve("resumed/animals.csv"));
    assertThat(files(cull("resumed").resume(true).run().path())).isEqualTo(whole);

    Path first = cull("1").shard(new Shard(1, 3)).run().path();
    Path second = cull("2").shard(new Shard(2, 3)).run().path();
    Path third = cull("3").shard(new Shard(3, 3)).run().path();
    cull("2").shard(new Shard(2, 3)).resume(true).run();
    Path merged = Merge.shards(List.of(third, first, second), temp.resolve("all"), false).path();
    assertThat(files(merged)).isEqualTo(whole);
  }

  @Test
  @Tag("slow")
  void roadDeathsLieOnTheRoadAndAddUpToTheMeasure() throws IOException {
    Files.writeString(temp.resolve("road.csv"), "class,death_per_crossing\n1,0.5\n");
    Files.writeString(
        temp.resolve("road.geojson"),
        """
        {"type": "Feature", "properties": {"class": 1},
         "geometry": {"type": "LineString", "coordinates": [[84.3, 27.2], [84.3, 27.8]]}}
        """);
    String park =
        """
        preset = "planning"
        months = 48
        landscape = { roads = "road.geojson#attribute=class", road_table = "road.csv" }
        """;
    Setup<?> setup =
        Setup.load(Models.find("tiger-territory"), Files.writeString(temp.resolve("p.toml"), park));
    ResultFolder results =
        Batch.of(Plan.replicates(setup, 3, 1)).into(temp.resolve("out")).pictures(false).run();
    Raster deaths = raster("out/maps/road_deaths.tif");
    Raster passages = raster("out/maps/passages.tif");
    assertThat(deaths.statistics().getSum())
        .isPositive()
        .isCloseTo(results.point(0).summary("road_deaths").mean(), within(1e-5));
    var drawn = results.mapsAcrossRuns().get(results.mapsAcrossRuns().size() - 1);
    assertThat(((Layer.Marks) drawn.layers().get(1)).marks())
        .hasSize((int) Arrays.stream(deaths.toArray()).filter(perRun -> perRun > 0).count())
        .allMatch(
            dot ->
                deaths.get(
                        deaths
                            .grid()
                            .cellAt(
                                dot.location().getCoordinate().x, dot.location().getCoordinate().y))
                    > 0);
    assertThat(
            IntStream.of(deaths.dataCells())
                .filter(cell -> deaths.get(cell) > 0)
                .map(deaths.grid()::column)
                .summaryStatistics())
        .matches(columns -> columns.getMax() - columns.getMin() < 6, "within a north-south strip");
    assertThat(passages.statistics().getSum()).isGreaterThan(1000);
  }

  @Test
  void aBatchThatWasStoppedWithAJournalOfFormat2Resumes() throws IOException {
    Path stopped = Files.createDirectory(temp.resolve("stopped"));
    try (Stream<Path> files = Files.list(Bundled.path("prowl/experiment/journal-format-2"))) {
      for (Path file : files.toList()) {
        Files.copy(file, stopped.resolve(file.getFileName().toString()));
      }
    }
    ResultFolder resumed = cull("stopped").resume(true).run();
    assertThat(resumed.manifest().notes())
        .anyMatch(note -> note.contains("repeated 4 stored runs"));
    Map<String, Checksum> whole = files(cull("whole").run().path());
    for (String name : List.of("runs.csv", "series.csv", "maps/1-as-now/occupancy.tif")) {
      assertThat(files(stopped)).containsEntry(name, whole.get(name));
    }
    assertThat(stopped.resolve("animals.csv")).content(UTF_8).contains("\n1,", "\n4,", "\n6,");
  }

  private Batch cull(String folder) throws IOException {
    Plan plan = Plan.read(Files.writeString(temp.resolve("cull.toml"), CULL));
    return Batch.of(plan).into(temp.resolve(folder)).pictures(false);
  }

  private static double km2(Simulation<?> run, String name) {
    Layer layer =
        run.scene().layers().stream().filter(l -> l.name().equals(name)).findAny().orElseThrow();
    return ((Layer.Marks) layer)
            .marks().stream().map(Mark::geometry).mapToDouble(shape -> shape.getArea()).sum()
        / 1e6;
  }

  private Raster raster(String name) {
    return (Raster) GisFiles.read(InputFile.of(temp.resolve(name)), new Inputs());
  }

  /** All but the manifest, which has the time. */
  private static Map<String, Checksum> files(Path folder) throws IOException {
    Map<String, Checksum> all = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.put(folder.relativize(file).toString().replace('\\', '/'), Checksum.of(file));
      }
    }
    all.remove("manifest.json");
    return all;
  }
}
