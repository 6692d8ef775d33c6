package prowl.genetics;

import java.io.Serializable;
import java.util.List;
import prowl.engine.Feature;
import prowl.engine.Features;
import prowl.engine.Measure;
import prowl.engine.Model;
import prowl.engine.Simulation;
import prowl.engine.TimeChart;
import prowl.engine.UnusedKeys;
import prowl.genetics.GeneticsParameters.Stage;
import prowl.life.Capability;
import prowl.parameters.Fixed;
import prowl.scenario.Event;
import prowl.support.Inputs;
import prowl.support.Internal;

/** Gives {@link Genetics}, with its keys, measures and charts, to every model with individuals. */
@Internal
public final class GeneticsFeature extends Feature<GeneticsFeature.Keys, Genetics> {
  /** Puts the keys under {@code genetics}. */
  public record Keys(@Fixed GeneticsParameters genetics) implements Serializable {}

  public GeneticsFeature() {
    super(Keys.class, Capability.INDIVIDUALS);
  }

  @Override
  public boolean isOn(Keys keys) {
    return keys.genetics().enabled();
  }

  @Override
  public void check(Keys keys, Model<?, ?> model) {
    Stage stage = keys.genetics().actsOn();
    if (stage == Stage.LITTER_SIZE) {
      Features.require(model, Capability.LITTER_SIZE, "genetics.acts_on = litter_size");
    } else if (stage == Stage.LATER_SURVIVAL) {
      Features.require(model, Capability.AGES, "genetics.acts_on = later_survival");
    }
    if (keys.genetics().maxMateKinship() != null) {
      Features.require(model, Capability.MATE_CHOICE, "genetics.max_mate_kinship");
    }
  }

  @Override
  public Genetics start(Keys keys, Simulation<?> run, Inputs inputs) {
    return new Genetics(keys.genetics(), FounderData.load(keys.genetics(), inputs), run);
  }

  @Override
  public List<Measure<Genetics>> measures() {
    return List.of(
        Measure.last(
            "gene_diversity",
            "share",
            "1 less the mean kinship of the living, each with itself included",
            g -> g.ofLiving().geneDiversity()),
        Measure.last(
            "diversity_kept",
            "share",
            "Gene diversity as a share of that at the start, or at the end of burn-in",
            Genetics::diversityKept),
        Measure.last(
            "heterozygosity",
            "share",
            "Observed heterozygosity: the share of an animal's markers with two different alleles",
            g -> g.ofLiving().heterozygosity()),
        Measure.last(
            "inbreeding",
            "F",
            "Mean inbreeding coefficient of the living",
            g -> g.ofLiving().inbreeding()),
        Measure.last(
            "lethals_per_animal",
            "alleles",
            "Recessive lethals that a living animal carries",
            g -> g.ofLiving().lethalsPerAnimal()),
        Measure.last(
            "alleles_per_locus",
            "alleles",
            "Different alleles at a marker among the living",
            g -> g.ofLiving().allelesPerLocus()),
        Measure.last(
            "released_ancestry",
            "share",
            "Share of the living animals' genes that come from released animals",
            g -> g.ofLiving().releasedAncestry()),
        Measure.ofRun(
            "inbreeding_deaths",
            "animals",
            "Killed by inbreeding after birth",
            Genetics::inbreedingDeaths),
        Measure.ofRun(
            "effective_size",
            "animals",
            "Ne, from the loss of gene diversity since burn-in or the last release",
            Genetics::effectiveSize),
        Measure.ofRun(
            "generation_years",
            "years",
            "Mean age of parents at the birth of their young, after burn-in",
            Genetics::generationYears));
  }

  @Override
  public List<TimeChart> charts() {
    return List.of(
        new TimeChart("Genetic diversity", "share", List.of("gene_diversity", "heterozygosity")),
        new TimeChart("Inbreeding", "F", List.of("inbreeding")));
  }

  @Override
  public List<AnimalColumn<Genetics>> animalColumns() {
    return List.of(new AnimalColumn<>("inbreeding", Genetics::inbreedingOf));
  }

  @Override
  public void listUnusedKeys(UnusedKeys keys) {
    keys.when(
        keys.is("genetics.enabled", "false"),
        "genetics is off. Set genetics.enabled to true",
        "genetics.*");
    keys.when(
        keys.is("genetics.lethal_equivalents", "0"),
        "there is no inbreeding depression. Set genetics.lethal_equivalents above 0",
        "genetics.lethal_share",
        "genetics.acts_on",
        "genetics.baseline_inbreeding");
    keys.when(
        keys.isFile("genetics.genotypes"),
        "the loci are those of genetics.genotypes. Take that out",
        "genetics.loci");
    keys.when(
        !keys.hasEvent(Event.Kind.RELEASE),
        "no animal is released. Add a release event",
        "genetics.source_*");
  }
}
