package prowl.models.islandfox;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import prowl.engine.Estimate;
import prowl.engine.Measure;
import prowl.engine.Model;
import prowl.engine.Results;
import prowl.engine.Run;
import prowl.engine.TimeChart;
import prowl.engine.UnusedKeys;
import prowl.figure.Figure;
import prowl.life.Capability;
import prowl.scenario.Event;

/** Describes {@code island-fox} to the rest of Prowl. */
public final class IslandFoxModel implements Model<IslandFoxParameters, IslandFox> {

  private static final String DENSITY = "foxes per km2";

  @Override
  public String id() {
    return "island-fox";
  }

  @Override
  public String title() {
    return "Island foxes and golden eagles on Santa Cruz Island";
  }

  @Override
  public String citation() {
    return "Scott SM, Middleton CE, Bodine EN (2019). An agent-based model of the spatial"
        + " distribution and density of the Santa Cruz Island fox. doi:10.1016/bs.host.2018.10.001";
  }

  @Override
  public Class<IslandFoxParameters> parameterType() {
    return IslandFoxParameters.class;
  }

  @Override
  public String defaultPreset() {
    return "eagles";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(
        Capability.INDIVIDUALS,
        Capability.PLACES,
        Capability.AGES,
        Capability.LITTER_SIZE,
        Capability.MATE_CHOICE,
        Capability.KNOWN_FOUNDERS);
  }

  /** Robinson et al. (2018) found no inbreeding depression in island foxes. */
  @Override
  public List<String> sharedDefaults() {
    return List.of("genetics.lethal_equivalents=0");
  }

  @Override
  public IslandFox create(Run<IslandFoxParameters> run) {
    return new IslandFox(run);
  }

  @Override
  public List<Measure<IslandFox>> measures() {
    return List.of(
        Measure.last("population", "foxes", "Living foxes, pups included", IslandFox::population),
        Measure.last("pairs", "pairs", "Pairs that hold a territory", w -> w.territories().count()),
        census("census", "foxes", "Foxes", Census::foxes),
        Measure.last(
            "foxes_eaten_total",
            "foxes",
            "Killed by eagles since the start",
            w -> w.counts().foxesEaten()),
        Measure.ofRun(
            "foxes_eaten_nesting",
            "foxes a week",
            "Mean kills in the eagles' breeding weeks",
            w -> w.counts().weeklyEatenInSeason()),
        Measure.ofRun(
            "foxes_eaten_not_nesting",
            "foxes a week",
            "Mean kills in the other weeks",
            w -> w.counts().weeklyEatenOutOfSeason()),
        census("density_mixed", DENSITY, "Density in mixed vegetation", Census::densityMixed),
        census("density_grassland", DENSITY, "Density on grassland", Census::densityGrassland),
        census("density_interior", DENSITY, "Density over 1.5 km inland", Census::densityInterior),
        census(
            "density_coastal", DENSITY, "Density within 1.5 km of the sea", Census::densityCoastal),
        Measure.last("eagles", "eagles", "Eagles on the island", w -> w.eagles().all().size()),
        Measure.flow(
            "foxes_eaten", "foxes", "Killed by eagles this week", w -> w.eagles().foxesEaten()),
        Measure.flow(
            "eagles_eating_foxes",
            "eagles",
            "Eagles that killed a fox this week",
            w -> w.eagles().eatingFoxes()),
        Measure.last(
            "reached_target",
            Measure.ZERO_OR_ONE,
            "The foxes have reached stop_at_population",
            w -> w.hasReachedTarget() ? 1 : 0),
        census("census_pairs", "pairs", "Pairs", Census::pairs),
        Measure.ofRun(
            "interior_shift",
            "share",
            "Change in the share of foxes over 1.5 km inland, from the first census until 20 are left",
            w -> w.counts().interiorShift()));
  }

  @Override
  public List<TimeChart> charts() {
    return List.of(
        new TimeChart("Foxes", "foxes or pairs", List.of("population", "pairs")),
        new TimeChart("Foxes killed by eagles", "foxes a week", List.of("foxes_eaten")),
        new TimeChart(
            "Density by vegetation", DENSITY, List.of("density_mixed", "density_grassland")));
  }

  @Override
  public List<Estimate> estimates(Results results) {
    return Analysis.allowedBy(results).flatMap(analysis -> analysis.estimates().stream()).toList();
  }

  @Override
  public List<Figure> figures(Results results) {
    return Analysis.allowedBy(results).flatMap(analysis -> analysis.figures().stream()).toList();
  }

  private static Measure<IslandFox> census(
      String name, String unit, String what, ToDoubleFunction<Census> part) {
    return Measure.last(
        name,
        unit,
        what + " at the latest census, in week 25",
        world -> part.applyAsDouble(world.counts().census()));
  }

  @Override
  public void listUnusedKeys(UnusedKeys keys) {
    keys.when(
        keys.is("eagles.per_territory", "0")
            && keys.events().stream().noneMatch(event -> event.classNames().contains("eagles")),
        "there are no eagles. Set eagles.per_territory above 0, release some",
        "eagles.*",
        "prey.*",
        "landscape.eagle_*",
        "fox.female_mass_kg",
        "fox.male_mass_kg");
    keys.when(
        keys.isFile("landscape.vegetation"),
        "landscape.vegetation is a map of your own. Set it to synthetic",
        "landscape.seed",
        "landscape.grassland_share",
        "landscape.uninhabitable_share",
        "landscape.patch_km",
        "landscape.coast_bias");
    keys.when(
        !keys.isFile("landscape.vegetation") && !keys.hasEvent(Event.Kind.HABITAT),
        "the vegetation is synthetic. Give a map as landscape.vegetation",
        "landscape.vegetation_classes");
    keys.when(
        keys.isFile("founders.file"),
        "the run starts from the animals of founders.file. Take that out",
        "founders.*");
  }
}
