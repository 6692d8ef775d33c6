package prowl.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import prowl.engine.Estimate;
import prowl.engine.Results.Moment;
import prowl.experiment.design.Findings;
import prowl.experiment.design.Plan;
import prowl.support.AtomicFiles;
import prowl.support.Numbers;

/**
 * Writes the files that follow from a folder's runs. They are worked out from the CSV files alone,
 * so they are the same however the runs came there.
 */
final class Summaries {
  private Summaries() {}

  /** A shard gets none: a summary of part of a point would pass for the whole. */
  static ResultFolder write(Path folder, Plan plan, Manifest manifest, int threads)
      throws IOException {
    Failures.list(folder, plan, manifest);
    ResultFolder results = new ResultFolder(folder, plan, manifest, threads);
    if (!manifest.shard().isWhole()) {
      return results;
    }
    Columns columns = new Columns(plan);
    try {
      AtomicFiles.write(folder.resolve(FileNames.SUMMARY), out -> summary(results, columns, out));
      AtomicFiles.write(folder.resolve(FileNames.RISK), out -> risk(results, columns, out));
      findings(results);
      estimates(results);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    return results;
  }

  private static void summary(ResultFolder results, Columns columns, OutputStream out)
      throws IOException {
    out.write(columns.summaryHeader().getBytes(UTF_8));
    List<Manifest.Column> measures = results.manifest().measures();
    List<String> names = measures.stream().map(m -> Csv.cell(m.name())).toList();
    List<String> units = measures.stream().map(m -> Csv.cell(m.unit())).toList();
    for (int i = 0; i < results.plan().pointCount(); i++) {
      StoredPoint point = results.point(i);
      String start = (i + 1) + point.keyCells() + ",";
      StringBuilder rows = new StringBuilder();
      for (int column = 0; column < measures.size(); column++) {
        Summary s = point.summaries().get(column);
        rows.append(start).append(names.get(column));
        numbers(rows, s.mean(), s.sd(), s.low(), s.high(), s.min(), s.max());
        rows.append(',').append(s.runs()).append(',').append(point.failedRuns());
        rows.append(',').append(units.get(column)).append('\n');
      }
      out.write(rows.toString().getBytes(UTF_8));
    }
  }

  private static void risk(ResultFolder results, Columns columns, OutputStream out)
      throws IOException {
    out.write(columns.riskHeader().getBytes(UTF_8));
    for (int i = 0; i < results.plan().pointCount(); i++) {
      String start = (i + 1) + results.point(i).keyCells() + ",";
      Trajectories through = results.runs().trajectories(i, List.of("extinct", "below_threshold"));
      List<Moment> extinct = through.of("extinct");
      List<Moment> below = through.of("below_threshold");
      StringBuilder rows = new StringBuilder();
      for (int row = 0; row < extinct.size(); row++) {
        Moment gone = extinct.get(row);
        Moment few = below.get(row);
        numbers(rows.append(start).append(gone.step()), gone.year(), (double) gone.runs());
        numbers(rows, gone.mean(), gone.low(), gone.high(), few.mean(), few.low(), few.high());
        rows.append('\n');
      }
      out.write(rows.toString().getBytes(UTF_8));
    }
  }

  private static void findings(ResultFolder results) throws IOException {
    Findings findings = results.findings();
    List<String> names = findings.sheets().stream().map(Findings.Sheet::fileName).toList();
    Destination.claim(results.path(), names, results.manifest());
    for (Findings.Sheet sheet : findings.sheets()) {
      Csv.write(results.path().resolve(sheet.fileName()), sheet.header(), sheet.rows());
    }
  }

  private static void estimates(ResultFolder results) throws IOException {
    List<List<String>> rows = results.estimates().stream().map(Summaries::row).toList();
    if (!rows.isEmpty()) {
      Csv.write(
          results.path().resolve(FileNames.ESTIMATES),
          List.of("estimate", "value", "low", "high", "unit", "help"),
          rows);
    }
  }

  private static List<String> row(Estimate e) {
    return List.of(
        e.name(),
        Numbers.exact(e.value()),
        Numbers.exact(e.low()),
        Numbers.exact(e.high()),
        e.unit(),
        e.help());
  }

  private static void numbers(StringBuilder row, double... values) {
    for (double value : values) {
      Numbers.appendExact(row.append(','), value);
    }
  }
}
