package prowl.cli.mapview;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import prowl.cli.output.TerminalText;
import prowl.landscape.Crs;
import prowl.landscape.io.GisFile;
import prowl.landscape.io.GisFiles;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Internal;
import prowl.support.Warnings;

/** {@code prowl landscape}: says what Prowl makes of a GIS file, and draws or converts it. */
@Command(
    name = "landscape",
    sortOptions = false,
    description = "Say what Prowl makes of a GIS file; draw it, or convert it.",
    footer = {
      "",
      "Examples:",
      "  prowl landscape prey.tif",
      "  prowl landscape park.gpkg --layer zones --attribute cover --png zones.png",
      "  prowl landscape prey.asc --crs EPSG:32645 --out prey.tif"
    })
@Internal
public final class LandscapeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "FILE",
      description =
          "A GeoTIFF, ASCII grid, R raster, shapefile, GeoJSON, GeoPackage, KML, GPX or table of"
              + " points, which may be zipped; with GDAL installed, any other GIS file.")
  private String typed = "";

  @Option(names = "--json", description = "Print one JSON object, for other programs.")
  private boolean json;

  @Option(
      names = "--band",
      paramLabel = "BAND",
      description = "Which of several bands, by name or by number from 1.")
  private @Nullable String band;

  @Option(
      names = "--layer",
      paramLabel = "LAYER",
      description = "Which of several layers, by name or by number from 1.")
  private @Nullable String layer;

  @Option(
      names = "--attribute",
      paramLabel = "NAME",
      description = "The attribute that colours features, or gives their cells a value.")
  private @Nullable String attribute;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "Such as EPSG:32645, the projection that the file is in. Nothing is moved.")
  private @Nullable String crs;

  @Option(
      names = "--where",
      paramLabel = "NAME=VALUE",
      description = "Only the features whose attribute NAME has this value.")
  private @Nullable String where;

  @Option(names = "--png", paramLabel = "FILE", description = "Draw the map, with a legend.")
  private @Nullable Path png;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Convert it to NAME.asc, NAME.tif or NAME.geojson. May be repeated.")
  private List<Path> conversions = new ArrayList<>();

  @Option(
      names = "--cell-size",
      paramLabel = "METRES",
      description = "The size of the cells, when features are converted to .asc or .tif.")
  private double cellSizeM = Double.NaN;

  @Option(names = "--force", description = "Replace files that exist.")
  private boolean force;

  @Override
  public Integer call() {
    InputFile file = file();
    Inputs inputs = new Inputs();
    // A converted file would not show that it is only the first of several bands or layers.
    GisFile read =
        conversions.isEmpty() ? GisFiles.inspect(file, inputs) : GisFiles.open(file, inputs);
    GisFile map = file.option("crs").map(text -> inSystem(read, text, inputs)).orElse(read);
    MapSummary summary = new MapSummary(file, map);
    MapExports exports = new MapExports(file, map, inputs, cellSizeM, force);
    List<Path> written = exports.write(png, conversions);

    PrintWriter out = spec.commandLine().getOut();
    PrintWriter remarks = json ? spec.commandLine().getErr() : out;
    out.print(json ? summary.json() : summary.text());
    inputs.notes().forEach(note -> remarks.println(Warnings.line(TerminalText.printable(note))));
    written.forEach(path -> remarks.println("Wrote " + path));
    out.flush();
    remarks.flush();
    return 0;
  }

  /** The file, with the options given as flags added to those given after a {@code #}. */
  private InputFile file() {
    InputFile file = InputFile.parse(typed, Path.of(""), List.of());
    BadInput.unless(file.isFile(), "Name a GIS file, as in: prowl landscape prey.tif");
    SortedMap<String, String> options = new TreeMap<>(file.options());
    options.compute("band", (name, old) -> band == null ? old : band);
    options.compute("layer", (name, old) -> layer == null ? old : layer);
    options.compute("attribute", (name, old) -> attribute == null ? old : attribute);
    options.compute("crs", (name, old) -> crs == null ? old : crs);
    options.compute("where", (name, old) -> where == null ? old : where);
    return new InputFile(file.location(), true, options);
  }

  private static GisFile inSystem(GisFile map, String text, Inputs inputs) {
    Crs given = text.strip().equalsIgnoreCase("local") ? null : Crs.parse(text);
    Crs own = map.layer().crs();
    if (own != null && !own.equals(given)) {
      inputs.note("The file says that it is in " + own + "; " + text + " was taken instead.");
    }
    return new GisFile(
        map.layer().withCrs(given), map.format(), map.geometryTypes(), map.description());
  }
}
