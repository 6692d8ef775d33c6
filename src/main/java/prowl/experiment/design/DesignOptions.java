package prowl.experiment.design;

import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.jspecify.annotations.Nullable;
import prowl.parameters.Parameter;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.InputFile;

/** The {@code [design]} table of an experiment file. */
record DesignOptions(
    @Parameter(value = "grid", help = "How the points are chosen") Plan.Kind kind,
    @Parameter(value = "", min = 1, max = 5_000_000, help = "Points, trajectories or base samples")
        @Nullable Integer samples,
    @Parameter(value = "", min = 0, max = 1, help = "For abc: the share of points to accept")
        @Nullable Double accept,
    @Parameter(value = "", help = "For table: a column for each key, and a row for each point")
        InputFile file,
    @Parameter(value = "false", help = "For table: give each row seeds of its own")
        boolean ownSeeds,
    @Parameter(value = "", help = "For fit: the dated counts") InputFile observations) {

  private static final double ACCEPTED_SHARE = 0.05;

  DesignOptions {
    BadInput.unless(
        accept == null || (kind == Plan.Kind.ABC && accept > 0),
        "design.accept goes with kind = \"abc\", and must be over 0");
    BadInput.unless(
        (file.isNone() && !ownSeeds) || kind == Plan.Kind.TABLE,
        "design.file and design.own_seeds go with kind = \"table\"");
    BadInput.unless(
        observations.isNone() || kind == Plan.Kind.FIT,
        "design.observations goes with kind = \"fit\"");
  }

  static DesignOptions of(Plan.Kind kind) {
    return new DesignOptions(kind, null, null, InputFile.NONE, false, InputFile.NONE);
  }

  /** Chooses the points among the factors' values. */
  Design design(Experiment experiment, long seed) {
    List<Factor> factors = experiment.factors();
    BadInput.unless(
        !factors.isEmpty() || kind == Plan.Kind.GRID || kind == Plan.Kind.TABLE,
        "a " + kindName() + " design needs at least one key in [vary]");
    BadInput.unless(
        (long) samplesOr(0) * factors.size() <= Design.MAX_VALUES,
        "design.samples times the number of keys in [vary] must be at most "
            + Design.MAX_VALUES
            + ". Lower samples.");
    MersenneTwister random = new MersenneTwister(seed);
    boolean ranges = factors.stream().anyMatch(factor -> factor.levels().isEmpty());
    return switch (kind) {
      case GRID -> new GridDesign(factors, ranges ? requiredSamples() : 0);
      case ONE_AT_A_TIME ->
          new OneAtATime(factors, experiment.baselineValues(), Math.max(2, samplesOr(2)));
      case LATIN_HYPERCUBE -> new LatinHypercube(factors, requiredSamples(), random);
      case MORRIS -> new Morris(factors, requiredSamples(), random);
      case SOBOL -> new Sobol(factors, requiredSamples(), random);
      case ABC -> new Abc(factors, this, experiment.observed(), random);
      case TABLE -> new TableDesign(factors, ownSeeds);
      case FIT, SEARCH -> throw new IllegalStateException("its points come from its rounds");
    };
  }

  int samplesOr(int otherwise) {
    return samples == null ? otherwise : samples;
  }

  int requiredSamples() {
    BadInput.unless(
        samplesOr(0) >= 2, "a " + kindName() + " design needs samples = N, 2 or more, in [design]");
    return samplesOr(0);
  }

  double acceptedShare() {
    return accept == null ? ACCEPTED_SHARE : accept;
  }

  String kindName() {
    return Values.text(kind).replace('_', '-');
  }

  /** Without the files, whose rows a stored experiment holds itself. */
  String toToml() {
    return "kind = "
        + Values.toml(kindName())
        + (samples == null ? "" : "\nsamples = " + samples)
        + (accept == null ? "" : "\naccept = " + Values.toml(accept))
        + (ownSeeds ? "\nown_seeds = true" : "");
  }
}
