package prowl.genetics;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The recessive lethal alleles that an animal carries, each at a locus of its own and unlinked. An
 * animal that has two copies of one cannot live, so the living have one copy of each.
 */
final class Lethals implements Serializable {
  /** In rising order. */
  private final int[] loci;

  private Lethals(int[] loci) {
    this.loci = loci;
  }

  /**
   * @param loci in rising order
   */
  static Lethals at(int... loci) {
    return new Lethals(loci);
  }

  int count() {
    return loci.length;
  }

  /** The lethals of two parents, listed once for all the young of a litter. */
  static final class Mating {
    final Lethals mother;
    final Lethals father;

    /** Twice the locus of each lethal, in rising order, and 1 more if both parents carry it. */
    private final int[] lethals;

    private final int[] inherited;
    private final int size;

    Mating(Lethals mother, Lethals father) {
      this.mother = mother;
      this.father = father;
      int[] hers = mother.loci;
      int[] his = father.loci;
      lethals = new int[hers.length + his.length];
      inherited = new int[lethals.length];
      int listed = 0;
      int i = 0;
      int j = 0;
      while (i < hers.length && j < his.length) {
        int fromHer = oneIfAtMost(hers[i], his[j]);
        int fromHim = oneIfAtMost(his[j], hers[i]);
        lethals[listed++] = 2 * Math.min(hers[i], his[j]) + (fromHer & fromHim);
        i += fromHer;
        j += fromHim;
      }
      while (i < hers.length) {
        lethals[listed++] = 2 * hers[i++];
      }
      while (j < his.length) {
        lethals[listed++] = 2 * his[j++];
      }
      size = listed;
    }

    /** Arithmetic is quicker than a choice that the processor cannot foresee. */
    private static int oneIfAtMost(int locus, int other) {
      return (locus - other - 1) >>> 31;
    }

    /** Each lethal that both parents carry kills a quarter of their young. */
    double chanceOfViableYoung() {
      double chance = 1;
      for (int shared = lethals.length - size; shared > 0; shared--) {
        chance *= 0.75;
      }
      return chance;
    }

    /**
     * Draws the lethals of a viable newborn. Half of the young inherit a lethal that one parent
     * has. Where both have it, two of the three young that live are carriers: this is how it is
     * purged.
     */
    Lethals ofViableYoung(RandomBits random) {
      int count = 0;
      for (int i = 0; i < size; i++) {
        int viableGenotypes = 2 + (lethals[i] & 1); // One of them is free of it.
        inherited[count] = lethals[i] >> 1;
        count += (random.nextInt(viableGenotypes) + 1) >> 1;
      }
      return new Lethals(Arrays.copyOf(inherited, count));
    }
  }
}
