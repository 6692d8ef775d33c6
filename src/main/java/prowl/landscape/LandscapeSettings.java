package prowl.landscape;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import prowl.landscape.fit.Georeferencing;
import prowl.landscape.fit.GridChoice;
import prowl.landscape.fit.MapFile;
import prowl.landscape.fit.MapReader;
import prowl.landscape.fit.PlacedLayers;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** The keys that every model with a map shares. {@link LandscapeLoader#using} makes one. */
public final class LandscapeSettings {
  private final Inputs inputs;
  private String crs = "";
  private double cellSizeM;
  private int marginCells;
  private InputFile boundary = InputFile.NONE;
  private Cover boundaryRule = Cover.CENTRE;

  LandscapeSettings(Inputs inputs) {
    this.inputs = inputs;
  }

  /**
   * {@code landscape.crs}: the system of layers that name none. If all name one, the projection of
   * the landscape. May be empty, or {@code local} for an invented map in metres.
   */
  public LandscapeSettings crs(String text) {
    crs = text;
    return this;
  }

  /** {@code landscape.cell_size_m}; 0 keeps the size of the main raster's cells. */
  public LandscapeSettings cellSizeM(double metres) {
    BadInput.unless(
        metres >= 0 && Double.isFinite(metres), "landscape.cell_size_m must be 0 or more");
    cellSizeM = metres;
    return this;
  }

  /** {@code landscape.boundary}: polygons or a raster mask, unless it is not a file. */
  public LandscapeSettings boundary(InputFile file, Cover rule) {
    boundary = file;
    boundaryRule = rule;
    return this;
  }

  /** Adds so many cells on each side of the grid. */
  public LandscapeSettings marginCells(int cells) {
    marginCells = cells;
    return this;
  }

  /**
   * Reads the layers and settles the projection.
   *
   * @param layers all that the model will ask for, so that one can lend another its projection;
   *     those that are not files are passed over. The first is the main one: a raster there gives
   *     the grid. Otherwise the boundary does, or the first file if there is no boundary.
   */
  public LandscapeLoader open(InputFile... layers) {
    boolean mainIsFile = layers.length > 0 && layers[0].isFile();
    Stream<InputFile> files =
        mainIsFile
            ? Stream.concat(Stream.of(layers), Stream.of(boundary))
            : Stream.concat(Stream.of(boundary), Stream.of(layers));
    Georeferencing georeferencing = new Georeferencing(crs, inputs);
    List<MapFile> maps =
        georeferencing.placeAll(
            files
                .filter(InputFile::isFile)
                .distinct()
                .map(file -> MapReader.read(file, inputs, () -> studyArea(file)))
                .toList());
    BadInput.unless(!maps.isEmpty(), "the landscape has no map. Set landscape.boundary to a file.");
    MapFile outline =
        maps.stream().filter(map -> map.file().equals(boundary)).findAny().orElse(null);
    GridChoice layout =
        new GridChoice(
            mainIsFile ? maps.get(0).asCells() : maps.get(0),
            outline,
            georeferencing.wantedForLandscape().orElse(null),
            inputs);
    double size = cellSizeM;
    int margin = marginCells;
    return new LandscapeLoader(
        new PlacedLayers(
            inputs,
            layout.crs(),
            layout.extent(),
            () -> layout.grid(size, margin),
            maps,
            boundary,
            boundaryRule));
  }

  /** The bounds of the boundary in longitude and latitude, for reading another layer. */
  private Optional<Envelope> studyArea(InputFile layer) {
    if (!boundary.isFile() || layer.equals(boundary)) {
      return Optional.empty();
    }
    Inputs unheard = new Inputs();
    MapFile outline = MapReader.read(boundary, unheard, Optional::empty);
    return new Georeferencing(crs, unheard).placeAll(List.of(outline)).get(0).inDegrees();
  }
}
