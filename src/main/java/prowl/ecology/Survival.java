package prowl.ecology;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.util.function.ToDoubleFunction;

/**
 * The chance of living through one step, for each stage of life. It is immutable: make a new one
 * when the parameters change.
 *
 * <pre>{@code
 * survival = Survival.yearly(Stage.class, 12, stage -> stage == Stage.CUB ? 0.6 : 0.9);
 * if (!survival.survives(stage, random)) die();
 * }</pre>
 *
 * @param <S> the model's own stages
 */
@SuppressWarnings("EnumOrdinal") // The table is built from the same enum that looks it up.
public final class Survival<S extends Enum<S>> implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] chances;

  private Survival(double[] chances) {
    this.chances = chances;
  }

  /** From the share of each stage that lives through a year. */
  public static <S extends Enum<S>> Survival<S> yearly(
      Class<S> stages, int stepsPerYear, ToDoubleFunction<S> yearlySurvival) {
    S[] all = stages.getEnumConstants();
    double[] chances = new double[all.length];
    for (S stage : all) {
      chances[stage.ordinal()] = perStep(yearlySurvival.applyAsDouble(stage), stepsPerYear);
    }
    return new Survival<>(chances);
  }

  /** The survival of one step that compounds to {@code yearlySurvival} over a year. */
  public static double perStep(double yearlySurvival, int stepsPerYear) {
    if (!(yearlySurvival >= 0 && yearlySurvival <= 1) || stepsPerYear < 1) {
      throw new IllegalArgumentException(
          "a survival of " + yearlySurvival + " over " + stepsPerYear + " steps is impossible");
    }
    return StrictMath.pow(yearlySurvival, 1.0 / stepsPerYear);
  }

  /** The chance of living through one step in this stage. */
  public double perStep(S stage) {
    return chances[stage.ordinal()];
  }

  /** Draws one step's fate. It takes one random number, whatever the chance. */
  public boolean survives(S stage, MersenneTwisterFast random) {
    return random.nextDouble() < perStep(stage);
  }
}
