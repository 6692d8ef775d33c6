package prowl.genetics;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes animals' genes, and measures any group of them. Markers draw from generators of their own,
 * so the number of markers has no effect on who lives.
 */
final class GenePool implements Serializable {
  final Kinship kinship;
  final Markers markers;

  /** For all that concerns markers, and nothing else. */
  final RandomBits markerBits;

  private final RandomBits lethalBits;
  private transient Lethals.@Nullable Mating latest;
  private final MersenneTwisterFast random;

  GenePool(Markers markers, MersenneTwisterFast random, int exactLimit) {
    this.markers = markers;
    this.random = random;
    kinship = new Kinship(new RandomBits(random.nextLong()), exactLimit);
    markerBits = new RandomBits(random.nextLong());
    lethalBits = new RandomBits(random.nextLong());
  }

  /** The genes of an animal with no known parents. */
  Genes drawFrom(SourcePopulation source) {
    Genes genes =
        new Genes(markers, source.drawLethals(random), source.drawGenotype(markers, markerBits));
    kinship.addFounder(genes, source.released, source.kinship);
    return genes;
  }

  /** The genes of a viable newborn. {@link Load} says how many of the young are not viable. */
  Genes cross(Genes mother, Genes father) {
    mother.inheritMarkers();
    father.inheritMarkers();
    Lethals lethals = mating(mother, father).ofViableYoung(lethalBits);
    Genes young = new Genes(markers, lethals, markerBits.nextWord());
    kinship.addYoung(young, mother, father);
    return young;
  }

  /** The young of a litter come one after another, so the latest mating is kept. */
  Lethals.Mating mating(Genes mother, Genes father) {
    if (latest == null || latest.mother != mother.lethals() || latest.father != father.lethals()) {
      latest = new Lethals.Mating(mother.lethals(), father.lethals());
    }
    return latest;
  }

  Diversity measure(List<Genes> group) {
    if (group.isEmpty()) {
      return Diversity.OF_NONE;
    }
    double heterozygosity = 0;
    double inbreeding = 0;
    double lethals = 0;
    double released = 0;
    int size = group.size();
    for (Genes genes : group) {
      heterozygosity += genes.heterozygosity();
      inbreeding += genes.inbreeding();
      lethals += genes.lethals().count();
      released += genes.releasedAncestry();
    }
    return new Diversity(
        1 - kinship.sumOfMeans(List.of(group)),
        heterozygosity / size,
        inbreeding / size,
        lethals / size,
        markers.allelesPerLocus(group),
        released / size);
  }

  /**
   * FST as (within - between) / (1 - between), from the mean kinship within groups and between
   * them. Each group counts alike; it is NaN unless two have animals.
   */
  double fst(List<List<Genes>> all) {
    List<List<Genes>> groups = all.stream().filter(group -> !group.isEmpty()).toList();
    int count = groups.size();
    if (count < 2) {
      return Double.NaN;
    }
    double within = 0;
    for (List<Genes> group : groups) {
      within += kinship.sumOfMeans(List.of(group));
    }
    double between = (kinship.sumOfMeans(groups) - within) / count / (count - 1);
    return (within / count - between) / (1 - between);
  }
}
