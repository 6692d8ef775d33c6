package prowl.models.tigerterritory;

import java.util.Set;
import prowl.engine.Results;

/** What the analyses ask of a batch, to see whether it suits them. */
final class Batches {
  private Batches() {}

  static TigerParameters parameters(Results.Point point) {
    return (TigerParameters) point.setup().parameters();
  }

  static Set<String> variedKeys(Results results) {
    return results.points().isEmpty() ? Set.of() : results.points().get(0).varied().keySet();
  }

  static boolean isOneScenario(Results results) {
    return results.points().stream().map(Results.Point::scenario).distinct().count() == 1;
  }
}
