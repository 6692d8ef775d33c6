package prowl.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prowl.engine.Estimate;
import prowl.engine.Labels;
import prowl.engine.Measures;
import prowl.experiment.RealisedGrowth;
import prowl.experiment.ResultFolder;
import prowl.experiment.StoredPoint;
import prowl.experiment.Summary;
import prowl.figure.Table;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.support.Wording;

/** The tables of a report's findings: a short one, and the rest folded away under it. */
public final class MeasureTables {
  private static final int SHORT_ROWS = 10;
  private static final int SHORT_ESTIMATES = 6;

  private MeasureTables() {}

  /** Whether a measure has a value, and is not a count of events that never happened. */
  static boolean hasNews(Summary s) {
    return s.runs() > 0 && !(Measures.isEventCount(s.measure().name()) && s.max() == 0);
  }

  public static void add(Case one, Section section) {
    StoredPoint point = one.point();
    Map<String, String> paper = point.paperValues();
    long runs = point.finishedRuns();
    List<List<String>> first = new ArrayList<>();
    List<List<String>> rest = new ArrayList<>();
    int spare = SHORT_ROWS - paper.size();
    int published = 0;
    for (Summary s : point.summaries()) {
      String name = s.measure().name();
      if (!point.setup().isRelevant(name)) {
        continue;
      }
      boolean leads = name.equals("population") || Measures.isEventCount(name);
      if (paper.containsKey(name)) {
        leads |= published++ < SHORT_ROWS;
      } else if (hasNews(s) && !Measures.isRisk(name)) {
        leads |= spare-- > 0;
      }
      if ((hasNews(s) || paper.containsKey(name)) && !RealisedGrowth.misleads(name, point)) {
        (leads ? first : rest).add(row(s, one, paper.getOrDefault(name, "")));
      }
    }
    String more =
        ReportText.count(rest.size(), "more measure")
            + (published > SHORT_ROWS ? ", and the paper's values" : "");
    List<String> header =
        List.of(
            "Measure",
            runs > 1 ? "Mean" : "Value",
            "95% interval",
            "Paper",
            "Unit",
            "When",
            "Meaning");
    String caption =
        (runs > 1 ? "Intervals are of the mean across runs; single runs vary more. " : "")
            + (paper.isEmpty() ? "" : "These are the paper's settings, so its values are shown.");
    section.add(new Table("Main results", caption, header, first));
    section.fold(new Table(more, "", header, rest), Set.of());
  }

  private static List<String> row(Summary s, Case one, String paper) {
    long runs = one.point().finishedRuns();
    return List.of(
        one.names().label(s.measure()),
        ReportText.number(s.mean(), s.low(), s.high()),
        runs > 1 ? ReportText.span(s.low(), s.high()) : "",
        paper,
        runs > 1 ? MeasureNames.unitOfMean(s.measure()) : Wording.unit(s.measure().unit()),
        s.measure().kind().when(),
        one.names().meaning(s.measure()) + ReportText.from(s, one.point()));
  }

  /** With no interval, a model's own difference between scenarios would pass for a finding. */
  public static List<Estimate> estimatesToShow(ResultFolder results) {
    boolean ofScenarios = results.plan().pointCount() > 1 && results.plan().variedKeys().isEmpty();
    return results.estimates().stream()
        .filter(e -> !ofScenarios || !Double.isNaN(e.low()))
        .toList();
  }

  public static void addEstimates(ResultFolder results, Section section) {
    Labels labels = results.plan().labels();
    List<List<String>> rows = new ArrayList<>();
    for (Estimate e : estimatesToShow(results)) {
      if (!Double.isNaN(e.value())) {
        String meaning = labels.inWords(e.help());
        String span = ReportText.span(e.low(), e.high());
        rows.add(
            List.of(
                labels.estimate(e),
                ReportText.number(e.value(), e.low(), e.high()),
                span,
                Wording.unit(e.unit()),
                meaning.equals(labels.estimate(e)) ? "" : meaning));
      }
    }
    List<String> header = List.of("Estimate", "Value", "95% interval", "Unit", "Meaning");
    int first = rows.size() <= SHORT_ESTIMATES + 2 ? rows.size() : SHORT_ESTIMATES;
    String more = ReportText.count(rows.size() - first, "more estimate");
    section.add(new Table("Estimates from the whole batch", "", header, rows.subList(0, first)));
    section.fold(new Table(more, "", header, rows.subList(first, rows.size())), Set.of());
  }
}
