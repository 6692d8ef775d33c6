package prowl.models.islandfox;

import ec.util.MersenneTwisterFast;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import prowl.landscape.Generators;
import prowl.landscape.Grid;
import prowl.landscape.Raster;
import prowl.models.islandfox.Vegetation.Group;

/** Invents patchy vegetation in given shares, with grassland leaning towards the coast. */
final class SyntheticVegetation {
  private SyntheticVegetation() {}

  static Vegetation draw(BitSet land, Raster kmToSea, IslandMaps maps) {
    Grid grid = kmToSea.grid();
    MersenneTwisterFast random = new MersenneTwisterFast(maps.seed());
    Raster barrenness = patches(grid, land, maps, random);
    Raster openness = patches(grid, land, maps, random);
    Raster inland = Generators.standardised(kmToSea.within(land));

    int cells = land.cardinality();
    BitSet barren = highest(land, barrenness::get, Math.round(maps.uninhabitableShare() * cells));
    BitSet habitable = (BitSet) land.clone();
    habitable.andNot(barren);
    BitSet grassland =
        highest(
            habitable,
            cell -> openness.get(cell) - maps.coastBias() * inland.get(cell),
            Math.round(maps.grasslandShare() * cells));

    double[] codes = new double[grid.cells()];
    Arrays.fill(codes, Double.NaN);
    land.stream().forEach(cell -> codes[cell] = Group.MIXED.code);
    grassland.stream().forEach(cell -> codes[cell] = Group.GRASSLAND.code);
    barren.stream().forEach(cell -> codes[cell] = Group.UNINHABITABLE.code);
    return new Vegetation(Raster.wrap(grid, codes));
  }

  private static Raster patches(
      Grid grid, BitSet land, IslandMaps maps, MersenneTwisterFast random) {
    return Generators.standardised(
        Generators.blurredNoise(grid, maps.patchKm(), random).within(land));
  }

  private static BitSet highest(BitSet among, IntToDoubleFunction score, long count) {
    BitSet chosen = new BitSet();
    double[] scores = among.stream().mapToDouble(score).sorted().toArray();
    if (count > 0 && scores.length > 0) {
      double least = scores[(int) Math.max(0, scores.length - count)];
      among.stream()
          .filter(cell -> score.applyAsDouble(cell) >= least)
          .limit(count)
          .forEach(chosen::set);
    }
    return chosen;
  }
}
