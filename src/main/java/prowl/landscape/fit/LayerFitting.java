package prowl.landscape.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import prowl.landscape.Cover;
import prowl.landscape.Crs;
import prowl.landscape.Feature;
import prowl.landscape.Grid;
import prowl.landscape.Polygons;
import prowl.landscape.Raster;
import prowl.landscape.Rasteriser;
import prowl.landscape.Region;
import prowl.landscape.VectorLayer;
import prowl.landscape.crs.DatumShift;
import prowl.landscape.io.gdal.GdalProjection;
import prowl.landscape.io.raster.RasterFrame;
import prowl.support.BadInput;
import prowl.support.Inputs;

/** Fits one layer onto a landscape whose projection and extent are settled, and says how. */
public final class LayerFitting {
  private final MapFile map;
  private final @Nullable Crs crs;
  private final Envelope extent;
  private final Inputs inputs;

  public LayerFitting(MapFile map, @Nullable Crs crs, Envelope extent, Inputs inputs) {
    this.map = map;
    this.crs = crs;
    this.extent = extent;
    this.inputs = inputs;
    Crs own = map.crs();
    if (own != null && crs != null) {
      DatumShift.caveat(own.definition().datum(), crs.definition().datum())
          .ifPresent(
              caveat ->
                  inputs.note(map.name() + " is on another datum than the landscape. " + caveat));
    }
  }

  /** Resamples a raster by {@code rule}, which {@code how} describes, or burns polygons. */
  public Raster values(
      Grid grid, LayerValues values, Function<Resampling, Raster> rule, String how) {
    Raster fitted =
        map.isRaster()
            ? resampled(grid, values::ofCells, rule, how)
            : values.ofPolygons(polygons(), grid, inputs);
    values.checkClasses();
    values.warnOfClashes(inputs);
    if (fitted.statistics().getCount() == 0) {
      throw nowhere();
    }
    return fitted;
  }

  /** The cells under the features, or those where a raster is mostly neither 0 nor nodata. */
  public BitSet cells(Grid grid, Cover rule) {
    BitSet cells = new BitSet();
    if (map.isRaster()) {
      UnaryOperator<CellValues> marked =
          stored -> (column, row) -> Math.abs(stored.at(column, row)) > 0 ? 1 : Double.NaN;
      for (int cell : resampled(grid, marked, Resampling::means, "as a mask").dataCells()) {
        cells.set(cell);
      }
    } else {
      noteUnusedAttribute();
      VectorLayer layer = features(true);
      Rasteriser scanlines = new Rasteriser(grid, cells::set);
      layer.features().forEach(feature -> scanlines.cover(feature.geometry(), rule));
    }
    if (cells.isEmpty()) {
      throw nowhere();
    }
    return cells;
  }

  /** All the features that have a shape. They may lie beside the landscape, but not far from it. */
  public VectorLayer vectors() {
    Envelope around = extent.copy();
    around.expandBy(extent.getDiameter());
    if (!map.extentIn(crs).intersects(around)) {
      throw nowhere();
    }
    List<Feature> all = features(false).features();
    List<Feature> shaped = all.stream().filter(feature -> !feature.geometry().isEmpty()).toList();
    if (shaped.size() < all.size()) {
      inputs.note(
          "Left out "
              + (all.size() - shaped.size())
              + " of the records of "
              + map.name()
              + " for having no shape.");
    }
    return new VectorLayer(shaped, crs);
  }

  /** The features in order, of which those off the landscape have lost their shapes. */
  public VectorLayer nearby() {
    VectorLayer layer = features(true);
    if (shapeCount(layer) == 0) {
      throw nowhere();
    }
    return layer;
  }

  /** The union of the polygons that reach the landscape. */
  public Region region() {
    Region region = union(polygons());
    noteUnusedAttribute();
    return region;
  }

