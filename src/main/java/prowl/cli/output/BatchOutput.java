package prowl.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import prowl.engine.Estimate;
import prowl.engine.Labels;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Findings;
import prowl.experiment.design.Plan;
import prowl.figure.Figure;
import prowl.figure.Table;
import prowl.report.Report;
import prowl.report.brief.Brief;
import prowl.report.sections.MeasureTables;
import prowl.report.sections.ZoneReport;
import prowl.support.Heap;
import prowl.support.Shell;
import prowl.support.Warnings;
import prowl.support.Wording;

/** What a finished batch prints. */
public final class BatchOutput {
  private static final int FAILURES_SHOWN = 10;
  private static final int NOTES_SHOWN = 12;
  private static final int ESTIMATES_SHOWN = 40;

  private BatchOutput() {}

  /** Prints the results and any failed runs, and returns the exit code. */
  public static int show(ResultFolder results, boolean withReport, CommandSpec spec)
      throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Manifest manifest = results.manifest();
    heading(results, out);
    if (manifest.shard().isWhole()) {
      numbers(results, out);
      out.println();
      if (manifest.failedRunCount() < results.plan().runCount()) {
        notes(Warnings.otherNotes(results.findings().notes()), "The report", out);
      }
      notes(Warnings.otherNotes(manifest.notes()), "manifest.json", out);
      out.println("Results are in " + results.path());
    } else {
      notes(Warnings.otherNotes(manifest.notes()), "manifest.json", out);
      out.println("Shard " + manifest.shard() + " is in " + results.path());
      out.println("When all are done, join them with `prowl merge`.");
    }
    out.flush();
    failures(results, spec.commandLine().getErr());
    boolean reported = !withReport || !manifest.shard().isWhole() || report(results, spec);
    return manifest.failedRunCount() == 0 && reported ? 0 : Faults.OTHER;
  }

  /** Writes the report, and says whether it could. The results are safe on disk either way. */
  static boolean report(ResultFolder results, CommandSpec spec) {
    try {
      Report.write(results);
      spec.commandLine().getOut().println("The report is " + results.reportFile());
      return true;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      PrintWriter err = spec.commandLine().getErr();
      String why =
          e instanceof IOException io
              ? Faults.describe(io)
              : Heap.isFull(e) ? Heap.advice() : e.toString();
      err.println("prowl: the results are complete, but their report could not be made: " + why);
      err.println("To try again: " + Shell.prowl(List.of("report", results.path().toString())));
      return false;
    }
  }

  private static void heading(ResultFolder results, PrintWriter out) {
    Plan plan = results.plan();
    Manifest manifest = results.manifest();
    out.println(
        plan.title().isEmpty()
            ? TerminalText.printable(plan.base().title())
            : TerminalText.printable(plan.title()));
    long runs = manifest.shard().size(plan.runCount());
    out.println(manifest.model() + ", " + Wording.count(runs, "run") + ", seed " + plan.seed());
    if (manifest.failedRunCount() > 0) {
      out.println(
          (manifest.failedRunCount() + " of " + Wording.count(runs, "run"))
              + " failed, and the results are missing "
              + (manifest.failedRunCount() == 1 ? "it." : "them."));
    }
    out.println();
    BriefOutput.print(results, out);
    notes(results.warnings(), "The report", out);
  }

  private static void notes(List<String> notes, String whereAllAre, PrintWriter out) {
    notes.stream()
        .limit(NOTES_SHOWN)
        .forEach(n -> out.println(TerminalText.printable(Warnings.line(n))));
    if (notes.size() > NOTES_SHOWN) {
      out.println(
          whereAllAre + " has " + Wording.count(notes.size() - NOTES_SHOWN, "more note") + ".");
    }
  }

  private static void numbers(ResultFolder results, PrintWriter out) {
    if (results.manifest().failedRunCount() == results.plan().runCount()) {
      return;
    }
    Plan plan = results.plan();
    List<Figure> sections =
        results.findings().sections().values().stream().flatMap(List::stream).toList();
    // A fit's or a search's own tables are its answer, so they come before the measures.
    boolean inRounds = plan.rounds().isPresent();
    tables(inRounds ? sections : List.of(), out);
    if (plan.pointCount() == 1) {
      out.println();
      new PointOutput(results.point(0), plan.labels(), out).print();
    } else {
      DesignOutput.print(results, out);
    }
    if (Brief.listsEveryScenario(plan)) {
      out.println();
      out.println("comparison.csv and the report have the difference in every measure.");
    } else {
      tables(results.findings().figures(), out);
    }
    tables(inRounds ? List.of() : sections, out);
    tables(ZoneReport.shortTables(results), out);
    estimates(MeasureTables.estimatesToShow(results), plan.labels(), out);
  }

  private static void tables(List<? extends Figure> figures, PrintWriter out) {
    for (Figure figure : figures) {
      if (figure instanceof Table table) {
        out.println();
        out.println(TerminalText.printable(table.title()));
        TerminalText.table(
            out,
            keyFirst(table.header(), table),
            table.rows().stream().map(row -> keyFirst(row, table)).toList());
      }
    }
  }

  /**
   * A report's table leads with each label. The terminal's leads with the key, as scripts expect.
   */
  private static List<String> keyFirst(List<String> row, Table table) {
    List<String> cells = new ArrayList<>(row);
    if (table.header().get(row.size() - 1).equals(Findings.KEY)) {
      Collections.swap(cells, 0, row.size() - 1);
    }
    return cells;
  }

  private static void estimates(List<Estimate> estimates, Labels labels, PrintWriter out) {
    if (estimates.isEmpty()) {
      return;
    }
    out.println();
    TerminalText.table(
        out,
        List.of("estimate", "value", "95% interval", "unit", "meaning"),
        estimates.stream()
            .limit(ESTIMATES_SHOWN)
            .map(
                e ->
                    List.of(
                        e.name(),
                        TerminalText.number(e.value(), e.low(), e.high()),
                        TerminalText.interval(e.low(), e.high()),
                        e.unit(),
                        labels.estimate(e)))
            .toList());
    if (estimates.size() > ESTIMATES_SHOWN) {
      out.println("estimates.csv has all " + estimates.size() + ".");
    }
  }

  private static void failures(ResultFolder results, PrintWriter err) {
    Manifest manifest = results.manifest();
    for (Manifest.Failure failure : manifest.failedRuns().stream().limit(FAILURES_SHOWN).toList()) {
      err.println(
          "Run " + failure.run() + ", seed " + failure.seed() + ", failed: " + failure.error());
      err.println("  " + failure.command());
    }
    if (manifest.failedRunCount() > FAILURES_SHOWN) {
      err.println(
          results.path().resolve("failures.csv") + " lists all " + manifest.failedRunCount() + ".");
    }
  }
}
