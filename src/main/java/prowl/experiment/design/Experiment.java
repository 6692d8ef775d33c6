package prowl.experiment.design;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import prowl.engine.Setup;
import prowl.support.BadInput;

/**
 * What an experiment file says, checked.
 *
 * @param variants the named scenarios, baseline first; or one with no name
 */
record Experiment(
    String title,
    Setup<?> base,
    int replicates,
    @Nullable Long seed,
    DesignOptions design,
    List<Factor> factors,
    List<Variant> variants,
    Map<String, Double> observed,
    List<String> charted) {
  static final int FORMAT = 1;
  static final List<String> CHARTED = List.of("population", "extinct");

  /** A scenario, and the varied keys that it has: another scenario's event is not among them. */
  record Variant(String name, Setup<?> setup, List<String> factorNames) {}

  static Experiment of(Setup<?> setup) {
    return new Experiment(
        "",
        setup,
        1,
        null,
        new DesignOptions(Plan.Kind.GRID, null, null),
        List.of(),
        List.of(new Variant("", setup, List.of())),
        Map.of(),
        CHARTED);
  }

  /** The value that each factor has where the design leaves it alone. */
  List<Object> baselineValues() {
    return factors.stream().map(this::baselineValue).toList();
  }

  private Object baselineValue(Factor factor) {
    return variants.stream()
        .filter(variant -> variant.factorNames.contains(factor.name()))
        .map(variant -> variant.setup.values().get(variant.setup.key(factor.name()).name()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new BadInput(factor.name() + " has no value to vary from; give it one"));
  }
}
