package prowl.report.sections;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.StoredPoint;
import prowl.experiment.design.Plan;
import prowl.report.render.ReportText;
import prowl.support.Wording;

/** One point of a result folder, with the name that it has on a page. */
public record Case(String name, ResultFolder folder, StoredPoint point) {
  /** With fewer runs, a range is that of them all. With more, it leaves out 5% at each end. */
  public static final int RUNS_FOR_PERCENTILES = 20;

  public static Case of(ResultFolder folder, int index) {
    StoredPoint point = folder.point(index);
    return new Case(place(folder.plan(), point.scenario(), point.varied()), folder, point);
  }

  /** Such as "poaching; survival of cubs = 0.6 per year". */
  static String place(Plan plan, String scenario, Map<String, Object> varied) {
    StringJoiner words = new StringJoiner("; ");
    if (!scenario.isEmpty()) {
      words.add(scenario);
    }
    varied.forEach(
        (key, value) -> words.add(Wording.inSentence(plan.labels().setting(key, value))));
    return words.toString();
  }

  public MeasureNames names() {
    return MeasureNames.of(folder.plan());
  }

  public Case named(String newName) {
    return new Case(newName, folder, point);
  }

  public Optional<Manifest.Column> measure(String measure) {
    return folder.manifest().measures().stream().filter(m -> m.name().equals(measure)).findFirst();
  }

  /** Such as "under 10 animals". */
  public String underThreshold() {
    return "under " + ReportText.count(point.setup().recording().risk().threshold(), "animal");
  }
}
