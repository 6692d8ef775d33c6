package prowl.ecology;

import ec.util.MersenneTwisterFast;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import prowl.landscape.Cover;
import prowl.landscape.Generators;
import prowl.landscape.Grid;
import prowl.landscape.LandscapeLoader;
import prowl.landscape.Raster;
import prowl.landscape.io.GisFiles;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;

/**
 * Makes the bundled prey and hills of Chitwan from the park's outline. The cells are ranked by a
 * noisy distance from the northern rim, where the rivers run, and dealt out to four kinds of cover
 * in the shares that those have in the map of Carter et al. (2015).
 */
final class ChitwanReconstruction {
  static final String LABEL =
      "Chitwan's prey and hills are reconstructed inside its real outline: they are not a survey.";
  static final String OUTLINE = "chitwan-park.geojson";
  static final String PREY = "prey-reconstructed.asc";
  static final String HILLS = "hills-reconstructed.asc";

  private static final double CELL_M = 250;
  private static final double PATCH_KM = 1;
  private static final double NOISE_KM = 1;

  /** From the rim southwards. */
  private enum Belt {
    RIVER(0.10, 0),
    FLOODPLAIN(0.14, 10.4),
    LOWLAND_SAL(0.33, 4.35),
    HILL_FOREST(0.43, 3.4);

    final double share;
    final double kgPerCell;

    Belt(double share, double kgPerCell) {
      this.share = share;
      this.kgPerCell = kgPerCell;
    }
  }

  private ChitwanReconstruction() {}

  /** Writes the layers into the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    write(Path.of(arguments[0]));
  }

  static InputFile bundled(String name) {
    return InputFile.of(Bundled.path("gis-data/chitwan/" + name));
  }

  static void write(Path folder) throws IOException {
    LandscapeLoader loader =
        LandscapeLoader.using(new Inputs())
            .cellSizeM(CELL_M)
            .boundary(bundled(OUTLINE), Cover.TOUCHED)
            .open();
    Grid grid = loader.grid();
    Belt[] belts = belts(grid, loader.inside());
    Raster prey = Raster.of(grid, cell -> belts[cell] == null ? Double.NaN : belts[cell].kgPerCell);
    Raster hills = Raster.of(grid, cell -> belts[cell] == Belt.HILL_FOREST ? 1 : 0);
    GisFiles.write(prey, folder.resolve(PREY), LABEL);
    GisFiles.write(hills, folder.resolve(HILLS), LABEL);
  }

  private static Belt[] belts(Grid grid, BitSet park) {
    Raster rimKm = Generators.distanceKm(grid, northernRim(grid, park));
    Raster noise =
        Generators.standardised(
            Generators.blurredNoise(grid, PATCH_KM, new MersenneTwisterFast(1)));
    List<Integer> ranked =
        park.stream()
            .boxed()
            .sorted(Comparator.comparingDouble(c -> rimKm.get(c) + NOISE_KM * noise.get(c)))
            .toList();
    Belt[] belts = new Belt[grid.cells()];
    double dealt = 0;
    for (Belt belt : Belt.values()) {
      int from = (int) Math.round(dealt * ranked.size());
      dealt += belt.share;
      ranked.subList(from, (int) Math.round(dealt * ranked.size())).forEach(c -> belts[c] = belt);
    }
    return belts;
  }

  private static BitSet northernRim(Grid grid, BitSet park) {
    int[] northernmost = new int[grid.columns()];
    Arrays.fill(northernmost, Integer.MAX_VALUE);
    park.stream()
        .forEach(c -> northernmost[grid.column(c)] = Math.min(northernmost[grid.column(c)], c));
    BitSet rim = new BitSet();
    Arrays.stream(northernmost).filter(cell -> cell < grid.cells()).forEach(rim::set);
    return rim;
  }
}
