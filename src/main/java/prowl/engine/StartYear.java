package prowl.engine;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import prowl.parameters.Parameter;
import prowl.scenario.Calendar;
import prowl.support.Inputs;
import prowl.support.Internal;

/** Gives every model the key {@code start_year}. */
@Internal
public final class StartYear extends Feature<StartYear.Keys, Calendar> {
  /** The column that {@code series.csv} gains. */
  public static final String COLUMN = "calendar_year";

  /** Its one key. */
  public record Keys(
      @Parameter(
              value = "",
              unit = "calendar year",
              min = 1,
              max = 9999,
              help =
                  "The year that begins when burn-in ends. With it, events, counts and charts are in calendar years")
          @Nullable Integer startYear)
      implements Serializable {}

  /** Whether the batch that a setup belongs to has the {@link #COLUMN}. A model's own wins. */
  public static boolean hasColumn(Setup<?> setup) {
    return setup.features().isReported(Keys.class)
        && setup.measures().stream().noneMatch(measure -> measure.name().equals(COLUMN));
  }

  public StartYear() {
    super(Keys.class);
  }

  @Override
  public boolean isOn(Keys keys) {
    return keys.startYear() != null;
  }

  @Override
  public Calendar start(Keys keys, Simulation<?> run, Inputs inputs) {
    return run.calendar();
  }
}
