package prowl.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import prowl.engine.Labels;
import prowl.experiment.design.Plan;
import prowl.experiment.run.Snapshots;
import prowl.experiment.store.FileNames;
import prowl.experiment.store.MapTotals;
import prowl.experiment.store.RunScenes;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Scene;
import prowl.figure.Style;
import prowl.landscape.Raster;
import prowl.landscape.io.GisFiles;
import prowl.support.AtomicFiles;
import prowl.support.Wording;

/** Writes a batch's maps across runs: GeoTIFFs in {@code maps/}, and scenes for the report. */
final class BatchMaps {
  private static final int POINTS_SHOWN = 6;
  private static final int LONGEST_NAME = 40;
  private static final double SOME_CHANGE = 0.1;
  private static final double LARGE_CHANGE = 0.3;
  private static final List<Style> CHANGES =
      List.of(
          Style.area("Down by over 0.3", 0xB35806, 1),
          Style.area("Down by 0.1 to 0.3", 0xF1A340, 1),
          Style.area("Within 0.1", 0xEEEEEE, 1),
          Style.area("Up by 0.1 to 0.3", 0x998EC3, 1),
          Style.area("Up by over 0.3", 0x542788, 1));

  private static final List<Style> DEATHS =
      List.of(
          Style.point("Under 0.1 deaths a run", 0xFB6A4A, Style.Symbol.CIRCLE, 7),
          Style.point("0.1 to under 1", 0xCB181D, Style.Symbol.CIRCLE, 10),
          Style.point("1 or more", 0x67000D, Style.Symbol.CIRCLE, 14));

  private final ResultFolder results;
  private final Plan plan;
  private final SortedMap<Integer, MapTotals> totals;
  private final List<String> written = new ArrayList<>();
  private final List<Scene> scenes = new ArrayList<>();

  private BatchMaps(ResultFolder results) throws IOException {
    this.results = results;
    plan = results.plan();
    totals = MapTotals.read(results.path(), plan.replicates());
  }

  /** Gives the names of the files that it wrote. */
  static List<String> write(ResultFolder results) throws IOException {
    BatchMaps maps = new BatchMaps(results);
    maps.dropIncomplete();
    for (Map.Entry<Integer, MapTotals> point : maps.totals.entrySet()) {
      maps.writePoint(point.getKey(), point.getValue());
    }
    if (!maps.scenes.isEmpty()) {
      byte[] bytes = new RunScenes(List.of(), maps.scenes).toBytes();
      AtomicFiles.write(maps.claim(FileNames.BATCH_SCENES), out -> out.write(bytes));
    }
    return maps.written;
  }

  /** A map of some of a point's runs would pass for a map of all. */
  private void dropIncomplete() {
    if (totals
        .entrySet()
        .removeIf(e -> e.getValue().runs() != results.point(e.getKey()).finishedRuns())) {
      note(
          "Maps across runs were left out where the runs did not all count the same cells: either"
              + " an earlier Prowl did some of them, or their landscapes differ.");
    }
  }

  private void writePoint(int point, MapTotals sums) throws IOException {
    String runs = Wording.count(sums.runs(), "run");
    add(
        point,
        sums,
        true,
        "Occupancy",
        "The share of years after burn-in in which a resident held each cell, over " + runs + ".",
        new Layer.Quantities("occupancy", "share of years", sums.occupancy(), 0xF7F7F0, 0x00441B));
    int first = point < plan.pointsPerScenario() ? 0 : point % plan.pointsPerScenario();
    MapTotals baseline = totals.get(first);
    if (point > 0 && baseline != null && baseline.grid().equals(sums.grid())) {
      addChange(point, sums, first, sums.occupancyChangeFrom(baseline));
    } else if (point > 0) {
      note(
          label(point) + " has no map of change, since its baseline has no map of the same cells.");
    }
    if (totals.values().stream().anyMatch(MapTotals::hasPassages)) {
      add(
          point,
          sums,
          sums.hasPassages(),
          "Passages",
          "How often a walking animal entered each cell in a whole run: the mean of " + runs + ".",
          new Layer.Quantities("passages", "a run", sums.passagesPerRun(), 0xF7F7F0, 0x08306B));
    }
    if (totals.values().stream().anyMatch(MapTotals::hasRoads)) {
      add(
          point,
          sums,
          sums.hasRoads(),
          "Road deaths",
          "The animals killed on roads in each cell in a whole run: the mean of " + runs + ".",
          new Layer.Quantities(
              "road_deaths", "a run", sums.roadDeathsPerRun(), 0xF0F0E8, 0xA50F15));
    }
  }

