package prowl.models.islandfox;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import prowl.landscape.Disc;
import prowl.landscape.Grid;
import prowl.models.islandfox.Vegetation.Group;

/**
 * What a fox that seeks a territory knows of each cell. It answers questions about discs, each
 * given as a <i>site</i> and a number of cells. Sites number the cells of the grid and of a border
 * of sea around it, so that no disc needs a test for the edge.
 */
final class Ground implements Serializable {
  private static final long serialVersionUID = 1;
  static final int NOWHERE = -1;

  private static final int SEA = 1;
  private static final int OWNED = 2;
  private static final int UNINHABITABLE = 4;
  private static final int GRASSLAND = 8;
  private static final int SURVEYED = 16;
  private static final int GRASSY = 32;
  private static final int BLOCKED = SEA | OWNED | UNINHABITABLE;

  /** Random cells are tried this often before a disc's cells are counted. */
  private static final int TRIES = 24;

  /** As in {@link Disc}, a cell exactly on the edge is inside. */
  private static final double SLACK = 1 + 2e-9;

  private final Grid grid;
  private final double largestKm2;
  private final double squaredRadiusPerKm2;
  private final int border;
  private final int stride;
  private final byte[] flags;

  /** From a site to the cells around it, nearest first, so that each disc is a first part. */
  private final int[] offsets;

  private final int[] cellsWithinSquaredRadius;
  private final int surveyCells;
  private final double grassyShare;

  /** Unowned ground, for discs of up to {@code largestKm2}. */
  Ground(Vegetation vegetation, TerritoryRules rules, double largestKm2) {
    this.largestKm2 = largestKm2;
    grid = vegetation.raster().grid();
    squaredRadiusPerKm2 = SLACK / (Math.PI * grid.cellAreaKm2());
    Disc disc = Disc.ofCells(Math.sqrt(largestKm2 * squaredRadiusPerKm2));
    border = disc.reach();
    stride = grid.columns() + 2 * border;
    offsets =
        IntStream.range(0, disc.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> squaredRadius(disc, i)))
            .mapToInt(i -> disc.rowOffset(i) * stride + disc.columnOffset(i))
            .toArray();
    cellsWithinSquaredRadius = new int[(border + 1) * (border + 1) + 1];
    for (int i = 0; i < disc.size(); i++) {
      cellsWithinSquaredRadius[squaredRadius(disc, i)]++;
    }
    for (int i = 1; i < cellsWithinSquaredRadius.length; i++) {
      cellsWithinSquaredRadius[i] += cellsWithinSquaredRadius[i - 1];
    }
    surveyCells = discCells(rules.smallKm2());
    grassyShare = rules.grasslandThreshold();
    flags = new byte[stride * (grid.rows() + 2 * border)];
    Arrays.fill(flags, (byte) SEA);
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        flags[site(column, row)] = (byte) flag(vegetation, grid.cell(column, row));
      }
    }
  }

  double largestKm2() {
    return largestKm2;
  }

  int site(int column, int row) {
    return (row + border) * stride + column + border;
  }

  int cell(int site) {
    return grid.cell(site % stride - border, site / stride - border);
  }

  /** The cells whose centres lie in a circle of this area. */
  int discCells(double km2) {
    return cellsWithinSquaredRadius[(int) (km2 * squaredRadiusPerKm2)];
  }

  /** Whether the small disc here has so much grassland that a pair needs the large one. */
  boolean isGrassy(int site) {
    if ((flags[site] & SURVEYED) == 0) {
      int grassland = surveyCells - countWithout(GRASSLAND, site, surveyCells);
      boolean grassy = (double) grassland / surveyCells >= grassyShare;
      flags[site] = (byte) (flags[site] | SURVEYED | (grassy ? GRASSY : 0));
    }
    return (flags[site] & GRASSY) != 0;
  }

  /** Whether no cell of the disc is owned, uninhabitable or sea. */
  boolean isClear(int site, int cells) {
    // The rim is likeliest to meet something, and its cells come four ways at a time.
    for (int i = cells - 1; i > 0; i -= 4) {
      int met =
          flags[site + offsets[i]]
              | flags[site + offsets[i - 1]]
              | flags[site + offsets[i - 2]]
              | flags[site + offsets[i - 3]];
      if ((met & BLOCKED) != 0) {
        return false;
      }
    }
    return (flags[site] & BLOCKED) == 0;
  }

  /** A site of the disc on land that nobody owns, or {@link #NOWHERE}. */
  int randomUnownedLand(int site, int cells, MersenneTwisterFast random) {
    return randomWithout(SEA | OWNED, site, cells, random);
  }

  int randomLand(int site, int cells, MersenneTwisterFast random) {
    return randomWithout(SEA, site, cells, random);
  }

  void setOwned(int site, int cells, boolean owned) {
    for (int i = 0; i < cells; i++) {
      int at = site + offsets[i];
      flags[at] = (byte) (owned ? flags[at] | OWNED : flags[at] & ~OWNED);
    }
  }

  private int randomWithout(int unwanted, int site, int cells, MersenneTwisterFast random) {
    // One draw gives two cells: what is left over from choosing the first chooses the second.
    for (int i = 0; i < TRIES; i += 2) {
      long draw = Integer.toUnsignedLong(random.nextInt()) * cells;
      int first = site + offsets[(int) (draw >>> 32)];
      int second = site + offsets[(int) (((draw & 0xFFFFFFFFL) * cells) >>> 32)];
      int tried = (flags[first] & unwanted) == 0 ? first : second;
      if ((flags[tried] & unwanted) == 0) {
        return tried;
      }
    }
    int count = countWithout(unwanted, site, cells);
    if (count == 0) {
      return NOWHERE;
    }
    int index = -1;
    for (int left = QuickDraws.below(count, random); left >= 0; ) {
      left -= (flags[site + offsets[++index]] & unwanted) == 0 ? 1 : 0;
    }
    return site + offsets[index];
  }

  private int countWithout(int unwanted, int site, int cells) {
    int count = 0;
    for (int i = 0; i < cells; i++) {
      count += ((flags[site + offsets[i]] & unwanted) - 1) >>> 31;
    }
    return count;
  }

  private static int flag(Vegetation vegetation, int cell) {
    if (!vegetation.raster().hasData(cell)) {
      return SEA;
    } else if (vegetation.is(Group.GRASSLAND, cell)) {
      return GRASSLAND;
    }
    return vegetation.is(Group.UNINHABITABLE, cell) ? UNINHABITABLE : 0;
  }

  private static int squaredRadius(Disc disc, int i) {
    return disc.rowOffset(i) * disc.rowOffset(i) + disc.columnOffset(i) * disc.columnOffset(i);
  }
}
