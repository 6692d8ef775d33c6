package prowl.testing;

import java.io.Serializable;
import java.util.List;
import prowl.engine.Measure;
import prowl.engine.Model;
import prowl.engine.Run;
import prowl.parameters.Fixed;
import prowl.parameters.Parameter;
import prowl.support.BadInput;
import prowl.support.InputFile;

/** A tiny model, quick enough to test the shared packages on. It takes every kind of event. */
public final class ToyModel implements Model<ToyModel.Parameters, Toy> {
  public enum Colour {
    TAWNY,
    JET_BLACK
  }

  public record Rates(
      @Parameter(
              value = "0.8",
              unit = "per year",
              min = 0,
              max = 1,
              help = "Survival",
              source = "made up")
          double survival,
      @Parameter(value = "0.4", unit = "per year", min = 0, help = "Young of a female")
          double birth)
      implements Serializable {}

  public record Parameters(
      @Fixed @Parameter(value = "10", unit = "years", min = 0, help = "Run length") int years,
      @Fixed @Parameter(value = "4", min = 1, help = "Steps in a year") int stepsPerYear,
      @Fixed @Parameter(value = "0", min = 0, help = "Steps left out of means") int burnIn,
      @Fixed @Parameter(value = "20", unit = "animals", min = 0, help = "Founders") int founders,
      Rates rates,
      @Parameter(value = "true", help = "Stop when none is left") boolean stopWhenExtinct,
      @Parameter(value = "tawny", help = "Has no effect") Colour coat,
      @Parameter(value = "[1, 2]", length = 2, help = "Has no effect") List<Double> span,
      @Parameter(value = "", names = "flat", help = "Is only read") InputFile map,
      @Parameter(value = "0", min = 0, help = "Seeds divisible by this throw") int failEvery)
      implements Serializable {
    public Parameters {
      BadInput.unless(span.get(0) <= span.get(1), "span must rise");
    }
  }

  @Override
  public String id() {
    return "toy";
  }

  @Override
  public String title() {
    return "A toy for tests";
  }

  @Override
  public String citation() {
    return "None";
  }

  @Override
  public Class<Parameters> parameterType() {
    return Parameters.class;
  }

  @Override
  public String defaultPreset() {
    return "plain";
  }

  @Override
  public Toy create(Run<Parameters> run) {
    return new Toy(run);
  }

  @Override
  public List<Measure<Toy>> measures() {
    return List.of(
        Measure.mean("females", "animals", "Living females", Toy::females),
        Measure.flow("births", "animals", "Born in this step", Toy::births),
        Measure.last("prey", "kg", "Prey on the ground", Toy::preyKg),
        Measure.last(
            "survival", "per year", "In force", toy -> toy.parameters().rates().survival()),
        Measure.last("birth", "per year", "In force", toy -> toy.parameters().rates().birth()),
        Measure.ofRun("steps", "steps", "Steps done", Toy::step));
  }
}
