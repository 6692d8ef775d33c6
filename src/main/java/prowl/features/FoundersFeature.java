package prowl.features;

import java.io.Serializable;
import java.util.List;
import prowl.engine.Feature;
import prowl.engine.Simulation;
import prowl.life.Capability;
import prowl.life.KnownAnimals;
import prowl.parameters.Parameter;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** The key {@code founders.file}, which starts a run from known animals. */
public final class FoundersFeature extends Feature<FoundersFeature.Keys, KnownAnimals> {
  /** The table that holds its key. */
  public record Keys(Founders founders) implements Serializable {}

  /** Its one key. */
  public record Founders(
      @Parameter(
              value = "",
              help =
                  "A table of known animals to start from, instead of the usual founders: id, sex, age_years, and if known a place, mother and father")
          InputFile file)
      implements Serializable {}

  public FoundersFeature() {
    super(Keys.class, Capability.INDIVIDUALS, Capability.KNOWN_FOUNDERS);
  }

  @Override
  public boolean isOn(Keys keys) {
    return !keys.founders().file().isNone();
  }

  @Override
  public KnownAnimals start(Keys keys, Simulation<?> run, Inputs inputs) {
    if (run.burnInSteps() > 0) {
      inputs.warn(
          "The animals of founders.file start before burn-in, so they will have aged or died by the"
              + " time the results begin. To start from the survey itself, set the burn-in to 0.");
    }
    InputFile file = keys.founders().file();
    FounderReader.Context context = FounderReader.Context.of(run);
    try {
      FounderTable table =
          inputs.shared(
              FounderTable.class,
              List.of(file, context.key()),
              () -> new FounderTable(new FounderReader(file, context, inputs).read()));
      return table.draw(run.lives().generator("founders"));
    } catch (BadInput e) {
      throw e.at("founders.file");
    }
  }
}