  private Region union(VectorLayer polygons) {
    List<Geometry> parts = new ArrayList<>();
    polygons.features().forEach(feature -> PolygonExtracter.getPolygons(feature.geometry(), parts));
    parts.removeIf(Geometry::isEmpty);
    Geometry union =
        parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(parts, Polygons.FACTORY);
    if (union.isEmpty() || !union.intersects(Polygons.FACTORY.toGeometry(extent))) {
      throw nowhere();
    }
    return Region.of(union);
  }

  /** Says how large the boundary is, and how much of it lies off the grid. */
  public void noteBoundary(BitSet cells, Grid grid) {
    double km2 = cells.cardinality() * grid.cellAreaKm2();
    String note =
        map.name()
            + " bounds the landscape: "
            + cells.cardinality()
            + " cells, "
            + PlaceText.km2(km2);
    if (map.layer() instanceof VectorLayer all) {
      VectorLayer near = polygons();
      long away = shapeCount(all) - shapeCount(near);
      if (away > 0) {
        inputs.note(
            "Left out " + away + " of the features of " + map.name() + ", which lie off the map.");
      }
      Geometry whole = union(near).geometry();
      Geometry frame = Polygons.FACTORY.toGeometry(extent);
      double lost =
          frame.covers(whole)
              ? 0
              : OverlayNGRobust.overlay(whole, frame, OverlayNG.DIFFERENCE).getArea();
      if (lost > 0.01 * whole.getArea()) {
        note += "; a further " + PlaceText.km2(lost / 1e6) + " lie off the map and are left out";
      }
    }
    inputs.note(note + ".");
  }

  private static long shapeCount(VectorLayer layer) {
    return layer.features().stream().filter(feature -> !feature.geometry().isEmpty()).count();
  }

  /** A user may expect features whose value is 0 to be outside, as a raster's cells are. */
  private void noteUnusedAttribute() {
    if (map.file().option("attribute").isPresent()) {
      inputs.note(
          "Every feature of "
              + map.name()
              + " counts as part of the area; #attribute= does not choose among them.");
    }
  }

  private VectorLayer polygons() {
    return new LayerFitting(map.asAreas(inputs), crs, extent, inputs).features(true);
  }

  private VectorLayer features(boolean nearOnly) {
    if (map.layer() instanceof VectorLayer layer) {
      return new FeatureFitting(map, crs, extent, inputs).fitted(layer, nearOnly);
    }
    throw map.refusal(
        "is a raster, where shapes are needed. Give a shapefile, GeoJSON or GeoPackage.");
  }

  private Raster resampled(
      Grid grid, UnaryOperator<CellValues> values, Function<Resampling, Raster> rule, String how) {
    if (map.file().option("attribute").isPresent()
        && map.origin().read().layer() instanceof Raster) {
      throw map.refusal("a raster has no attributes. Leave out #attribute=, or choose a #band=.");
    }
    RasterFrame own = map.frame();
    CellOverlaps overlaps = new CellOverlaps(own, grid);
    if (!overlaps.cellsCoincide()) {
      Crs from = own.crs();
      boolean moved = from != null && crs != null && !from.sameAs(crs);
      inputs.note(
          "Resampled "
              + map.name()
              + " from cells of "
              + map.cellSize()
              + (from != null && moved ? " in " + from.label() : "")
              + " to the landscape's of "
              + PlaceText.cellSize(grid)
              + (crs != null && moved ? " in " + crs.label() : "")
              + ", "
              + how
              + ".");
    }
    GdalProjection.Warped warped = map.origin().warped();
    double share = warped == null ? 1 : warped.share();
    return MapReader.withCells(
        map,
        overlaps.window(),
        inputs,
        stored ->
            rule.apply(
                map.naming(() -> new Resampling(overlaps, grid, values.apply(stored), share))));
  }

  /** The refusal of a layer that gives the landscape nothing. */
  private BadInput nowhere() {
    if (map.extentIn(crs).intersects(extent)) {
      return map.refusal(
          "covers no cell of the landscape ("
              + PlaceText.box(extent, crs)
              + "). Check that it has data there, or use a smaller landscape.cell_size_m.");
    }
    return map.apartFrom("the landscape", PlaceText.box(extent, crs));
  }
}
