package prowl.genetics;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prowl.statistics.Draws;
import sim.util.IntBag;

/**
 * Where animals with no known parents come from: one source for founders, and another for released
 * animals. Related animals share alleles, as in Polya's urn: the more often one has been drawn, the
 * likelier it is to be drawn again.
 */
final class SourcePopulation implements Serializable {
  final boolean released;
  final double kinship;

  private final double lethalsEach;
  private final double @Nullable [][] frequencies;
  private final List<Integer> carriersOfLethal = new ArrayList<>();
  private int[] secondAlleles = {};
  private int animalsGivenLethals;
  private int genesDrawn;

  /**
   * @param frequencies of each locus's alleles in a user's file; null for two equally common ones
   */
  SourcePopulation(
      boolean released, double kinship, double lethalsEach, double @Nullable [][] frequencies) {
    this.released = released;
    this.kinship = kinship;
    this.lethalsEach = lethalsEach;
    this.frequencies = frequencies;
  }

  /** A Poisson number of lethals, of which any other animal has a share of twice the kinship. */
  Lethals drawLethals(MersenneTwisterFast random) {
    double shared = 2 * kinship;
    double all = 1 - shared + shared * animalsGivenLethals;
    IntBag loci = new IntBag();
    for (int lethal = 0; shared > 0 && lethal < carriersOfLethal.size(); lethal++) {
      if (random.nextDouble() < shared * carriersOfLethal.get(lethal) / all) {
        carriersOfLethal.set(lethal, carriersOfLethal.get(lethal) + 1);
        loci.add(locusOf(lethal));
      }
    }
    double shareNew = animalsGivenLethals++ == 0 ? 1 : (1 - shared) / all;
    for (long n = Draws.poisson(random, lethalsEach * shareNew); n > 0; n--) {
      loci.add(locusOf(carriersOfLethal.size()));
      carriersOfLethal.add(1);
    }
    return Lethals.at(loci.toArray());
  }

  /** The two sources have no lethal in common. */
  private int locusOf(int lethal) {
    return 2 * lethal + (released ? 1 : 0);
  }

  long[] drawGenotype(Markers markers, RandomBits random) {
    if (frequencies == null) {
      return kinship == 0 ? markers.evenChances(random) : drawRelated(markers, random);
    }
    // A user's frequencies already show whatever diversity relatives have lost.
    long[] genotype = markers.blank();
    for (int locus = 0; locus < frequencies.length; locus++) {
      markers.setAllele(genotype, locus, 0, drawAllele(frequencies[locus], random));
      markers.setAllele(genotype, locus, 1, drawAllele(frequencies[locus], random));
    }
    return genotype;
  }

  /** Any two genes at a locus are copies of one another with a chance of the kinship. */
  private long[] drawRelated(Markers markers, RandomBits random) {
    secondAlleles = Arrays.copyOf(secondAlleles, markers.loci().size());
    long[] genotype = markers.blank();
    for (int copy = 0; copy < 2; copy++) {
      double all = 1 - kinship + kinship * genesDrawn++;
      for (int locus = 0; locus < secondAlleles.length; locus++) {
        if (random.nextDouble() * all < (1 - kinship) / 2 + kinship * secondAlleles[locus]) {
          secondAlleles[locus]++;
          markers.setAllele(genotype, locus, copy, 1);
        }
      }
    }
    return genotype;
  }

  private static int drawAllele(double[] frequencies, RandomBits random) {
    double left = random.nextDouble();
    int drawn = 0;
    for (int allele = 0; allele < frequencies.length && left >= 0; allele++) {
      drawn = frequencies[allele] > 0 ? allele : drawn;
      left -= frequencies[allele];
    }
    return drawn;
  }
}
