package prowl.report;

import java.util.Optional;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.StoredPoint;

/** One point of a result folder, with the name that it has on a page. */
record Case(String name, ResultFolder folder, StoredPoint point) {
  static Case of(ResultFolder folder, int index) {
    StoredPoint point = folder.point(index);
    return new Case(Text.place(point.scenario(), point.varied()), folder, point);
  }

  Case named(String newName) {
    return new Case(newName, folder, point);
  }

  Optional<Manifest.Column> measure(String measure) {
    return folder.manifest().measures().stream().filter(m -> m.name().equals(measure)).findFirst();
  }

  /** Such as "under 10 animals". */
  String underThreshold() {
    return "under " + Text.count(point.setup().recording().risk().threshold(), "animal");
  }
}
