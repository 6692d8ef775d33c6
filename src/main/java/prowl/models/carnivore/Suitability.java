package prowl.models.carnivore;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prowl.ecology.Dispersal;
import prowl.ecology.PreyParameters;
import prowl.figure.Layer;
import prowl.landscape.Cover;
import prowl.landscape.Generators;
import prowl.landscape.Grid;
import prowl.landscape.LandscapeLoader;
import prowl.landscape.Raster;
import prowl.landscape.Region;
import prowl.movement.Movement;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Numbers;

/**
 * How suitable each cell is. It is immutable: the runs of a batch share one, and an event gives its
 * own run a changed copy.
 */
final class Suitability implements Serializable {
  /** A raster of single precision holds 0.7 as a little less. */
  private static final double ROUNDING = 1e-6;

  private static final double SYNTHETIC_SIDE_M = 150_000;
  private static final double SYNTHETIC_CELL_M = 500;
  private static final double PATCH_RADIUS_KM = 8;

  private final Places.Landscape keys;

  /** An event may take a value past 1, and a later one may bring it back. */
  private final Raster values;

  /** A barrier is no habitat, but keeps its value in case an event opens it. */
  private final BitSet barriers;

  private final String caption;
  private final float[] worth;
  private final BitSet isHabitat = new BitSet();
  private final int[] habitat;
  private final BitSet inside = new BitSet();
  private final double totalWorth;
  private transient @Nullable Layer layer;

  private Suitability(Places.Landscape keys, Raster values, String caption) {
    this(keys, values, new BitSet(), caption);
  }

  private Suitability(Places.Landscape keys, Raster values, BitSet barriers, String caption) {
    this.barriers = barriers;
    this.keys = keys;
    this.caption = caption;
    this.values = values;
    worth = new float[grid().cells()];
    for (int cell = 0; cell < worth.length; cell++) {
      double value = barriers.get(cell) ? 0 : values.get(cell);
      inside.set(cell, values.hasData(cell));
      worth[cell] =
          value >= keys.minSuitability() - ROUNDING ? (float) Math.max(0, Math.min(1, value)) : 0;
      isHabitat.set(cell, worth[cell] > 0);
    }
    habitat = isHabitat.stream().toArray();
    totalWorth = IntStream.of(habitat).mapToDouble(this::worth).sum();
  }

  /** Reads or generates the map, once for a batch. */
  static Suitability shared(Places.Landscape keys, Inputs inputs) {
    return inputs.shared(
        Suitability.class,
        keys,
        () ->
            keys.suitability().isFile()
                ? read(keys, inputs)
                : new Suitability(keys, synthetic(keys, inputs), syntheticCaption(keys)));
  }

  private static Suitability read(Places.Landscape keys, Inputs inputs) {
    LandscapeLoader loader =
        LandscapeLoader.using(inputs)
            .crs(keys.crs())
            .cellSizeM(keys.cellSizeM())
            .boundary(keys.boundary(), Cover.TOUCHED)
            .open(keys.suitability());
    Raster read = checked(loader, keys.suitability(), "landscape.suitability", keys);
    Raster values =
        keys.nodata() == PreyParameters.Nodata.OUTSIDE
            ? read
            : Raster.of(read.grid(), cell -> read.hasData(cell) ? read.get(cell) : 0)
                .within(loader.inside());
    String caption =
        loader
            .madeUp(keys.suitability())
            .map(word -> "The suitability map is " + word.toLowerCase(Locale.ROOT) + ".")
            .orElse("");
    return new Suitability(keys, values, caption);
  }

  /** A habitat event's layer, read as the first map was. */
  Raster readLayer(InputFile file, Inputs inputs) {
    return checked(LandscapeLoader.onto(grid(), inputs), file, "layer", keys);
  }

  private static Raster checked(
      LandscapeLoader loader, InputFile file, String key, Places.Landscape keys) {
    Raster read = loader.means(file, keys.suitabilityTable());
    DoubleSummaryStatistics found = read.statistics();
    if (found.getMin() < -ROUNDING || found.getMax() > 1 + ROUNDING) {
      String cure;
      if (keys.suitabilityTable().isFile()) {
        cure = "Give each class a value from 0 to 1 in landscape.suitability_table.";
      } else if (found.getMin() < 0) {
        cure =
            "If the negative values mean no data, declare that in the file. Otherwise rescale the map.";
      } else {
        cure =
            "If it holds land cover, give landscape.suitability_table. If it is in per cent, divide"
                + " it by 100, and biomod2's by 1000. From MaxEnt, take the cloglog or logistic output.";
      }
      throw new BadInput(
          (key + ": " + file.path().getFileName() + " gives values from ")
              + (Numbers.rounded(found.getMin(), 4) + " to " + Numbers.rounded(found.getMax(), 4))
              + (", and suitability must be 0 to 1. " + cure));
    }
    return read;
  }

