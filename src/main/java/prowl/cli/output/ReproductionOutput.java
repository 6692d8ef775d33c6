package prowl.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import prowl.engine.Model;
import prowl.experiment.reproduce.Comparison;
import prowl.experiment.reproduce.Comparison.Verdict;
import prowl.experiment.reproduce.Reproduction;
import prowl.parameters.Values;
import prowl.support.Csv;
import prowl.support.Numbers;
import prowl.support.Wording;

/** What {@code prowl reproduce} prints and writes. */
public final class ReproductionOutput {
  public static final String ROWS = "reproduction.csv";
  public static final String REPORT = "report.html";

  static final List<String> HEADER =
      List.of("figure", "kind", "paper", "ours (95% interval)", "off by", "accepted", "verdict");

  private ReproductionOutput() {}

  public static void print(Model<?, ?> model, List<Reproduction> done, PrintWriter out) {
    List<String> reasons = reasons(done);
    out.println();
    out.println(model.id() + ": " + model.citation());
    TerminalText.table(out, HEADER, rows(done, reasons));
    for (int i = 0; i < reasons.size(); i++) {
      out.println("[" + (i + 1) + "] " + reasons.get(i));
    }
    failures(done).forEach(out::println);
    out.println();
  }

  /** The counts of each kind of figure, in sentences. */
  public static String tally(List<Reproduction> done, boolean quick) {
    List<String> sentences = new ArrayList<>();
    for (String kind : Comparison.KINDS) {
      List<Comparison> rows =
          comparisons(done).stream().filter(row -> row.kind().equals(kind)).toList();
      String start = "Of " + Wording.count(rows.size(), kind) + ", ";
      String agree = count(rows, Verdict.AGREES) + " agree";
      String miss = " and " + count(rows, Verdict.MISS) + " miss.";
      if (!rows.isEmpty()) {
        sentences.add(
            start
                + switch (kind) {
                  case "number" ->
                      agree
                          + " (within "
                          + Math.round(100 * Comparison.TOLERANCE)
                          + "% of the paper's)"
                          + miss;
                  case "pattern" -> agree + miss;
                  default ->
                      count(rows, Verdict.HOLDS) + " hold; they are not counted as agreement.";
                });
      }
    }
    long faults = count(comparisons(done), Verdict.DISAGREES);
    long unchecked = count(comparisons(done), Verdict.UNCHECKED);
    return String.join(" ", sentences)
        + (faults > 0 ? " Figures that disagree, which points to a fault: " + faults + "." : "")
        + (unchecked > 0 ? " Too few runs were done to check " + unchecked + "." : "")
        + (quick ? " This was a quick check, with fewer replicates." : "");
  }

  public static void write(List<Reproduction> done, boolean quick, String command, Path folder)
      throws IOException {
    Csv.write(
        folder.resolve(ROWS),
        List.of(
            "model",
            "figure",
            "paper",
            "ours",
            "verdict",
            "ours_low",
            "ours_high",
            "accept_low",
            "accept_high",
            "source",
            "reason",
            "kind",
            "distance"),
        comparisons(done).stream()
            .map(
                row ->
                    List.of(
                        row.model(),
                        row.figure(),
                        row.paper(),
                        Numbers.exact(row.ours().value()),
                        Values.text(row.verdict()),
                        Numbers.exact(row.ours().low()),
                        Numbers.exact(row.ours().high()),
                        Numbers.exact(row.accepted().low()),
                        Numbers.exact(row.accepted().high()),
                        row.source(),
                        row.reason(),
                        row.kind(),
                        Numbers.exact(row.distance())))
            .toList());
    ReproductionPage.of(done, quick, command).write(folder.resolve(REPORT));
  }

  static List<String> failures(List<Reproduction> done) {
    return done.stream()
        .filter(one -> one.failedRuns() > 0)
        .map(one -> Wording.count(one.failedRuns(), "run") + " failed in " + one.results().path())
        .toList();
  }

  static List<List<String>> rows(List<Reproduction> done, List<String> reasons) {
    List<List<String>> rows = new ArrayList<>();
    for (Comparison row : comparisons(done)) {
      String verdict =
          row.verdict() == Verdict.DISAGREES ? "DISAGREES" : Values.text(row.verdict());
      String accepted =
          row.accepted().isKnown()
              ? Numbers.rounded(row.accepted().low(), digits(row))
                  + " to "
                  + Numbers.rounded(row.accepted().high(), digits(row))
              : "";
      rows.add(
          List.of(
              row.figure(),
              row.kind(),
              row.paper(),
              row.ours().text(),
              Double.isFinite(row.distance()) ? Math.round(100 * row.distance()) + "%" : "",
              accepted,
              verdict
                  + (row.reason().isEmpty()
                      ? ""
                      : " [" + (reasons.indexOf(row.reason()) + 1) + "]")));
    }
    return rows;
  }

  /** An exact figure has a range so narrow that it needs more digits. */
  private static int digits(Comparison row) {
    return row.accepted().high() - row.accepted().low() < 1e-3 * Math.abs(row.accepted().high())
        ? 8
        : 3;
  }

  static List<String> reasons(List<Reproduction> done) {
    return comparisons(done).stream()
        .map(Comparison::reason)
        .filter(reason -> !reason.isEmpty())
        .distinct()
        .toList();
  }

  static List<Comparison> comparisons(List<Reproduction> done) {
    return done.stream().flatMap(experiment -> experiment.comparisons().stream()).toList();
  }

  private static long count(List<Comparison> rows, Verdict verdict) {
    return rows.stream().filter(row -> row.verdict() == verdict).count();
  }
}
