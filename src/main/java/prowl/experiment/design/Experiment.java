package prowl.experiment.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prowl.engine.Setup;
import prowl.engine.Uncertainty;
import prowl.engine.WeightedRows;
import prowl.parameters.InlineTable;
import prowl.parameters.Values;
import prowl.support.BadInput;

/**
 * What an experiment file says, checked.
 *
 * @param variants the named scenarios, baseline first; or one with no name
 * @param rounds for a fit or a search, and otherwise null
 * @param found what those rounds found, if the file is a stored one
 */
record Experiment(
    String title,
    List<Path> sourceFiles,
    Setup<?> base,
    int replicates,
    @Nullable Long seed,
    DesignOptions design,
    List<Factor> factors,
    List<Variant> variants,
    Map<String, Double> observed,
    List<String> charted,
    @Nullable Rounds rounds,
    Map<String, InlineTable> found) {
  static final int FORMAT = 1;
  static final List<String> CHARTED = List.of("population", "extinct");

  /** A scenario, and the varied keys that it has: another scenario's event is not among them. */
  record Variant(String name, Setup<?> setup, List<String> factorNames) {
    Variant with(Setup<?> changed) {
      return new Variant(name, changed, factorNames);
    }

    private @Nullable Object valueOf(Factor factor) {
      return factorNames.contains(factor.name()) ? setup.value(factor.name()) : null;
    }
  }

  static Experiment of(Setup<?> setup) {
    return new Experiment(
        "",
        List.of(),
        setup,
        1,
        null,
        DesignOptions.of(Plan.Kind.GRID),
        List.of(),
        List.of(new Variant("", setup, List.of())),
        Map.of(),
        CHARTED,
        null,
        Map.of());
  }

  Experiment withFound(Map<String, InlineTable> tables) {
    return new Experiment(
        title,
        sourceFiles,
        base,
        replicates,
        seed,
        design,
        factors,
        variants,
        observed,
        charted,
        rounds,
        tables);
  }

  /** The first scenario, at each row of a table. */
  Experiment atRows(InlineTable rows) {
    Variant first = variants.get(0);
    List<Factor> columns =
        rows.names().stream()
            .map(name -> Factor.ofLevels(name, first.setup.key(name), rows.column(name)))
            .toList();
    return withoutRounds(
        base,
        Plan.Kind.TABLE,
        columns,
        List.of(new Variant(first.name, first.setup, rows.names())));
  }

  /** Every scenario, with replicates that draw rows of a posterior. */
  Experiment drawing(InlineTable posterior) {
    Uncertainty rows = new Uncertainty(Map.of(), WeightedRows.of(posterior));
    UnaryOperator<Setup<?>> drawing =
        setup -> setup.withUncertainty(setup.uncertainty().and(rows, setup));
    return withoutRounds(
        drawing.apply(base),
        Plan.Kind.GRID,
        List.of(),
        variants.stream().map(v -> v.with(drawing.apply(v.setup))).toList());
  }

  private Experiment withoutRounds(
      Setup<?> base, Plan.Kind kind, List<Factor> factors, List<Variant> variants) {
    return new Experiment(
        title,
        sourceFiles,
        base,
        replicates,
        seed,
        DesignOptions.of(kind),
        factors,
        variants,
        observed,
        charted,
        null,
        Map.of());
  }

  /** The value that each factor has where the design leaves it alone. */
  List<Object> baselineValues() {
    return factors.stream().map(this::baselineValue).toList();
  }

  /** A sentence for each factor whose baseline value is not the one that a scenario gave it. */
  List<String> overriddenValues(Variant variant) {
    List<String> sentences = new ArrayList<>();
    for (Factor factor : factors) {
      Object own = variant.valueOf(factor);
      if (own != null && !own.equals(baselineValue(factor))) {
        sentences.add(
            (factor.name() + " is held at " + Values.text(baselineValue(factor)))
                + (", not at this scenario's " + Values.text(own))
                + ", since all scenarios start from one value. To keep them apart, give the events"
                + " different names, and vary each by its name.");
      }
    }
    return sentences;
  }

  /** The measures that the findings speak of. */
  List<String> chartedAndObserved() {
    return Stream.concat(charted.stream(), observed.keySet().stream()).distinct().toList();
  }

  private Object baselineValue(Factor factor) {
    return variants.stream()
        .map(variant -> variant.valueOf(factor))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new BadInput(factor.name() + " has no value to vary from; give it one"));
  }
}
