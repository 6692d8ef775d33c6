package prowl.models.felidviability;

import java.util.List;
import prowl.engine.Outcome;
import prowl.engine.Seeds;
import prowl.engine.Setup;
import prowl.statistics.Tally;
import prowl.support.Inputs;

/** Shorthand for the felid tests. */
final class Cats {
  /** No death and no birth, so that only events change the numbers. */
  static final String[] FROZEN = {
    "survival.breeder=1", "survival.transient=1", "breeding.daughters_per_litter=0"
  };

  private Cats() {}

  static Setup<FelidParameters> of(String preset, String... settings) {
    return Setup.load(new FelidModel(), preset, List.of()).with("record_every=0").with(settings);
  }

  static Outcome run(Setup<?> setup) {
    return setup.run(new Inputs(), 1);
  }

  static Tally tally(Setup<?> setup, String measure, int runs) {
    Inputs inputs = new Inputs();
    Tally tally = new Tally();
    for (int i = 1; i <= runs; i++) {
      tally.add(setup.run(inputs, Seeds.ofReplicate(1, i)).value(measure));
    }
    return tally;
  }
}
