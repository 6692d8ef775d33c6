package prowl.models.islandfox;

import java.io.Serializable;
import java.util.List;
import prowl.parameters.Parameter;
import prowl.support.BadInput;

/** The {@code prey} keys: what eagles eat besides foxes. */
public record PreyBase(
    @Parameter(
            value = "144.028",
            unit = "kg",
            min = 0,
            max = 100000,
            help = "Other prey on the whole island, renewed each week",
            source = "DISTRIBUTE-FOOD")
        double biomassKg,
    @Parameter(
            value = "[0.02, 0.56, 2.3, 1.962, 1.135, 0.607, 0.875, 0.173, 1.199]",
            unit = "kg",
            min = 0.01,
            max = 1000,
            help =
                "Mass of one deer mouse, spotted skunk, mouflon, cormorant, herring gull, California gull, western gull, quail and raven",
            source = "Table 2")
        List<Double> massesKg,
    @Parameter(
            value = "[0.0015, 0.0104, 0.1277, 0.2905, 0.042, 0.0225, 0.2105, 0.0064, 0.2885]",
            unit = "share",
            min = 0,
            max = 1,
            help = "The part of the biomass in each of those species",
            source = "Table 2")
        List<Double> dietShares)
    implements Serializable {
  public PreyBase {
    BadInput.unless(
        massesKg.size() == dietShares.size(),
        "prey.masses_kg and prey.diet_shares differ in length. Give one of each for every species");
    BadInput.unless(
        Math.abs(dietShares.stream().mapToDouble(share -> share).sum() - 1) <= 0.0101,
        "prey.diet_shares must add up to 1");
  }

  /** How many of one species there are each week. */
  int items(int species) {
    return (int) Math.round(biomassKg * dietShares.get(species) / massesKg.get(species));
  }
}