  private static Raster synthetic(Places.Landscape keys, Inputs inputs) {
    BadInput.unless(
        keys.boundary().isNone() && keys.suitabilityTable().isNone(),
        "a synthetic map takes no landscape.boundary and no landscape.suitability_table. Leave them"
            + " out, or give your own map as landscape.suitability.");
    inputs.note(syntheticCaption(keys));
    double cellM = keys.cellSizeM() > 0 ? keys.cellSizeM() : SYNTHETIC_CELL_M;
    int side = (int) Math.min(Integer.MAX_VALUE, Math.rint(SYNTHETIC_SIDE_M / cellM));
    Grid grid = Grid.of(side, side, cellM);
    if (keys.suitability().is("uniform")) {
      return Generators.uniform(grid, 1);
    }
    Raster noise = Generators.blurredNoise(grid, PATCH_RADIUS_KM, new MersenneTwisterFast(1));
    return Generators.standardised(noise).map(z -> Math.max(0, Math.min(1, 0.55 + 0.3 * z)));
  }

  private static String syntheticCaption(Places.Landscape keys) {
    return "The suitability map is synthetic (" + keys.suitability() + ").";
  }

  String caption() {
    return caption;
  }

  /** A copy in which each cell of an area, or every cell if that is null, has a new value. */
  Suitability changed(@Nullable Region area, CellChange change) {
    BitSet cells = area == null ? null : Cover.CENTRE.cells(area.geometry(), grid());
    return new Suitability(
        keys,
        Raster.of(
            grid(),
            cell ->
                values.hasData(cell) && (cells == null || cells.get(cell))
                    ? change.apply(cell, values.get(cell))
                    : values.get(cell)),
        barriers,
        caption);
  }

  /** The map less what roads take from the ground beside them, and with no habitat on barriers. */
  Suitability beside(Movement movement) {
    Raster kept = movement.foodShare().orElse(null);
    return (kept == null ? this : changed(null, (cell, old) -> old * kept.get(cell)))
        .withBarriersOf(movement);
  }

  /** The map with no habitat on the cells that are barriers now. */
  Suitability withBarriersOf(Movement movement) {
    BitSet now = new BitSet();
    if (movement.hasBarriers()) {
      inside.stream().filter(cell -> !movement.isWalkable(cell)).forEach(now::set);
    }
    return now.equals(barriers) ? this : new Suitability(keys, values, now, caption);
  }

  /** A cell's new suitability, from its old. */
  interface CellChange {
    double apply(int cell, double old);
  }

  Grid grid() {
    return values.grid();
  }

  /** What a cell gives a home range: its suitability, or 0 if that is under the threshold. */
  double worth(int cell) {
    return worth[cell];
  }

  boolean isHabitat(int cell) {
    return isHabitat.get(cell);
  }

  /** How much of the straight line between two cells is not habitat. */
  double poorKmBetween(int from, int to) {
    Grid grid = grid();
    int columns = grid.column(to) - grid.column(from);
    int rows = grid.row(to) - grid.row(from);
    int steps = Math.max(1, Math.max(Math.abs(columns), Math.abs(rows)));
    int poor = 0;
    for (long step = 0; step < steps; step++) {
      poor +=
          isHabitat(from + grid.cell((int) (columns * step / steps), (int) (rows * step / steps)))
              ? 0
              : 1;
    }
    return Dispersal.distanceKm(grid, from, to) * poor / steps;
  }

  /** The cells that can be in a home range. It must not be changed. */
  int[] habitat() {
    return habitat;
  }

  /** The cells that have data, of which the landscape consists. It must not be changed. */
  BitSet inside() {
    return inside;
  }

  /** The mean suitability of the habitat. */
  double meanWorth() {
    return totalWorth / habitat.length;
  }

  double greatest() {
    return values.statistics().getMax();
  }

  Layer layer() {
    if (layer == null) {
      layer =
          new Layer.Quantities(
              "suitability", "", values.map(value -> Math.min(1, value)), 0xEFEBDD, 0x7FB285);
    }
    return layer;
  }
}
