package prowl.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.genetics.io.GeneticFiles;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** Kinship, markers and lethals, with no model. */
class InheritanceTest {
  /** Of the 141 living animals of a pedigree that SLiM bred, as R's kinship2 gives them. */
  static final double MEAN_KINSHIP = 0.0995225492;

  static final double MEAN_INBREEDING = 0.0860712843;

  static Path resource(String name) throws URISyntaxException {
    return Path.of(InheritanceTest.class.getResource(name).toURI());
  }

  @Test
  void kinshipMatchesKinship2ToNineDigits() throws Exception {
    Diversity exact = dropThroughPedigree(true);
    assertThat(1 - exact.geneDiversity()).isCloseTo(MEAN_KINSHIP, within(5e-11));
    assertThat(exact.inbreeding()).isCloseTo(MEAN_INBREEDING, within(5e-11));
  }

  @Test
  void founderLabelsEstimateTheSame() throws Exception {
    Diversity estimate = dropThroughPedigree(false);
    assertThat(1 - estimate.geneDiversity())
        .isCloseTo(MEAN_KINSHIP, within(0.01))
        .isNotCloseTo(MEAN_KINSHIP, within(1e-6));
    assertThat(estimate.inbreeding()).isCloseTo(MEAN_INBREEDING, within(0.01));
  }

