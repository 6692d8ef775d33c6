package prowl.engine;

import java.io.Serializable;
import prowl.parameters.Parameter;

/** The keys that every model has beside its own. They change what is recorded, not what happens. */
public record Recording(
    @Parameter(
            value = "1",
            unit = "steps",
            min = 0,
            help = "Interval between the rows of series.csv; 0 keeps only the first and the last")
        int recordEvery,
    Risk risk)
    implements Serializable {

  /** The {@code risk} keys. */
  public record Risk(
      @Parameter(
              value = "10",
              unit = "animals",
              min = 1,
              help = "A population under this size, after any burn-in, counts as below_threshold")
          int threshold)
      implements Serializable {}
}
