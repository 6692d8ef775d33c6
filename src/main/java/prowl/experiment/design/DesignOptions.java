package prowl.experiment.design;

import org.jspecify.annotations.Nullable;
import prowl.parameters.Parameter;
import prowl.parameters.Values;
import prowl.support.BadInput;

/** The {@code [design]} table of an experiment file. */
record DesignOptions(
    @Parameter(value = "grid", help = "How the points are chosen") Plan.Kind kind,
    @Parameter(value = "", min = 1, max = 5_000_000, help = "Points, trajectories or base samples")
        @Nullable Integer samples,
    @Parameter(value = "", min = 0, max = 1, help = "For abc: the share of points to accept")
        @Nullable Double accept) {
  private static final double ACCEPTED_SHARE = 0.05;

  DesignOptions {
    BadInput.unless(
        accept == null || (kind == Plan.Kind.ABC && accept > 0),
        "design.accept is for abc alone, and must be over 0");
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

  String toToml() {
    return "kind = "
        + Values.toml(kindName())
        + (samples == null ? "" : "\nsamples = " + samples)
        + (accept == null ? "" : "\naccept = " + Values.toml(accept));
  }
}
