package prowl.report.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.experiment.design.RunLengths;
import prowl.figure.Table;
import prowl.report.Page;
import prowl.report.brief.Brief;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.report.sections.Case;
import prowl.report.sections.Coverage;
import prowl.report.sections.Origins;
import prowl.report.sections.RiskCharts;
import prowl.report.sections.Settings;
import prowl.report.sections.SideBySide;
import prowl.report.sections.TimeCharts;
import prowl.support.BadInput;
import prowl.support.Internal;
import prowl.support.Warnings;

/** A page that sets result folders against the first. */
@Internal
public final class FolderComparison {
  private static final int MAX_CASES = 13;
  private static final int MAX_CHARTS = 12;
  private static final String DIFFERING = "Settings that differ";

  private final List<ResultFolder> folders;
  private final List<String> names;

  public FolderComparison(List<ResultFolder> folders) {
    BadInput.unless(
        folders.size() >= 2 && folders.size() <= MAX_CASES,
        "a comparison takes 2 to " + MAX_CASES + " folders, not " + folders.size());
    this.folders = folders;
    names = names(folders.stream().map(f -> f.path().toAbsolutePath().normalize()).toList());
  }

  /** As few of the last parts of the paths as tell them apart. */
  private static List<String> names(List<Path> paths) {
    for (int i = 0; i < paths.size(); i++) {
      BadInput.unless(
          paths.indexOf(paths.get(i)) == i, paths.get(i) + ": named twice; name each folder once");
    }
    for (int parts = 1; ; parts++) {
      List<String> names = new ArrayList<>();
      for (Path path : paths) {
        int count = path.getNameCount();
        names.add((parts >= count ? path : path.subpath(count - parts, count)).toString());
      }
      if (Set.copyOf(names).size() == names.size()) {
        return names;
      }
    }
  }

  public Page page() {
    List<String> titles = folders.stream().map(f -> f.plan().base().title()).distinct().toList();
    Page page =
        new Page(
            String.join(", ", names.subList(1, names.size())) + " against " + names.get(0),
            String.join(". ", titles) + ". " + ReportText.BRACKETS);
    page.byline("Prowl · a comparison of " + folders.size() + " result folders");
    if (titles.size() > 1) {
      page.alarm("These are different models. Measures of one name may not mean the same thing.");
    }
    Section findings = page.section("Findings");
    for (int i = 0; i < folders.size(); i++) {
      String name = names.get(i) + ": ";
      Coverage.missingRuns(folders.get(i)).ifPresent(missing -> page.alarm(name + missing));

      RunLengths.warning(
              names.get(0), folders.get(0).point(0), names.get(i), folders.get(i).point(0))
          .ifPresent(page::alarm);
    }
    if (isOneDesign()) {

      page.brief(brief());
      findings.say("The folders ran the same design, so each point is set against its like.");
      addDesignSettings(findings);
      new DesignComparison(folders, names).add(findings, page.section("Responses"));
    } else {
      addCases(everyCase(), findings, page);
    }
    Section notes = page.section("Notes on the inputs");
    for (int i = 0; i < folders.size(); i++) {
      addNotes(folders.get(i), names.get(i), notes);
    }
    Origins.add(folders, page);
    return page;
  }

  /** The brief that opens the page. */
  public Brief brief() {
    return isOneDesign()
        ? new DesignComparison(folders, names).brief()
        : Brief.ofCases(everyCase());
  }

  private void addNotes(ResultFolder folder, String name, Section findings) {
    for (String note : folder.manifest().notes()) {
      boolean ofAll = folders.stream().allMatch(other -> other.manifest().notes().contains(note));
      findings.note(ofAll ? note : Warnings.about(name, note));
    }
    for (Manifest.Input input : folder.manifest().inputs()) {
      for (Manifest.Input first : folders.get(0).manifest().inputs()) {
        if (first.path().equals(input.path()) && !first.sha256().equals(input.sha256())) {
          findings.note(
              name + ": " + input.path() + " is not the same file as for " + names.get(0) + ".");
        }
      }
    }
  }

  private void addCases(List<Case> cases, Section findings, Page page) {
    List<Manifest.Column> measures = chartedMeasures(cases);
    Section brief = page.brief(Brief.ofCases(cases));
    TimeCharts.futures(cases).ifPresent(brief::add);
    SideBySide sides = new SideBySide(cases);
    sides.sentences(measures).forEach(findings::say);
    addSettings(List.of(Settings.differing(DIFFERING, cases, false)), findings);
    Section time = page.section("Through time");
    for (Manifest.Column measure : measures) {
      TimeCharts.overlay(measure, "", cases).ifPresent(time::add);
    }
    RiskCharts.overlays("", cases).forEach(page.section("Risk")::add);
    sides.tables().forEach((cases.size() == 2 ? findings : page.section("Measures"))::add);
  }

  /** A table for each scenario, but for those that would repeat an earlier one. */
  private void addDesignSettings(Section findings) {
    Plan plan = folders.get(0).plan();
    List<String> scenarios = plan.scenarios();
    Map<List<List<String>>, Table> tables = new LinkedHashMap<>();
    for (int i = 0; i < scenarios.size(); i++) {
      List<Case> cases = casesAt(i * plan.pointsPerScenario());
      String title = DIFFERING + ReportText.bracketed(i == 0 ? "" : scenarios.get(i));
      Table table = Settings.differing(title, cases, true);
      tables.putIfAbsent(table.rows(), table);
    }
    addSettings(List.copyOf(tables.values()), findings);
  }

  private static void addSettings(List<Table> tables, Section findings) {
    boolean same = tables.stream().allMatch(table -> table.rows().isEmpty());
    findings.say(same ? "Their settings are the same." : "");
    tables.forEach(findings::add);
  }

  private List<Manifest.Column> chartedMeasures(List<Case> cases) {
    Set<String> wanted = new LinkedHashSet<>(folders.get(0).plan().chartedMeasures());
    folders.get(0).plan().base().charts().forEach(c -> wanted.addAll(c.measures()));
    wanted.removeAll(RiskCharts.MEASURES);
    return wanted.stream()
        .flatMap(name -> cases.get(0).measure(name).stream())
        .filter(measure -> cases.stream().allMatch(one -> SideBySide.isShared(one, measure)))
        .limit(MAX_CHARTS)
        .toList();
  }

  /** Whether the folders have several points each, and the same ones. */
  private boolean isOneDesign() {
    Plan first = folders.get(0).plan();
    for (ResultFolder folder : folders) {
      Plan plan = folder.plan();
      if (plan.pointCount() != first.pointCount() || !plan.scenarios().equals(first.scenarios())) {
        return false;
      }
      for (int i = 0; i < plan.pointCount(); i++) {
        if (!plan.varied(i).equals(first.varied(i))) {
          return false;
        }
      }
    }
    return first.pointCount() > 1;
  }

  private List<Case> casesAt(int point) {
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      cases.add(Case.of(folders.get(i), point).named(names.get(i)));
    }
    return cases;
  }

  private List<Case> everyCase() {
    long points = folders.stream().mapToLong(folder -> folder.plan().pointCount()).sum();
    BadInput.unless(
        points <= MAX_CASES,
        ("these folders have different designs, with " + points + " points in all. Compare")
            + (" folders of one design, or of at most " + MAX_CASES + " points in all."));
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      for (int point = 0; point < folders.get(i).plan().pointCount(); point++) {
        Case one = Case.of(folders.get(i), point);
        cases.add(one.named(names.get(i) + ReportText.bracketed(one.name())));
      }
    }
    return cases;
  }
}
