package prowl.cli.mapview;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Cover;
import prowl.landscape.Feature;
import prowl.landscape.GisLayer;
import prowl.landscape.LandscapeLoader;
import prowl.landscape.Limits;
import prowl.landscape.Polygons;
import prowl.landscape.Raster;
import prowl.landscape.VectorLayer;
import prowl.landscape.io.GisFile;
import prowl.landscape.io.GisFiles;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** Writes the picture and the converted files that {@code prowl landscape} is asked for. */
final class MapExports {
  /** About the most that the outline of a cell takes in memory. */
  private static final int BYTES_PER_OUTLINE = 1000;

  private static final String RASTERS = "asc|tiff?";

  private final InputFile source;
  private final GisFile map;
  private final Inputs inputs;
  private final double cellSizeM;
  private final boolean force;
  private @Nullable Raster burnt;

  MapExports(InputFile source, GisFile map, Inputs inputs, double cellSizeM, boolean force) {
    this.source = source;
    this.map = map;
    this.inputs = inputs;
    this.cellSizeM = cellSizeM;
    this.force = force;
  }

  static String nameOf(InputFile file) {
    return String.valueOf(file.path().getFileName());
  }

  /** Checks every name before it writes anything, and gives the files that it wrote. */
  List<Path> write(@Nullable Path png, List<Path> conversions) {
    List<Path> targets = new ArrayList<>(conversions);
    if (png != null) {
      BadInput.unless(endsIn(png, "png"), "--png " + png + ": give a name that ends in .png.");
      targets.add(png);
    }
    targets.forEach(this::check);
    BadInput.unless(
        Double.isNaN(cellSizeM)
            || (map.layer() instanceof VectorLayer
                && targets.stream().anyMatch(target -> endsIn(target, RASTERS))),
        "--cell-size applies only when features are converted to .asc or .tif. Leave it out.");
    targets.forEach(this::write);
    return targets;
  }

  private void check(Path target) {
    BadInput.unless(
        endsIn(target, RASTERS + "|(geo)?json|png"),
        target + ": give a name that ends in .asc, .tif, .geojson or .png.");
    BadInput.unless(!Files.isDirectory(target), target + ": this is a folder. Name a file.");
    GisLayer layer = endsIn(target, RASTERS) ? cells() : map.layer();
    for (Path changed : GisFiles.replacedBy(layer.crs(), target)) {
      BadInput.unless(
          inputs.files().stream().noneMatch(read -> isSame(read, changed)),
          changed + ": the map is read from this file, so it is kept. Give another name.");
      BadInput.unless(force, changed + " exists. Give another name, or add --force to replace it.");
    }
  }

  private void write(Path target) {
    try {
      Path folder = target.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (endsIn(target, "png")) {
        MapPicture.write(source, map, target);
      } else {
        GisFiles.write(endsIn(target, RASTERS) ? cells() : features(), target, description());
      }
    } catch (AccessDeniedException e) {
      throw new BadInput(target + ": no permission to write there. Choose another folder.", e);
    } catch (IOException e) {
      throw new BadInput(target + ": cannot be written (" + e.getMessage() + ").", e);
    }
  }

  /** If only the file's name says that a map is synthetic, the copy's description says so. */
  private String description() {
    Optional<String> word = map.madeUp(nameOf(source));
    return word.isEmpty() || map.madeUp("").isPresent()
        ? map.description()
        : (word.get() + " map. " + map.description()).strip();
  }

  /** A raster becomes a feature for each value, which covers the cells that have it. */
  private GisLayer features() {
    if (!(map.layer() instanceof Raster raster)) {
      return map.layer();
    }
    Limits.checkHeap(raster.statistics().getCount() * Double.BYTES * 3, "the raster's outlines");
    double[] values = MapColours.distinctValues(raster, Integer.MAX_VALUE);
    Limits.checkHeap((long) values.length * BYTES_PER_OUTLINE, "a polygon for each value");
    List<Feature> features = new ArrayList<>();
    Polygons.trace(
            raster.grid(),
            cell -> raster.hasData(cell) ? Arrays.binarySearch(values, raster.get(cell) + 0.0) : -1,
            -1)
        .forEach((i, shape) -> features.add(new Feature(shape, Map.of("value", values[i]))));
    return new VectorLayer(features, raster.crs());
  }

  /** Features are burnt as in a run, in metres: by their attribute, or else as 1. */
  private Raster cells() {
    if (map.layer() instanceof Raster raster) {
      return raster;
    }
    if (burnt == null) {
      BadInput.unless(
          cellSizeM > 0 && Double.isFinite(cellSizeM),
          "To convert features to cells, give the cells' size in metres, as in --cell-size 250.");
      String crs = map.layer().crs() == null ? "local" : "";
      LandscapeLoader loader =
          LandscapeLoader.using(inputs).crs(crs).cellSizeM(cellSizeM).open(source);
      if (source.option("attribute").isPresent()) {
        burnt = loader.classes(source, InputFile.NONE);
      } else {
        BitSet covered = loader.cells(source, Cover.CENTRE);
        burnt = Raster.of(loader.grid(), cell -> covered.get(cell) ? 1 : Double.NaN);
        inputs.note("With no --attribute, the cells under the features got the value 1.");
      }
    }
    return burnt;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean endsIn(Path file, String extensions) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extensions + ")");
  }
}