  /** A map of zeros is written for a point that lacks what others have, but is not shown. */
  private void add(
      int point, MapTotals sums, boolean isOwn, String title, String about, Layer.Quantities layer)
      throws IOException {
    writeFile(point, layer.name(), layer.raster(), about + " " + sums.caption());
    if (isOwn) {
      show(
          point,
          sums,
          title,
          about,
          layer.name().equals("road_deaths") ? dots(layer) : List.of(layer));
    }
  }

  /**
   * Deaths lie in single cells, which would be too small to see, or be lost as a map is thinned.
   */
  private static List<Layer> dots(Layer.Quantities deaths) {
    Raster raster = deaths.raster();
    List<Mark> marks = new ArrayList<>();
    for (int cell = 0; cell < raster.grid().cells(); cell++) {
      double perRun = raster.get(cell);
      if (perRun > 0) {
        Style style = DEATHS.get(perRun < 0.1 ? 0 : perRun < 1 ? 1 : 2);
        marks.add(Mark.at(raster.grid().centre(cell), style, null));
      }
    }
    marks.sort(Comparator.comparingDouble(mark -> mark.style().sizePx()));
    Raster ground = raster.map(value -> Double.isNaN(value) ? value : 0);
    return List.of(
        new Layer.Classes(
            "landscape", ground, List.of(Style.area("Landscape", deaths.lowColour(), 1))),
        new Layer.Marks(deaths.name(), DEATHS, marks));
  }

  private void addChange(int point, MapTotals sums, int baseline, Raster change)
      throws IOException {
    String about =
        ("Occupancy here, less that of " + label(baseline) + ".")
            + " Chance alone makes some cells differ, and more so with fewer runs.";
    writeFile(point, "occupancy_change", change, about + " " + sums.caption());
    Raster classes = change.map(BatchMaps::classOf);
    show(
        point,
        sums,
        "Change in occupancy",
        about,
        List.of(new Layer.Classes("change", classes, CHANGES)));
  }

  private static double classOf(double change) {
    int size = Math.abs(change) > LARGE_CHANGE ? 2 : Math.abs(change) > SOME_CHANGE ? 1 : 0;
    return Double.isNaN(change) ? change : 2 + Math.signum(change) * size;
  }

  /** The report has the map of a single run already. */
  private void show(int point, MapTotals sums, String title, String about, List<Layer> layers) {
    if (point < POINTS_SHOWN && plan.runCount() > 1) {
      Scene scene =
          Scene.map(
              plan.pointCount() == 1 ? title + " across runs" : title + ": " + label(point),
              about + " " + sums.caption(),
              sums.grid().extent(),
              sums.grid().crs(),
              layers);
      scenes.add(new Snapshots().of(scene, false));
    }
  }

  private void writeFile(int point, String stem, Raster raster, String about) throws IOException {
    String folder = plan.pointCount() == 1 ? "" : folderOf(point) + "/";
    Path file = claim(FileNames.MAPS + "/" + folder + stem + ".tif");
    Files.createDirectories(file.resolveSibling(""));
    GisFiles.write(raster, file, about.strip());
  }

  private Path claim(String name) throws IOException {
    written.add(name);
    OwnFiles.claim(results.path(), List.of(name), results.manifest());
    return results.path().resolve(name);
  }

  /** The point's number in {@code summary.csv}, and its scenario in letters that any disk takes. */
  private String folderOf(int point) {
    String name =
        Normalizer.normalize(results.point(point).scenario(), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9_]+", "-");
    name = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
    String number = (plan.pointCount() > 9 && point < 9 ? "0" : "") + (point + 1);
    return number + "-" + (name.isEmpty() ? "point" : name);
  }

  /** A file's path differs from one machine to another, and the maps' bytes must not. */
  private String label(int point) {
    StoredPoint stored = results.point(point);
    Labels labels = Labels.of(stored.setup());
    StringJoiner words = new StringJoiner("; ");
    if (!stored.scenario().isEmpty()) {
      words.add(stored.scenario());
    }
    stored
        .varied()
        .forEach((key, value) -> words.add(Wording.inSentence(labels.setting(key, value))));
    return words.toString();
  }

  private void note(String sentence) {
    results.manifest().addNotes(List.of(sentence));
  }
}
