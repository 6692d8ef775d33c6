package prowl.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Figure;
import prowl.figure.Table;

/** The findings and charts of a batch with several points, chosen to fit its design. */
final class DesignReport {
  /** As many as there are colours to tell apart. */
  static final int MAX_LINES = 7;

  private static final int MAX_SCENARIO_LINES = 14;
  private static final int MAX_MEASURES = 6;
  private static final int MAX_ROWS = 200;
  private static final int OPEN_ROWS = 16;

  private final ResultFolder results;
  private final Plan plan;
  private final Page page;
  private final Section findings;
  private final List<Manifest.Column> measures = new ArrayList<>();

  DesignReport(ResultFolder results, Page page, Section findings) {
    this.results = results;
    this.page = page;
    this.findings = findings;
    plan = results.plan();
    Case first = Case.of(results, 0);
    plan.chartedMeasures().forEach(name -> first.measure(name).ifPresent(measures::add));
    if (measures.size() > MAX_MEASURES) {
      findings.note("The first " + MAX_MEASURES + " measures are drawn; summary.csv has all.");
      measures.subList(MAX_MEASURES, measures.size()).clear();
    }
  }

  /** Whether a table has a chart of the same title, which then stands for it. */
  static boolean isAlsoDrawn(Figure table, List<Figure> figures) {
    return figures.stream().anyMatch(f -> !(f instanceof Table) && f.title().equals(table.title()));
  }

  void add() {
    if (plan.variedKeys().isEmpty()) {
      addScenarios();
    } else {
      addResponses();
    }
  }

  private void addScenarios() {
    List<Case> cases = cases(MAX_ROWS);
    SideBySide sides = new SideBySide(cases);
    sides.sentences(measures).forEach(findings::say);
    findings.add(PointTable.of(results, cases, measures));
    sides.foldInto(findings);
    Section section = page.section("Scenarios");
    if (cases.size() > MAX_SCENARIO_LINES) {
      section.say("The first " + MAX_SCENARIO_LINES + " scenarios are drawn through time.");
    }
    addOverlays(cases.subList(0, Math.min(cases.size(), MAX_SCENARIO_LINES)), section);
    addAnalysis("Differences");
  }

  private void addResponses() {
    List<Manifest.Column> varying = new ArrayList<>();
    for (Manifest.Column measure : measures) {
      Extremes extremes = Extremes.of(results, measure);
      findings.say(extremes.sentence());
      if (extremes.differ()) {
        varying.add(measure);
      }
    }
    if (plan.pointCount() <= OPEN_ROWS) {
      findings.add(PointTable.of(results, cases(OPEN_ROWS), measures));
    } else if (plan.pointCount() <= MAX_ROWS && plan.kind() == Plan.Kind.GRID) {
      findings.fold(PointTable.of(results, cases(MAX_ROWS), measures), Set.of());
    }
    addAnalysis(plan.kind() == Plan.Kind.ABC ? "Calibration" : "Sensitivity");
    Section responses = page.section("Responses");
    if (plan.kind() == Plan.Kind.ONE_AT_A_TIME || isSmallGrid()) {
      new Curves(results, responses).add(varying);
    } else {
      new Marginals(results, responses).add(varying);
    }
    if (isSmallGrid()) {
      Section time = page.section("Through time");
      if (plan.pointCount() > MAX_LINES) {
        time.say(MAX_LINES + " of the " + Text.count(plan.pointCount(), "point") + " are drawn.");
      }
      addOverlays(spreadCases(), time);
    }
  }

  private boolean isSmallGrid() {
    return plan.kind() == Plan.Kind.GRID && plan.variedKeys().size() <= 2;
  }

  private void addOverlays(List<Case> cases, Section section) {
    for (Manifest.Column measure : measures) {
      if (!Set.of("extinct", "below_threshold").contains(measure.name())) {
        String title = Text.label(measure.name()) + " through time";
        TimeCharts.overlay(title, measure, cases).ifPresent(section::add);
      }
    }
    RiskCharts.overlays(cases).forEach(section::add);
  }

  /** The design's own charts, with their numbers folded away under them. */
  private void addAnalysis(String heading) {
    Section section = page.section(heading);
    List<Figure> figures = results.findings().figures();
    figures.stream().filter(figure -> !(figure instanceof Table)).forEach(section::add);
    for (Figure figure : figures) {
      if (figure instanceof Table table && isAlsoDrawn(table, figures)) {
        section.fold(table, Set.of());
      }
    }
  }

  private List<Case> cases(int most) {
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < Math.min(most, plan.pointCount()); i++) {
      cases.add(Case.of(results, i));
    }
    return cases;
  }

  private List<Case> spreadCases() {
    List<Case> cases = new ArrayList<>();
    for (int index : Thinning.evenly(plan.pointCount(), MAX_LINES)) {
      cases.add(Case.of(results, index));
    }
    return cases;
  }
}
