package prowl.landscape;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.landscape.fit.PlacedLayers;
import prowl.landscape.io.table.DataTable;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Internal;

/**
 * Fits GIS files of any format and projection onto one landscape in metres. Whatever it does to a
 * layer goes to {@link Inputs#note}; what it cannot do is a {@link BadInput} that names the file
 * and the place.
 *
 * <pre>{@code
 * LandscapeLoader loader = LandscapeLoader.using(inputs)
 *     .crs(p.crs()).cellSizeM(p.cellSizeM()).boundary(p.boundary(), Cover.TOUCHED)
 *     .open(p.prey(), p.hills());
 * Raster preyKg = loader.amounts(p.prey(), Per.CELL);
 * BitSet hills = loader.cells(p.hills(), Cover.CENTRE);
 * }</pre>
 *
 * <p>Use a loader inside {@link Inputs#shared}, on one thread, and keep only what it returns. Its
 * rasters have no data outside the boundary. Where a raster is asked for, polygons will do: each
 * cell takes the {@code #attribute=} of the polygon at its centre.
 */
public final class LandscapeLoader {
  private final PlacedLayers layers;

  LandscapeLoader(PlacedLayers layers) {
    this.layers = layers;
  }

  /** Starts a new landscape. */
  public static LandscapeSettings using(Inputs inputs) {
    return new LandscapeSettings(inputs);
  }

  /** For a later layer, or an event's area, on a landscape that exists. */
  public static LandscapeLoader onto(Grid grid, Inputs inputs) {
    return new LandscapeLoader(new PlacedLayers(inputs, grid.crs(), grid.extent(), () -> grid));
  }

  /** The same for a landscape of vectors alone, whose extent is in metres. */
  public static LandscapeLoader onto(@Nullable Crs crs, Envelope extent, Inputs inputs) {
    Supplier<Grid> none =
        () -> {
          throw new IllegalStateException("this landscape has no grid");
        };
    return new LandscapeLoader(new PlacedLayers(inputs, crs, extent, none));
  }

  /** The landscape's projection, which is in metres; null for an invented map. */
  public @Nullable Crs crs() {
    return layers.crs();
  }

  /** The landscape's square cells. They are laid out when first asked for. */
  public Grid grid() {
    return layers.grid();
  }

  /** The cells inside the boundary; all of them if there is none. */
  public BitSet inside() {
    return layers.inside();
  }

  /** The same layers on the same grid, not cut to the boundary. It makes no notes of its own. */
  public LandscapeLoader uncut() {
    return new LandscapeLoader(layers.uncut());
  }

  /** An amount in each of the landscape's cells, such as prey. Resampling keeps the total. */
  public Raster amounts(InputFile file, Per per) {
    return amounts(file, InputFile.NONE, per);
  }

  /**
   * The same from a map of classes and a table of their amounts. The table may be {@link
   * InputFile#NONE}.
   */
  public Raster amounts(InputFile file, InputFile table, Per per) {
    return layers.values().amounts(file, table, per);
  }

  /**
   * The same from a map of classes, and a model's own legend of amounts per km2.
   *
   * @param cure a sentence that tells the user what to do about a class that the legend lacks
   */
  public Raster amountsPerKm2(InputFile file, Legend legend, String cure) {
    return layers.values().amountsPerKm2(file, legend, cure);
  }

  /**
   * The mean in each cell of a level such as suitability. A table, if there is one, gives each
   * class its level.
   */
  public Raster means(InputFile file, InputFile table) {
    return layers.values().means(file, table);
  }

  /** The commonest class in each cell: its code, or its value if there is a table. */
  public Raster classes(InputFile file, InputFile table) {
    return layers.values().classes(file, table);
  }

  /**
   * The same through a model's own legend.
   *
   * @param cure a sentence that tells the user what to do about a class that the legend lacks
   */
  public Raster classes(InputFile file, Legend legend, String cure) {
    return layers.values().classes(file, legend, cure);
  }

  /** A level that must be above 0, such as resistance: a mean, or the commonest class's. */
  @Internal
  public Raster levelsAboveZero(InputFile file, InputFile table, String cure) {
    return layers.values().levelsAboveZero(file, table, cure);
  }

  /** The greatest value that reaches into each cell, so that a thin road is not lost. */
  @Internal
  public Raster greatest(InputFile file, Legend legend) {
    return layers.values().greatest(file, legend);
  }

  @Internal
  public boolean isRaster(InputFile file) {
    return layers.map(file).isRaster();
  }

  /**
   * The cells inside the boundary that lie under a layer's features, or where a raster is neither 0
   * nor nodata. Empty if {@code file} is none.
   */
  public BitSet cells(InputFile file, Cover rule) {
    return file.isNone() ? new BitSet() : layers.cells(file, rule);
  }

  /** A layer's features in the landscape's metres, with invalid polygons repaired. */
  public VectorLayer vectors(InputFile file) {
    return layers.features(file).vectors();
  }

  /** The same, but a feature that lies off the landscape is left with an empty shape. */
  @Internal
  public VectorLayer nearbyVectors(InputFile file) {
    return layers.features(file).nearby();
  }

  /** As {@link #vectors}, with closed lines as polygons. Points and other lines are refused. */
  public VectorLayer polygons(InputFile file) {
    return layers.areas(file).vectors();
  }

  /** All of a layer's polygons as one region, in the landscape's metres. */
  public Region region(InputFile file) {
    return layers.features(file).region();
  }

  /**
   * The place of each of a table's rows, in the landscape's metres; empty where a row, or the whole
   * table, gives none. A place may lie off the landscape, so check it.
   */
  public List<Optional<Coordinate>> places(DataTable table) {
    return layers.places(table);
  }

  /** "Reconstructed" or "Synthetic", if a map's description or its file's name calls it so. */
  public Optional<String> madeUp(InputFile file) {
    return layers.map(file).madeUp();
  }
}