  /** Each animal is let go after its last young, unless it is alive at the end. */
  private static Diversity dropThroughPedigree(boolean exact)
      throws IOException, URISyntaxException {
    Pedigree pedigree =
        GeneticFiles.pedigree(InputFile.of(resource("simulated-pedigree.csv")), new Inputs());
    List<Integer> living =
        Files.readAllLines(resource("simulated-pedigree-living.txt")).stream()
            .map(pedigree::numberOf)
            .toList();
    int[] uses = new int[pedigree.size()];
    living.forEach(i -> uses[i]++);
    for (int i = 0; i < uses.length; i++) {
      if (pedigree.mother(i) != Pedigree.UNKNOWN) {
        uses[pedigree.mother(i)]++;
        uses[pedigree.father(i)]++;
      }
    }
    Breeder breeder = new Breeder(1, 0);
    if (!exact) {
      breeder.pool.kinship.estimateFromNowOn();
    }
    List<Genes> all = new ArrayList<>();
    for (int i = 0; i < uses.length; i++) {
      boolean founder = pedigree.mother(i) == Pedigree.UNKNOWN;
      all.add(
          founder
              ? breeder.founder()
              : breeder.cross(all.get(pedigree.mother(i)), all.get(pedigree.father(i))));
      uses[i]++;
      for (int used : founder ? List.of(i) : List.of(i, pedigree.mother(i), pedigree.father(i))) {
        breeder.bury(--uses[used] == 0 ? List.of(all.get(used)) : List.of());
      }
    }
    assertThat(breeder.pool.kinship.rows()).as("rows for 5,349 animals").isLessThan(250);
    return breeder.pool.measure(living.stream().map(all::get).toList());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void relatedFoundersShareGenesMarkersAndLethals(boolean exact) {
    double kinship = 0;
    double markers = 0;
    double viable = 0;
    double lethals = 0;
    int pairs = 1500;
    for (int seed = 1; seed <= pairs; seed++) {
      Breeder breeder = new Breeder(seed, 16);
      breeder.source = new SourcePopulation(false, 0.25, 3.145, null);
      if (!exact) {
        breeder.pool.kinship.estimateFromNowOn();
      }
      List<Genes> founders = breeder.founders(4);
      Genes young = breeder.cross(founders.get(1), founders.get(3));
      kinship += young.inbreeding() / pairs;
      markers += young.heterozygosity() / pairs;
      viable += breeder.pool.mating(founders.get(1), founders.get(3)).chanceOfViableYoung() / pairs;
      lethals += founders.get(3).lethals().count() / (double) pairs;
    }
    assertThat(kinship).isCloseTo(0.25, within(exact ? 1e-9 : 0.005));
    assertThat(markers).isCloseTo(0.5 * 0.75, within(0.01));
    assertThat(viable).isCloseTo(Math.exp(-3.145 * 0.25 / 2), within(0.02));
    assertThat(lethals).isCloseTo(3.145, within(0.15));
  }

  @Test
  void releasedAnimalsAreKinOnlyToEachOther() {
    Breeder breeder = new Breeder(1, 0);
    breeder.source = new SourcePopulation(false, 0.2, 0, null);
    List<Genes> natives = breeder.founders(2);
    breeder.source = new SourcePopulation(true, 0.1, 0, null);
    Genes hybrid = breeder.cross(natives.get(0), breeder.founder());
    Genes withNative = breeder.cross(hybrid, natives.get(1));
    Genes withReleased = breeder.cross(hybrid, breeder.founder());

    assertThat(List.of(hybrid, withNative, withReleased).stream().map(Genes::inbreeding))
        .containsExactly(0.0, 0.1, 0.05);
    assertThat(breeder.pool.measure(List.of(withNative)).releasedAncestry()).isEqualTo(0.25);
    assertThat(breeder.pool.measure(List.of(withReleased)).releasedAncestry()).isEqualTo(0.75);
  }

  @Test
  void onlyInbreedingAboveTheBaselineCostsLives() {
    Load load = new Load(6.29, 0, 0.25);
    var noLethals = new Lethals.Mating(Lethals.at(), Lethals.at());
    assertThat(load.chanceOfLoss(noLethals, 0.25)).isZero();
    assertThat(load.chanceOfLoss(noLethals, 0)).isZero();
    assertThat(1 - load.chanceOfLoss(noLethals, 0.5)).isCloseTo(0.4555, within(0.0001));
  }

  @Test
  void aSharedLethalKillsAQuarterAndIsPurged() {
    Breeder breeder = new Breeder(1, 0);
    Lethals mother = Lethals.at(1, 5);
    assertThat(new Lethals.Mating(mother, Lethals.at(5, 9)).chanceOfViableYoung()).isEqualTo(0.75);
    double carried = 0;
    for (int i = 0; i < 10_000; i++) {
      carried +=
          new Lethals.Mating(mother, Lethals.at(5, 9))
                  .ofViableYoung(breeder.pool.markerBits)
                  .count()
              / 10_000.0;
    }
    assertThat(carried).isCloseTo(0.5 + 2.0 / 3 + 0.5, within(0.03));
  }

  @Test
  void linkedLociRecombineAsHaldaneSays() {
    // Two chromosomes of one Morgan, with 100 loci each.
    Markers markers = new Markers(Markers.spread(Breeder.loci(200), 2), 2.0);
    long[] parent = markers.blank();
    for (int locus = 0; locus < 200; locus++) {
      markers.setAllele(parent, locus, 1, 1);
    }
    int[][] pairs = {{60, 70}, {20, 70}, {99, 100}, {120, 130}};
    double[] recombinants = new double[pairs.length];
    RandomBits random = new RandomBits(1);
    for (int i = 0; i < 20_000; i++) {
      long[] young = markers.cross(parent, parent, random);
      for (int pair = 0; pair < pairs.length; pair++) {
        recombinants[pair] +=
            (markers.allele(young, pairs[pair][0], 0) ^ markers.allele(young, pairs[pair][1], 0))
                / 20_000.0;
      }
    }
    double near = (1 - Math.exp(-0.2)) / 2;
    assertThat(recombinants)
        .containsExactly(new double[] {near, (1 - Math.exp(-1)) / 2, 0.5, near}, within(0.01));
  }

  @Test
  void microsatellitesAreInheritedWholeAndCounted() {
    List<String> alleles = List.of("1", "2", "3", "4", "5", "6", "7", "8", "9");
    Breeder breeder =
        new Breeder(
            1, new Markers(List.of(new Locus("a", alleles), new Locus("b", alleles)), null));
    Markers markers = breeder.pool.markers;
    Genes mother = withAlleles(breeder, 3, 8, 5, 5);
    Genes father = withAlleles(breeder, 0, 7, 5, 5);
    List<Genes> young = breeder.young(50, List.of(mother), List.of(father));

    assertThat(young.stream().map(one -> markers.allele(one.genotype(), 0, 0))).containsOnly(3, 8);
    assertThat(young.stream().map(one -> markers.allele(one.genotype(), 0, 1))).containsOnly(0, 7);
    assertThat(breeder.pool.measure(young).heterozygosity()).isEqualTo(0.5);
    assertThat(breeder.pool.measure(young).allelesPerLocus()).isEqualTo(2.5);
  }

  private static Genes withAlleles(Breeder breeder, int... alleles) {
    long[] genotype = breeder.pool.markers.blank();
    for (int i = 0; i < alleles.length; i++) {
      breeder.pool.markers.setAllele(genotype, i / 2, i % 2, alleles[i]);
    }
    Genes genes = breeder.founder();
    genes.setGenotype(genotype);
    return genes;
  }
}
