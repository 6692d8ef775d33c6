package prowl.landscape.fit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.landscape.Cover;
import prowl.landscape.Crs;
import prowl.landscape.Grid;
import prowl.landscape.Reprojection;
import prowl.landscape.io.table.DataTable;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;

/**
 * One landscape's projection, grid and boundary, and the files that have been placed on it. Each
 * file is read once, and the grid is laid out only when it is first needed.
 */
public final class PlacedLayers {
  private final Inputs inputs;
  private final @Nullable Crs crs;
  private final Envelope extent;
  private final Supplier<Grid> layOut;
  private final Map<InputFile, MapFile> maps = new HashMap<>();
  private final InputFile boundary;
  private final Cover boundaryRule;
  private @Nullable Grid grid;
  private @Nullable BitSet inside;

  public PlacedLayers(
      Inputs inputs,
      @Nullable Crs crs,
      Envelope extent,
      Supplier<Grid> layOut,
      List<MapFile> placed,
      InputFile boundary,
      Cover boundaryRule) {
    this.inputs = inputs;
    this.crs = crs;
    this.extent = extent.copy();
    this.layOut = layOut;
    this.boundary = boundary;
    this.boundaryRule = boundaryRule;
    placed.forEach(map -> maps.put(map.file(), map));
  }

  /** A landscape with no boundary, and no files yet. */
  public PlacedLayers(Inputs inputs, @Nullable Crs crs, Envelope extent, Supplier<Grid> layOut) {
    this(inputs, crs, extent, layOut, List.of(), InputFile.NONE, Cover.CENTRE);
  }

  /** The same files on the same grid, with no boundary. Its notes are discarded. */
  public PlacedLayers uncut() {
    List<MapFile> placed = List.copyOf(maps.values());
    return new PlacedLayers(
        new Inputs(), crs, extent, this::grid, placed, InputFile.NONE, boundaryRule);
  }

  public @Nullable Crs crs() {
    return crs;
  }

  public Grid grid() {
    if (grid == null) {
      grid = layOut.get();
    }
    return grid;
  }

  /** A new set of the cells inside the boundary; all of them if there is none. */
  public BitSet inside() {
    if (inside == null) {
      BitSet cells = new BitSet();
      cells.set(0, grid().cells());
      if (boundary.isFile()) {
        LayerFitting fitting = onGrid(map(boundary).asAreas(inputs));
        cells = fitting.cells(grid(), boundaryRule);
        fitting.noteBoundary(cells, grid());
      }
      inside = cells;
    }
    return (BitSet) inside.clone();
  }

  /** The cells inside the boundary that a file covers. It is refused if there are none. */
  public BitSet cells(InputFile file, Cover rule) {
    BitSet cells = inside();
    cells.and(onGrid(map(file)).cells(grid(), rule));
    if (cells.isEmpty()) {
      throw outsideBoundary(file);
    }
    return cells;
  }

  public MapFile map(InputFile file) {
    return maps.computeIfAbsent(
        file,
        key ->
            new Georeferencing("", inputs)
                .placeOn(MapReader.read(key, inputs, this::inDegrees), crs, extent));
  }

  /** Fits a file's features to the landscape's extent, which needs no grid. */
  public LayerFitting features(InputFile file) {
    return new LayerFitting(map(file), crs, extent, inputs);
  }

  /** The same, with closed lines as polygons. */
  public LayerFitting areas(InputFile file) {
    return new LayerFitting(map(file).asAreas(inputs), crs, extent, inputs);
  }

  public List<Optional<Coordinate>> places(DataTable table) {
    return new Georeferencing("", inputs).places(table, crs, extent);
  }

  public RasterValues values() {
    return new RasterValues(this, inputs);
  }

  boolean hasBoundary() {
    return boundary.isFile();
  }

  LayerFitting onGrid(MapFile map) {
    return new LayerFitting(map, crs, grid().extent(), inputs);
  }

  BadInput outsideBoundary(InputFile file) {
    return map(file)
        .refusal(
            "does not overlap the boundary, "
                + map(boundary).name()
                + ". Check that both are of the same area, and that each has the right projection.");
  }

  private Optional<Envelope> inDegrees() {
    return Optional.ofNullable(crs).map(own -> Reprojection.between(own, Crs.WGS84).apply(extent));
  }
}
