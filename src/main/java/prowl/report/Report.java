package prowl.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import prowl.engine.Model;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.experiment.run.Interventions;
import prowl.experiment.store.RunScenes;
import prowl.figure.Chart;
import prowl.figure.Figure;
import prowl.figure.Scene;
import prowl.report.brief.Brief;
import prowl.report.brief.BriefMap;
import prowl.report.compare.FolderComparison;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.report.sections.Case;
import prowl.report.sections.Coverage;
import prowl.report.sections.Deaths;
import prowl.report.sections.DesignReport;
import prowl.report.sections.GeneticsSection;
import prowl.report.sections.MeasureNames;
import prowl.report.sections.MeasureTables;
import prowl.report.sections.Origins;
import prowl.report.sections.PointSentences;
import prowl.report.sections.RiskCharts;
import prowl.report.sections.Settings;
import prowl.report.sections.TimeCharts;
import prowl.report.sections.ZoneReport;
import prowl.scenario.Calendar;
import prowl.support.BadInput;
import prowl.support.Internal;

/** The report of a result folder: a brief, findings, maps, charts, and then how to repeat it. */
public final class Report {
  private final ResultFolder results;
  private final Plan plan;
  private final Page page;

  private Report(ResultFolder results) {
    this.results = results;
    plan = results.plan();
    String model = plan.base().title();
    String lead = Coverage.of(results) + (plan.replicates() > 1 ? " " + ReportText.BRACKETS : "");
    page =
        plan.title().isEmpty()
            ? new Page(model, lead)
            : new Page(plan.title(), model + ". " + lead);
  }

  /** Writes the folder's {@code report.html}, from the folder's files alone. */
  public static void write(ResultFolder results) throws IOException {
    write(results, results.reportFile());
  }

  /** Writes the folder's report to another file. */
  public static void write(ResultFolder results, Path file) throws IOException {
    new Report(results).page().write(file);
  }

  /** Writes a page that sets the other folders against the first. */
  public static void compare(List<ResultFolder> folders, Path file) throws IOException {
    new FolderComparison(folders).page().write(file);
  }

  /** The model's own figures, the design's, the maps of run 1, and the first point through time. */
  @Internal
  public static List<Figure> figures(ResultFolder results) {
    Model<?, ?> model = results.plan().base().model();
    List<Figure> figures = new ArrayList<>(model.figures(results));
    figures.replaceAll(MeasureNames.of(results.plan())::labelled);
    figures.addAll(results.findings().figures());
    results.scenes().ifPresent(scenes -> figures.addAll(scenes.results()));
    figures.addAll(TimeCharts.of(Case.of(results, 0), figures));
    return figures;
  }

  private Page page() {
    Manifest manifest = results.manifest();
    page.byline("Prowl · " + manifest.model() + " · " + manifest.finished().replaceAll("T.*", ""));
    Coverage.missingRuns(results).ifPresent(page::alarm);
    if (manifest.failedRunCount() < plan.runCount()) {
      addResults();
    }
    Settings.add(results, page.section("Settings"));
    manifest.notes().forEach(page.section("Notes on the inputs")::note);
    Origins.add(List.of(results), page);
    return page;
  }

  private void addResults() {
    Section findings = page.section("Findings");
    List<Figure> ownFigures = ownFigures();
    Optional<RunScenes> scenes = scenes();
    boolean mapped = scenes.isPresent() && scenes.get().results().get(0).isMap();
    Brief brief = Brief.of(results);
    Section sheet = page.brief(brief);
    if (mapped) {
      sheet.add(BriefMap.of(scenes.get()));
    } else if (brief.leavesRoom(!results.warnings().isEmpty())) {
      briefChart(brief).ifPresent(sheet::add);
    }
    results.findings().sections().forEach((heading, figures) -> page.section(heading, "", figures));
    page.section("Maps across runs").addScenes(mapsAcrossRuns());
    if (mapped) {
      Section map = page.section("Map");
      addFilm(scenes.get(), map);
      map.addScenes(plan.pointCount() == 1 ? resultScenes(scenes.get()) : List.of());
    }
    if (plan.pointCount() == 1) {
      page.section("Analysis", "", ownFigures);
      addOnePoint(findings, ownFigures);
      results.findings().figures().forEach(findings::add);
    } else {
      new DesignReport(results, page, findings).add();
      page.section("Analysis", "", ownFigures);
    }
    page.section("Deaths", "", Deaths.of(results));
    ZoneReport.add(results, page.section("Zones"));
    GeneticsSection.add(results, page);
    MeasureTables.addEstimates(results, findings);
    results.findings().notes().forEach(findings::note);
    if (scenes.isPresent() && !mapped) {
      Section diagrams = page.section("One run");
      addFilm(scenes.get(), diagrams);
      diagrams.addScenes(resultScenes(scenes.get()));
    } else if (mapped && plan.pointCount() > 1) { // One run's maps would bury a design's answer.
      page.section("More maps of run 1").addScenes(resultScenes(scenes.get()));
    }
  }

  /** The futures of the brief's cases or, if it names none, the design's own first chart. */
  private Optional<? extends Figure> briefChart(Brief brief) {
    return brief.charted().isEmpty()
        ? results.findings().figures().stream().filter(Chart.class::isInstance).findFirst()
        : TimeCharts.futures(brief.charted());
  }

  private void addOnePoint(Section findings, List<Figure> ownFigures) {
    Case only = Case.of(results, 0);
    PointSentences.of(only).forEach(findings::say);
    MeasureTables.add(only, findings);
    page.section("Through time", "", TimeCharts.of(only, ownFigures));
    List<String> drawn = ownFigures.stream().map(Figure::title).toList();
    RiskCharts.add(only, drawn, page.section("Risk"));
  }

  private List<Figure> ownFigures() {
    try {
      Calendar calendar = results.point(0).calendar();
      return plan.base().model().figures(results).stream()
          .map(calendar::dated)
          .map(MeasureNames.of(plan)::labelled)
          .toList();
    } catch (RuntimeException e) {
      page.alarm("The model's own figures failed, and are missing: " + e);
      return List.of();
    }
  }

  private Optional<RunScenes> scenes() {
    try {
      return results.scenes();
    } catch (BadInput e) {
      page.alarm("The maps are missing. " + e.getMessage());
      return Optional.empty();
    }
  }

  private List<Scene> mapsAcrossRuns() {
    try {
      return results.mapsAcrossRuns();
    } catch (BadInput e) {
      page.alarm("The maps across runs are missing. " + e.getMessage());
      return List.of();
    }
  }

  private void addFilm(RunScenes scenes, Section section) {
    if (plan.runCount() > 1) {
      section.say(
          ("This is run 1 of " + ReportText.grouped(plan.runCount()))
              + (ReportText.bracketed(
                      plan.variedKeys().size() > 2 ? "" : Case.of(results, 0).name())
                  + ": one outcome, and not the average."));
    }
    Scene last = scenes.results().get(0);
    Calendar calendar = results.point(0).calendar();
    section.film(
        last.title(),
        scenes.frames().stream()
            .map(
                frame ->
                    new RunScenes.Frame(frame.step(), calendar.yearOf(frame.year()), frame.scene()))
            .toList());
  }

  private static List<Scene> resultScenes(RunScenes scenes) {
    return scenes.results().stream()
        .skip(1)
        .filter(scene -> !scene.title().equals(Interventions.TITLE))
        .toList();
  }
}
