package prowl.landscape.fit;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.Function;
import prowl.landscape.Legend;
import prowl.landscape.Per;
import prowl.landscape.Raster;
import prowl.landscape.io.ClassTable;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Numbers;

/**
 * Gives each cell of the landscape a value from a file, cut to the boundary. {@code
 * LandscapeLoader} describes each method.
 */
public final class RasterValues {
  /** Polygons miss a few cells along any boundary, so a smaller gap gets no note. */
  private static final double NOTABLE_GAP = 0.05;

  private final PlacedLayers layers;
  private final Inputs inputs;

  RasterValues(PlacedLayers layers, Inputs inputs) {
    this.layers = layers;
    this.inputs = inputs;
  }

  public Raster amounts(InputFile file, InputFile table, Per per) {
    Raster fitted = fit(file, values(file, table, true), r -> r.amounts(per), "keeping the total");
    MapFile map = cellsOf(file);
    if (table.isFile()) {
      warnOfOtherUnit(table, per);
    }
    if (map.isRaster()) {
      if (per == Per.CELL && table.isFile()) {
        noteUnit(map, "its own cell of " + map.cellSize(), fitted);
      }
      return fitted;
    }
    if (per == Per.CELL) {
      noteUnit(map, "the landscape's cell of " + PlaceText.cellSize(layers.grid()), fitted);
    }
    return per == Per.CELL ? fitted : fitted.map(value -> value * layers.grid().cellAreaKm2());
  }

  public Raster amountsPerKm2(InputFile file, Legend legend, String cure) {
    LayerValues values = new LayerValues(cellsOf(file), legend, cure, true);
    Raster fitted = fit(file, values, r -> r.amounts(Per.KM2), "keeping the total");
    return cellsOf(file).isRaster()
        ? fitted
        : fitted.map(value -> value * layers.grid().cellAreaKm2());
  }

  public Raster means(InputFile file, InputFile table) {
    return fit(file, values(file, table, false), Resampling::means, "by the mean");
  }

  public Raster classes(InputFile file, InputFile table) {
    return fit(file, values(file, table, false), Resampling::majority, "by majority");
  }

  public Raster classes(InputFile file, Legend legend, String cure) {
    return fit(
        file,
        new LayerValues(cellsOf(file), legend, cure, false),
        Resampling::majority,
        "by majority");
  }

  public Raster levelsAboveZero(InputFile file, InputFile table, String cure) {
    LayerValues values = values(file, table, false).aboveZero(cure);
    return table.isFile()
        ? fit(file, values, Resampling::majority, "by majority")
        : fit(file, values, Resampling::means, "by the mean");
  }

  public Raster greatest(InputFile file, Legend legend) {
    LayerValues values = new LayerValues(cellsOf(file), legend, "", false);
    return fit(file, values, Resampling::greatest, "keeping every cell that it touches");
  }

  private Raster fit(
      InputFile file, LayerValues values, Function<Resampling, Raster> rule, String how) {
    BitSet cells = layers.inside();
    Raster fitted = layers.onGrid(cellsOf(file)).values(layers.grid(), values, rule, how);
    if (!layers.hasBoundary()) {
      return fitted;
    }
    Raster cut = fitted.within(cells);
    double gap = 1 - (double) cut.statistics().getCount() / cells.cardinality();
    if (gap == 1) {
      throw layers.outsideBoundary(file);
    }
    if (gap > (cellsOf(file).isRaster() ? 0 : NOTABLE_GAP)) {
      long count = cut.statistics().getCount();
      inputs.note(
          (layers.map(file).name() + " has no data for " + Numbers.rounded(100 * gap, 2))
              + ("% of the cells inside the boundary. It covers " + count + " cells, ")
              + (PlaceText.km2(count * layers.grid().cellAreaKm2()) + "."));
    }
    return cut;
  }

  private LayerValues values(InputFile file, InputFile table, boolean amounts) {
    if (!table.isFile()) {
      return new LayerValues(cellsOf(file), null, "", amounts);
    }
    String name = String.valueOf(table.path().getFileName());
    inputs.note(
        "Gave the classes of " + layers.map(file).name() + " their values from " + name + ".");
    return new LayerValues(
        cellsOf(file),
        ClassTable.read(table, inputs)::valueOf,
        "Add a row for it to " + name + ".",
        amounts);
  }

  private void warnOfOtherUnit(InputFile table, Per per) {
    String unit = ClassTable.read(table, inputs).unit();
    boolean perKm2 = unit.toLowerCase(Locale.ROOT).contains("km");
    if ((perKm2 && per == Per.CELL) || unit.matches("(?i).*\\b(ha|hectares?)\\b.*")) {
      inputs.warn(
          (table.path().getFileName() + " gives its values in " + unit + ", but they are read as")
              + (" amounts in a " + (per == Per.CELL ? "cell" : "km2") + ". Give amounts per km2,")
              + " and set the map's unit to km2, as with landscape.prey_unit.");
    }
  }

  private void noteUnit(MapFile map, String cell, Raster fitted) {
    double perKm2 = fitted.statistics().getAverage() / layers.grid().cellAreaKm2();
    inputs.note(
        "The values of "
            + map.name()
            + " are amounts in "
            + cell
            + ": a mean of "
            + Numbers.rounded(perKm2, 3)
            + " per km2.");
  }

  /** A map of values, which may be a table of cells. */
  private MapFile cellsOf(InputFile file) {
    return layers.map(file).asCells();
  }
}
