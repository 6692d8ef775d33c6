package prowl.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results of population genetics that are known exactly. */
class TheoryTest {
  private final Breeder breeder = new Breeder(1, 0);

  @Test
  void theYoungOfFullSibsHalfSibsAndCousins() {
    Genes mother = breeder.founder();
    Genes father = breeder.founder();
    Genes sister = breeder.cross(mother, father);
    Genes brother = breeder.cross(mother, father);
    Genes halfBrother = breeder.cross(mother, breeder.founder());
    Genes cousin = breeder.cross(sister, breeder.founder());
    Genes otherCousin = breeder.cross(breeder.founder(), brother);

    assertThat(breeder.cross(sister, brother).inbreeding()).isEqualTo(0.25);
    assertThat(breeder.cross(sister, halfBrother).inbreeding()).isEqualTo(0.125);
    assertThat(breeder.cross(cousin, otherCousin).inbreeding()).isEqualTo(0.0625);
  }

  @Test
  void repeatedFullSibMating() {
    List<Genes> pair = breeder.founders(2);
    List<Double> inbreeding = new ArrayList<>();
    for (int generation = 0; generation < 5; generation++) {
      List<Genes> young = breeder.young(2, pair.subList(0, 1), pair.subList(1, 2));
      breeder.bury(pair);
      pair = young;
      inbreeding.add(pair.get(0).inbreeding());
    }
    assertThat(inbreeding).containsExactly(0.0, 0.25, 0.375, 0.5, 0.59375);
  }

  @Test
  void anInbredMaleMatesHisMotherAndThenTheirDaughter() {
    Genes grandfather = breeder.founder();
    Genes mother = breeder.cross(breeder.founder(), grandfather);
    Genes male = breeder.cross(mother, breeder.cross(breeder.founder(), grandfather));
    Genes daughter = breeder.cross(mother, male);

    assertThat(male.inbreeding()).isEqualTo(0.125);
    assertThat(daughter.inbreeding()).isEqualTo(0.3125);
    assertThat(breeder.cross(daughter, male).inbreeding()).isEqualTo(0.4375);
  }

  @Test
  void anIdealPopulationOfFiftyLosesOnePerCentAGeneration() {
    double kept = 0;
    for (int seed = 1; seed <= 100; seed++) {
      Breeder ideal = new Breeder(seed, 0);
      List<Genes> animals = ideal.founders(50);
      double first = ideal.diversity(animals);
      for (int generation = 0; generation < 10; generation++) {
        List<Genes> young = ideal.young(50, animals, animals);
        ideal.bury(animals);
        animals = young;
      }
      kept += ideal.diversity(animals) / first / 100;
    }
    assertThat(kept).isCloseTo(0.9044, within(0.002));
  }

  @Test
  void markersLoseWhatThePedigreeSays() {
    Breeder small = new Breeder(1, 20_000);
    List<Genes> animals = small.founders(10);
    for (int generation = 0; generation < 8; generation++) {
      animals = small.young(10, animals.subList(0, 5), animals.subList(5, 10));
    }
    Diversity measured = small.pool.measure(animals);

    assertThat(measured.geneDiversity()).isLessThan(0.75);
    assertThat(small.expectedHeterozygosity(animals) / 0.5)
        .isCloseTo(measured.geneDiversity(), within(0.008));
    assertThat(measured.heterozygosity() / 0.5).isCloseTo(1 - measured.inbreeding(), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void theYoungOfFullSibsSurviveAsTheLoadSaysHoweverItIsShared(double lethalShare) {
    breeder.source = new SourcePopulation(false, 0, 6.29 * lethalShare, null);
    Load load = new Load(6.29, lethalShare, 0);
    double survival = 0;
    for (int family = 0; family < 8000; family++) {
      List<Genes> parents = breeder.founders(2);
      List<Genes> sibs = breeder.young(2, parents.subList(0, 1), parents.subList(1, 2));
      survival +=
          (1 - load.chanceOfLoss(breeder.pool.mating(sibs.get(0), sibs.get(1)), 0.25)) / 8000;
      breeder.bury(parents);
      breeder.bury(sibs);
    }
    // Each of four founder haplotypes gives Poisson(sL / 2) lethals, homozygous with chance 1/16.
    assertThat(survival).isCloseTo(0.4555, within(lethalShare == 0 ? 0.0001 : 0.008));
  }

  @Test
  void tenMalesAndFortyFemalesDriftAsThirtyTwo() {
    double size =
        effectiveSize(
            50, (one, parents) -> one.young(50, parents.subList(0, 40), parents.subList(40, 50)));
    // 4 Nm Nf / N; without selfing, the exact size is larger by about one half.
    assertThat(size).isCloseTo(32, within(1.0));
  }

  @Test
  void aVarianceOfSixInFamilySizeHalvesTheEffectiveSize() {
    // Of 100 parents, 60 have no young and 40 have five: a mean of 2 and a variance of 6.
    double size =
        effectiveSize(
            100,
            (one, parents) -> {
              List<Genes> gametes = new ArrayList<>();
              parents
                  .subList(0, 40)
                  .forEach(parent -> gametes.addAll(Collections.nCopies(5, parent)));
              return Stream.generate(
                      () ->
                          one.cross(
                              gametes.remove(one.random.nextInt(gametes.size())),
                              gametes.remove(one.random.nextInt(gametes.size()))))
                  .limit(100)
                  .toList();
            });
    assertThat(size).isCloseTo(49.75, within(1.0));
  }

  /** As a run measures it, over 200 generations after the first five. */
  private double effectiveSize(int count, BiFunction<Breeder, List<Genes>, List<Genes>> breed) {
    Drift drift = new Drift();
    drift.addParent(1);
    List<Genes> animals = breeder.founders(count);
    for (int generation = 1; generation <= 205; generation++) {
      List<Genes> young = breed.apply(breeder, animals);
      breeder.bury(animals);
      animals = young;
      if (generation == 5) {
        drift.closedSince(generation, breeder.diversity(animals));
      }
    }
    return drift.effectiveSize(205, breeder.diversity(animals));
  }

  @Tag("slow")
  @Test
  void tenIslandsOfFiftyDifferAsTheirMigrationSays() {
    List<List<Genes>> islands = Stream.generate(() -> breeder.founders(50)).limit(10).toList();
    double fst = 0;
    for (int generation = 0; generation < 700; generation++) {
      List<List<Genes>> before = islands;
      islands =
          IntStream.range(0, 10)
              .mapToObj(
                  island ->
                      Stream.generate(
                              () -> breeder.cross(parent(before, island), parent(before, island)))
                          .limit(50)
                          .toList())
              .toList();
      before.forEach(breeder::bury);
      fst += generation >= 100 && generation % 10 == 0 ? breeder.pool.fst(islands) / 60 : 0;
    }
    assertThat(fst).isCloseTo(0.190, within(0.008));
  }

  /** Two gametes in a hundred come from one of the other nine islands. */
  private Genes parent(List<List<Genes>> islands, int island) {
    int from = breeder.random.nextDouble() < 0.02 ? island + 1 + breeder.random.nextInt(9) : island;
    return breeder.any(islands.get(from % 10));
  }
}
