package prowl.experiment.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import prowl.features.CellCounts;
import prowl.features.RunLengthCounts;
import prowl.landscape.Crs;
import prowl.landscape.Grid;
import prowl.landscape.Raster;

/** The sums of the {@link CellCounts} of one point's runs. */
public final class MapTotals {
  private final Grid grid;
  private final String caption;
  private final BitSet mapped = new BitSet();
  private final long[] yearsHeld;
  private long[] passages = {};
  private long[] roadDeaths = {};
  private long years;
  private long runs;

  private MapTotals(CellCounts first) {
    grid = first.grid();
    caption = first.caption();
    yearsHeld = new long[grid.cells()];
    first
        .yearsHeld()
        .forEach((start, end, count) -> mapped.set(start, end, count != CellCounts.OFF_THE_MAP));
  }

  /** The totals in a folder's {@link Extras}, by point. */
  public static SortedMap<Integer, MapTotals> read(Path folder, int replicates) throws IOException {
    SortedMap<Integer, MapTotals> totals = new TreeMap<>();
    Map<String, Crs> systems = new HashMap<>();
    Extras.read(
        folder,
        (part, bytes) -> {
          boolean wanted = part.name().equals(CellCounts.PART);
          if (wanted) {
            CellCounts counts = CellCounts.read(new DataInputStream(bytes), systems);
            int point = (int) ((part.run() - 1) / replicates);
            totals.computeIfAbsent(point, unused -> new MapTotals(counts)).add(counts);
          }
          return wanted;
        });
    return totals;
  }

  /** A run on other cells cannot be added, and is not among the {@link #runs}. */
  private void add(CellCounts run) {
    if (!run.grid().equals(grid)) {
      return;
    }
    runs++;
    years += run.years();
    add(run.yearsHeld(), yearsHeld);
    passages = add(run.passages(), passages);
    roadDeaths = add(run.roadDeaths(), roadDeaths);
  }

  private long[] add(RunLengthCounts counts, long[] before) {
    long[] sums = before.length > 0 || counts.isAbsent() ? before : new long[grid.cells()];
    counts.forEach(
        (start, end, count) -> {
          for (int cell = start; count > 0 && cell < end; cell++) {
            sums[cell] += count;
          }
        });
    return sums;
  }

  public long runs() {
    return runs;
  }

  public Grid grid() {
    return grid;
  }

  public String caption() {
    return caption;
  }

  public boolean hasPassages() {
    return passages.length > 0;
  }

  public boolean hasRoads() {
    return roadDeaths.length > 0;
  }

  /** The share of runs and years in which a resident held each cell. */
  public Raster occupancy() {
    return mean(yearsHeld, years);
  }

  public Raster passagesPerRun() {
    return mean(passages, runs);
  }

  public Raster roadDeathsPerRun() {
    return mean(roadDeaths, runs);
  }

  /** A cell that is on only one of the two maps was not held on the other. */
  public Raster occupancyChangeFrom(MapTotals baseline) {
    BitSet either = (BitSet) mapped.clone();
    either.or(baseline.mapped);
    return raster(
        either,
        cell ->
            (double) yearsHeld[cell] / years - (double) baseline.yearsHeld[cell] / baseline.years);
  }

  /** A road may be crossed where no animal could live, so a cell off the map may have a count. */
  private Raster mean(long[] sums, long count) {
    BitSet cells = (BitSet) mapped.clone();
    for (int cell = 0; cell < sums.length; cell++) {
      if (sums[cell] > 0) {
        cells.set(cell);
      }
    }
    return raster(cells, cell -> sums.length == 0 ? 0 : (double) sums[cell] / count);
  }

  /** Seven digits are plenty, and halve the size of a GeoTIFF. */
  private Raster raster(BitSet cells, IntToDoubleFunction value) {
    double[] values = new double[grid.cells()];
    Arrays.fill(values, Double.NaN);
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      values[cell] = (float) value.applyAsDouble(cell);
    }
    return Raster.wrap(grid, values);
  }
}
