package prowl.cli.output;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import prowl.experiment.reproduce.Comparison;
import prowl.experiment.reproduce.Comparison.Verdict;
import prowl.experiment.reproduce.Reproduction;
import prowl.figure.Figure;
import prowl.figure.Table;
import prowl.report.Page;
import prowl.report.Report;
import prowl.support.Bundled;
import prowl.support.Wording;

/** The report of {@code prowl reproduce}: a section for each paper, with its figures and charts. */
final class ReproductionPage {
  private static final int NOTES_SHOWN = 5;

  private ReproductionPage() {}

  static Page of(List<Reproduction> done, boolean quick, String command) {
    Page page = new Page("The papers, reproduced", ReproductionOutput.tally(done, quick));
    for (Comparison row : ReproductionOutput.comparisons(done)) {
      if (row.verdict() == Verdict.DISAGREES) {
        page.alarm(row.model() + ": \"" + row.figure() + "\" should agree, and does not.");
      }
    }
    ReproductionOutput.failures(done).forEach(page::alarm);
    done.stream()
        .collect(groupingBy(one -> one.plan().base().model().id(), LinkedHashMap::new, toList()))
        .forEach((id, own) -> page.section(id, introduction(own), figures(own, page)));
    String versions =
        "Prowl " + Bundled.version() + " on Java " + System.getProperty("java.version");
    return page.section(
        "How this was made",
        versions + ", by: " + command,
        List.of(
            new Table(
                "Experiments",
                "Each is a result folder: `prowl report FOLDER` draws all of it.",
                List.of("folder", "experiment", "runs", "seed"),
                done.stream()
                    .map(
                        one ->
                            List.of(
                                one.plan().base().model().id()
                                    + "/"
                                    + one.results().path().getFileName(),
                                one.plan().title(),
                                Long.toString(one.plan().runCount()),
                                Long.toString(one.plan().seed())))
                    .toList())));
  }

  private static String introduction(List<Reproduction> done) {
    List<String> all = done.stream().flatMap(one -> one.notes().stream()).distinct().toList();
    List<String> notes = new ArrayList<>(all.subList(0, Math.min(all.size(), NOTES_SHOWN)));
    if (all.size() > NOTES_SHOWN) {
      notes.add(
          "The experiments' own reports have "
              + Wording.count(all.size() - NOTES_SHOWN, "more note")
              + ".");
    }
    return done.get(0).plan().base().model().citation() + " " + String.join(" ", notes);
  }

  private static List<Figure> figures(List<Reproduction> done, Page page) {
    List<String> reasons = ReproductionOutput.reasons(done);
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Table(
            "Published figures",
            "A number agrees if ours is within 10% of the paper's. A pattern is a ranking or a picture. A self-check has no published value.",
            ReproductionOutput.HEADER,
            ReproductionOutput.rows(done, reasons)));
    if (!reasons.isEmpty()) {
      figures.add(
          new Table(
              "Known differences",
              "",
              List.of("note", "reason"),
              reasons.stream()
                  .map(reason -> List.of("[" + (reasons.indexOf(reason) + 1) + "]", reason))
                  .toList()));
    }
    for (Reproduction one : done) {
      List<Figure> all = one.chartTitles().isEmpty() ? List.of() : Report.figures(one.results());
      for (String title : one.chartTitles()) {
        if (!figures.addAll(all.stream().filter(f -> f.title().startsWith(title)).toList())) {
          page.alarm(one.results().path() + " gave no figure \"" + title + "\".");
        }
      }
    }
    return figures;
  }
}
