package prowl.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Figure;
import prowl.figure.Table;
import prowl.report.Page;
import prowl.report.render.Section;

/** The findings and charts of a batch with several points, chosen to fit its design. */
public final class DesignReport {
  /** As many as there are colours to tell apart. */
  static final int MAX_LINES = 7;

  private static final int MAX_MEASURES = 6;
  private static final int MAX_ROWS = 200;
  private static final int OPEN_ROWS = 20;

  private final ResultFolder results;
  private final Plan plan;
  private final Page page;
  private final Section findings;
  private final List<Manifest.Column> measures = new ArrayList<>();

  public DesignReport(ResultFolder results, Page page, Section findings) {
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

  public void add() {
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
    Overlays.add(results, measures, page.section("Scenarios"));
    Section differences = page.section("Differences");
    results.findings().figures().stream()
        .filter(f -> !(f instanceof Table))
        .forEach(differences::add);
    sides.foldInto(differences);
  }

  private void addResponses() {
    List<Manifest.Column> varying = new ArrayList<>();
    for (Manifest.Column measure : measures) {
      Extremes extremes = Extremes.of(results, measure, 0, plan.pointCount());
      if (extremes.differ() && varying.isEmpty() && plan.scenarios().size() > 1) {
        sayByScenario(measure);
      } else {
        findings.say(extremes.sentence(""));
      }
      if (extremes.differ()) {
        varying.add(measure);
      }
    }
    if (plan.kind() == Plan.Kind.GRID && !varying.isEmpty()) {
      findings.say(new CaseNames(plan).key("In brackets").strip());
    }
    addAnalysis(page.section(plan.kind() == Plan.Kind.ABC ? "Calibration" : "Sensitivity"));
    if (plan.kind() == Plan.Kind.GRID && plan.pointCount() <= OPEN_ROWS) {
      findings.add(PointTable.of(results, cases(OPEN_ROWS), measures));
    } else if (plan.kind() == Plan.Kind.GRID && plan.pointCount() <= MAX_ROWS) {
      findings.fold(PointTable.of(results, cases(MAX_ROWS), measures), Set.of());
    }
    boolean inRows = plan.kind() == Plan.Kind.GRID && plan.variedKeys().size() <= 2;
    Section responses = page.section("Responses");
    if (inRows || plan.kind() == Plan.Kind.ONE_AT_A_TIME) {
      new Curves(results, responses).add(varying);
    } else {
      new Marginals(results, responses).add(varying);
    }
    if (inRows) {
      Overlays.add(results, measures, page.section("Through time"));
    }
  }

  /** The scenarios that one chart can tell apart. The section says so if there are more. */
  static List<String> drawnScenarios(Plan plan, Section section) {
    List<String> all = plan.scenarios();
    if (all.size() > MAX_LINES) {
      section.say("The first " + MAX_LINES + " scenarios are drawn.");
    }
    return all.subList(0, Math.min(all.size(), MAX_LINES));
  }

  private void sayByScenario(Manifest.Column measure) {
    List<String> names = plan.scenarios();
    int size = plan.pointsPerScenario();
    for (int i = 0; i < Math.min(names.size(), MAX_LINES); i++) {
      findings.say(Extremes.of(results, measure, i * size, size).sentence(names.get(i)));
    }
  }

  /** The design's own figures. Its first tables are findings, if they are short. */
  private void addAnalysis(Section section) {
    List<Table> tables = new ArrayList<>();
    for (Figure figure : results.findings().figures()) {
      if (figure instanceof Table table) {
        tables.add(table);
      } else {
        section.add(figure);
      }
    }
    int rows = 0;
    for (Table table : tables) {
      rows += table.rows().size() + 2;
      if (rows <= OPEN_ROWS) {
        findings.add(table);
      } else {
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
}
