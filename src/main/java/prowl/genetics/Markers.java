package prowl.genetics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's neutral loci, and how they are inherited and counted.
 *
 * <p>A word holds one bit of the allele's number at each of 64 loci, so 64 loci are inherited at
 * once. A genotype is an array of pairs of words: the mother's genes, and where the father's differ
 * from them. Two alleles need one layer of such pairs, and a microsatellite with up to 32 needs
 * five.
 */
final class Markers implements Serializable {
  private static final long BASE_PAIRS_APART = 100_000;

  private final List<Locus> loci;
  private final @Nullable Linkage linkage;
  private final int mostAlleles;

  /** The words in one layer of a genotype, and in all of it. */
  private final int layerWords;

  private final int genotypeWords;

  /**
   * @param morgans the length of the whole map; null if the loci are unlinked
   */
  Markers(List<Locus> loci, @Nullable Double morgans) {
    this.loci = List.copyOf(loci);
    linkage = morgans == null || loci.isEmpty() ? null : new Linkage(loci, morgans);
    mostAlleles = Math.max(2, loci.stream().mapToInt(l -> l.alleles().size()).max().orElse(2));
    layerWords = 2 * words(loci.size());
    genotypeWords = layerWords * (Integer.SIZE - Integer.numberOfLeadingZeros(mostAlleles - 1));
  }

  /** The loci in their order, at even distances along chromosomes of equal length. */
  static List<Locus> spread(List<Locus> loci, int chromosomes) {
    List<Locus> placed = new ArrayList<>();
    for (int chromosome = 0; chromosome < chromosomes; chromosome++) {
      int first = (int) ((long) chromosome * loci.size() / chromosomes);
      int end = (int) ((chromosome + 1L) * loci.size() / chromosomes);
      for (int i = first; i < end; i++) {
        Locus locus = loci.get(i);
        long position = (i - first + 1) * BASE_PAIRS_APART;
        placed.add(new Locus(locus.name(), locus.alleles(), "" + (chromosome + 1), position));
      }
    }
    return placed;
  }

  static int words(int loci) {
    return (loci + Long.SIZE - 1) / Long.SIZE;
  }

  List<Locus> loci() {
    return loci;
  }

  /** A genotype with the first allele everywhere. */
  long[] blank() {
    return new long[genotypeWords];
  }

  /** A genotype of two-allele loci, each allele with a chance of one half. */
  long[] evenChances(RandomBits random) {
    long[] genotype = blank();
    for (int at = 0; at < genotype.length; at++) {
      genotype[at] = random.nextWord() & lociAt(at);
    }
    return genotype;
  }

  /**
   * @param copy 0 for the gene from the mother, 1 for that from the father
   */
  int allele(long[] genotype, int locus, int copy) {
    int allele = 0;
    for (int at = locus / Long.SIZE * 2, bit = 0; at < genotypeWords; at += layerWords, bit++) {
      allele |= (int) (genes(genotype, at, -copy) >>> locus & 1) << bit;
    }
    return allele;
  }

  void setAllele(long[] genotype, int locus, int copy, int allele) {
    int change = allele ^ allele(genotype, locus, copy);
    for (int at = locus / Long.SIZE * 2; change != 0; at += layerWords, change >>= 1) {
      long flip = (long) (change & 1) << locus;
      genotype[at] ^= copy == 0 ? flip : 0;
      genotype[at + 1] ^= flip;
    }
  }

  /** One of an animal's two genes at each of 64 loci: its father's where the coin is 1. */
  private static long genes(long[] genotype, int at, long coins) {
    return genotype[at] ^ (genotype[at + 1] & coins);
  }

  /** The genotype of a newborn: one gamete from each parent. */
  long[] cross(long[] mother, long[] father, RandomBits random) {
    long[] young = blank();
    if (linkage == null && genotypeWords == layerWords) {
      // The usual case, of free loci with two alleles, takes one pass.
      for (int at = 0; at < young.length - 1; at += 2) {
        young[at] = genes(mother, at, random.nextWord());
        young[at + 1] = young[at] ^ genes(father, at, random.nextWord());
      }
      return young;
    }
    long[] hers = meiosis(random);
    long[] his = meiosis(random);
    for (int layer = 0; layer < genotypeWords; layer += layerWords) {
      for (int word = 0, at = layer; word < hers.length; word++, at += 2) {
        young[at] = genes(mother, at, hers[word]);
        young[at + 1] = young[at] ^ genes(father, at, his[word]);
      }
    }
    return young;
  }

  /** A coin for each locus, which says which of a parent's two genes goes into a gamete. */
  private long[] meiosis(RandomBits random) {
    if (linkage != null) {
      return linkage.meiosis(random);
    }
    long[] coins = new long[layerWords / 2];
    Arrays.setAll(coins, word -> random.nextWord());
    return coins;
  }

  /** The share of an animal's loci at which it has two different alleles; NaN with no loci. */
  double heterozygosity(long[] genotype) {
    int heterozygous = 0;
    if (genotypeWords == layerWords) {
      for (int at = 1; at < genotype.length; at += 2) {
        heterozygous += Long.bitCount(genotype[at]);
      }
      return (double) heterozygous / loci.size();
    }
    for (int first = 1; first < layerWords; first += 2) {
      long differs = 0;
      for (int at = first; at < genotypeWords; at += layerWords) {
        differs |= genotype[at];
      }
      heterozygous += Long.bitCount(differs);
    }
    return (double) heterozygous / loci.size();
  }

  /** The mean number of different alleles at a locus among some animals; NaN with no loci. */
  double allelesPerLocus(List<Genes> animals) {
    if (mostAlleles == 2 && !animals.isEmpty()) {
      return (double) (loci.size() + lociWithBothAlleles(animals)) / loci.size();
    }
    long alleles = 0;
    for (int at = 0; at < layerWords; at += 2) {
      long all = lociAt(at);
      for (int allele = 0; allele < mostAlleles; allele++) {
        long found = 0;
        for (int i = 0; i < animals.size() && found != all; i++) {
          found |= all & lociWith(allele, animals.get(i).genotype(), at);
        }
        alleles += Long.bitCount(found);
      }
    }
    return (double) alleles / loci.size();
  }

  /** Those at which any gene differs from the first animal's first. */
  private int lociWithBothAlleles(List<Genes> animals) {
    long[] first = animals.get(0).genotype();
    long[] differs = new long[layerWords];
    int both = 0;
    for (int i = 0; i < animals.size() && both < loci.size(); i++) {
      long[] genotype = animals.get(i).genotype();
      both = 0;
      for (int at = 0; at < differs.length - 1; at += 2) {
        differs[at] |= (genotype[at] ^ first[at]) | genotype[at + 1];
        both += Long.bitCount(differs[at]);
      }
    }
    return both;
  }

  /** Those of a word's loci at which an animal carries an allele. */
  private long lociWith(int allele, long[] genotype, int start) {
    long first = -1;
    long second = -1;
    for (int at = start, bits = allele; at < genotypeWords; at += layerWords, bits >>= 1) {
      long flip = (bits & 1) - 1L;
      first &= genes(genotype, at, 0) ^ flip;
      second &= genes(genotype, at, -1) ^ flip;
    }
    return first | second;
  }

  /** The bits of a word of the first layer that stand for loci: all, except in the last pair. */
  private long lociAt(int at) {
    return at < layerWords - 2 ? -1L : -1L >>> -loci.size();
  }
}
