package prowl.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import prowl.engine.Estimate;
import prowl.engine.Results.Moment;
import prowl.experiment.design.Findings;
import prowl.experiment.design.Plan;
import prowl.experiment.run.Columns;
import prowl.experiment.store.ExtraFiles;
import prowl.experiment.store.FileNames;
import prowl.experiment.store.RunLines;
import prowl.parameters.Values;
import prowl.support.AtomicFiles;
import prowl.support.Csv;
import prowl.support.Numbers;
import prowl.support.Shell;

/**
 * Writes the files that follow from a folder's runs. They are worked out from the CSV files alone,
 * so they are the same however the runs came there.
 */
final class Summaries {
  private static final int FAILURES_LISTED = 100;

  private Summaries() {}

  /** A shard gets none: a summary of part of a point would pass for the whole. */
  static ResultFolder write(Path folder, Plan plan, Manifest manifest, int threads)
      throws IOException {
    listFailures(folder, plan, manifest);
    extras(folder, manifest);
    ResultFolder results = new ResultFolder(folder, plan, manifest, threads);
    if (!manifest.shard().isWhole()) {
      return results;
    }
    Columns columns = new Columns(plan);
    try {
      byPoint(results, FileNames.SUMMARY, columns.summaryHeader(), summaryRows(results));
      byPoint(results, FileNames.RISK, columns.riskHeader(), riskRows(results));
      manifest.addNotes(RunWarnings.gather(results));
      manifest.extras().addAll(BatchMaps.write(results));
      findings(results);
      estimates(results);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return results;
  }

  /**
   * A batch that had finished before has its extra files already, and no more to make them from.
   */
  private static void extras(Path folder, Manifest manifest) throws IOException {
    ExtraFiles extras = new ExtraFiles(folder);
    if (!extras.names().isEmpty()) {
      manifest.extras().addAll(extras.names());
      manifest.setTables(extras.tables());
      OwnFiles.claim(folder, extras.names(), manifest);
      extras.write();
    }
  }

  /** Adds the rows of one point, counted from 0. */
  private interface Rows {
    void append(int point, StringBuilder text);
  }

  private static void byPoint(ResultFolder results, String name, String header, Rows rows)
      throws IOException {
    AtomicFiles.write(
        results.path().resolve(name),
        out -> {
          out.write(header.getBytes(UTF_8));
          results.runs().bySpans(span -> bytes(span, rows), bytes -> write(bytes, out));
        });
  }

  private static byte[] bytes(IntStream points, Rows rows) {
    StringBuilder text = new StringBuilder();
    points.forEach(point -> rows.append(point, text));
    return text.toString().getBytes(UTF_8);
  }

  private static void write(byte[] bytes, OutputStream out) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Rows summaryRows(ResultFolder results) {
    List<Manifest.Column> measures = results.manifest().measures();
    List<String> names = measures.stream().map(m -> Csv.cell(m.name())).toList();
    List<String> units = measures.stream().map(m -> Csv.cell(m.unit())).toList();
    return (index, rows) -> {
      StoredPoint point = results.point(index);
      String start = (index + 1) + point.keyCells() + ",";
      for (int column = 0; column < measures.size(); column++) {
        Summary s = point.summaries().get(column);
        rows.append(start).append(names.get(column));
        numbers(rows, s.mean(), s.sd(), s.low(), s.high(), s.min(), s.max());
        rows.append(',').append(s.runs()).append(',').append(point.failedRuns());
        rows.append(',').append(units.get(column));
        rows.append(',').append(measures.get(column).kind().when()).append('\n');
      }
    };
  }

  private static Rows riskRows(ResultFolder results) {
    return (index, rows) -> {
      String start = (index + 1) + results.point(index).keyCells() + ",";
      Trajectories through =
          results.runs().trajectories(index, List.of("extinct", "below_threshold"));
      List<Moment> extinct = through.of("extinct");
      List<Moment> below = through.of("below_threshold");
      for (int row = 0; row < extinct.size(); row++) {
        Moment gone = extinct.get(row);
        Moment few = below.get(row);
        numbers(rows.append(start).append(gone.step()), gone.year(), (double) gone.runs());
        numbers(rows, gone.mean(), gone.low(), gone.high(), few.mean(), few.low(), few.high());
        rows.append('\n');
      }
    };
  }

  private static void findings(ResultFolder results) throws IOException {
    Findings findings = results.findings();
    List<String> names = findings.sheets().stream().map(Findings.Sheet::fileName).toList();
    OwnFiles.claim(results.path(), names, results.manifest());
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

  /** Lists a folder's failed runs in its manifest, each with the command that repeats it. */
  private static void listFailures(Path folder, Plan plan, Manifest manifest) throws IOException {
    List<Manifest.Failure> first = new ArrayList<>();
    long count = 0;
    RunLines rows = new RunLines(folder.resolve(FileNames.FAILURES));
    for (; rows.run() != RunLines.END; rows.next()) {
      if (count++ < FAILURES_LISTED) {
        List<String> cells = Csv.split(rows.line()).stream().map(Csv::text).toList();
        long seed = Long.parseLong(cells.get(2));
        String command = command(folder, plan, manifest, rows.run(), seed);
        first.add(new Manifest.Failure(rows.run(), seed, cells.get(cells.size() - 1), command));
      }
    }
    manifest.setFailures(count, first);
  }

  /** The folder's parameters, with whatever the run's point changes or adds, events included. */
  private static String command(Path folder, Plan plan, Manifest manifest, long run, long seed) {
    List<String> words = new ArrayList<>(List.of("run", manifest.model(), "-p"));
    words.add(folder.resolve(FileNames.PARAMETERS).toAbsolutePath().normalize().toString());

    int point = (int) ((run - 1) / plan.replicates());
    int replicate = (int) ((run - 1) % plan.replicates()) + 1;
    // The first point draws from each run's own seed, which in `prowl loop` is not the plan's.
    plan.point(point)
        .setup()
        .drawn(point == 0 ? seed : plan.seedOfDraws(point, replicate))
        .changesFrom(plan.base())
        .forEach((key, value) -> words.addAll(List.of("--set", key + "=" + Values.text(value))));
    words.addAll(List.of("--seed", Long.toString(seed)));
    manifest.inputs().stream()
        .filter(input -> input.role().equals(Provenance.PLUGIN))
        .forEach(plugin -> words.addAll(List.of("--plugin", plugin.path())));
    return Shell.prowl(words);
  }
}
