package prowl.experiment.run;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import prowl.engine.Measure;
import prowl.engine.Outcome;
import prowl.engine.Setup;
import prowl.engine.StartYear;
import prowl.experiment.design.Plan;
import prowl.parameters.Setting;
import prowl.parameters.Values;
import prowl.scenario.Calendar;
import prowl.support.BadInput;
import prowl.support.Csv;
import prowl.support.Numbers;
import prowl.support.Plugins;

/** The headers of a plan's CSV files, and a run as rows under them. */
public final class Columns {
  private static final List<String> RUN = List.of("run", "replicate", "seed");
  private static final List<String> STEP = List.of("run", "step", "year");
  private static final List<String> SUMMARY =
      List.of(
          "measure",
          "mean",
          "sd",
          "low",
          "high",
          "min",
          "max",
          "runs",
          "failed",
          "unit",
          "measured_when");
  private static final List<String> RISK =
      List.of(
          "step",
          "year",
          "runs",
          "extinct",
          "extinct_low",
          "extinct_high",
          "below_threshold",
          "below_threshold_low",
          "below_threshold_high");

  private final int replicates;
  private final boolean dated;
  private final String modelPackage;
  private final List<String> measures;
  private final List<String> seriesMeasures;
  private final List<String> keys = new ArrayList<>();
  private final List<String> keysOfARun;
  private final List<String> taken;

  public Columns(Plan plan) {
    replicates = plan.replicates();
    dated = StartYear.hasColumn(plan.base());
    modelPackage = plan.base().model().getClass().getPackageName() + ".";
    List<? extends Measure<?>> all = plan.base().measures();
    measures = all.stream().map(Measure::name).toList();
    seriesMeasures = all.stream().filter(Measure::hasSeries).map(Measure::name).toList();
    if (plan.hasScenarios()) {
      keys.add("scenario");
    }
    taken =
        Stream.of(RUN, SUMMARY, RISK, measures, List.of("point", "scenario", "error"))
            .flatMap(List::stream)
            .toList();
    plan.variedKeys().forEach(key -> keys.add(headingOf(key)));
    keysOfARun = new ArrayList<>(keys);
    plan.base().uncertainty().names().forEach(key -> keysOfARun.add(headingOf(key)));
  }

  /** A key's column has the key's name, unless another column already has that. */
  public String headingOf(String key) {
    return taken.contains(key) ? "set." + key : key;
  }

  public String runsHeader() {
    return header(RUN, keysOfARun, measures);
  }

  public String seriesHeader() {
    return header(STEP, dated ? List.of(StartYear.COLUMN) : List.of(), seriesMeasures);
  }

  public String failuresHeader() {
    return header(RUN, keysOfARun, List.of("error"));
  }

  public String summaryHeader() {
    return header(List.of("point"), keys, SUMMARY);
  }

  public String riskHeader() {
    return header(List.of("point"), keys, RISK);
  }

  private static String header(List<String> first, List<String> second, List<String> third) {
    return Csv.line(Stream.of(first, second, third).flatMap(List::stream).toList());
  }

  /** The cells that say which point a row belongs to, each with a comma in front. */
  public static String keyCells(Plan.Point point) {
    StringBuilder cells = new StringBuilder();
    if (!point.scenario().isEmpty()) {
      cells.append(',').append(Csv.cell(point.scenario()));
    }
    point.varied().values().forEach(v -> cells.append(',').append(Csv.cell(Values.text(v))));
    return cells.toString();
  }

  /** The value of each uncertain key in one run: what it drew, or what its scenario set instead. */
  static String drawnCells(Plan plan, Setup<?> setup, List<Setting> draws) {
    Map<String, Object> drawn = new HashMap<>();
    draws.forEach(draw -> drawn.put(draw.key(), draw.value()));
    StringBuilder cells = new StringBuilder();
    for (String name : plan.base().uncertainty().names()) {
      Object value =
          !setup.hasKey(name)
              ? null
              : drawn.containsKey(name) ? drawn.get(name) : setup.value(name);
      cells.append(',').append(value == null ? "" : Csv.cell(Values.text(value)));
    }
    return cells.toString();
  }

  RunResult finished(long run, long seed, String keyCells, Outcome outcome) {
    StringBuilder row = rowStart(run, seed, keyCells);
    for (double value : outcome.values()) {
      Numbers.appendExact(row.append(','), value);
    }
    int width = seriesMeasures.size();
    StringBuilder series = new StringBuilder(outcome.series().size() * (16 + 4 * width));
    for (Outcome.Row step : outcome.series()) {
      Numbers.appendExact(
          series.append(run).append(',').append(step.step()).append(','), step.year());
      if (dated) {
        Calendar calendar = outcome.calendar();
        Numbers.appendExact(
            series.append(','), calendar.isSet() ? calendar.yearOf(step.year()) : Double.NaN);
      }
      for (int column = 0; column < width; column++) {
        Numbers.appendExact(series.append(','), step.value(column));
      }
      series.append('\n');
    }
    return new RunResult(run, row.append('\n').toString(), series.toString());
  }

  RunResult failed(
      long run, long seed, String keyCells, Throwable fault, UnaryOperator<String> reworded) {
    StringWriter trace = new StringWriter();
    String error = String.valueOf(fault.getMessage());
    if (!(fault instanceof BadInput)) {
      error = Plugins.isMisfit(fault) ? Plugins.explainMisfit(fault) : fault + placeOf(fault);
      fault.printStackTrace(new PrintWriter(trace));
    }
    String row = rowStart(run, seed, keyCells) + "," + Csv.cell(reworded.apply(error)) + "\n";
    return RunResult.ofFailure(run, row, trace.toString());
  }

  /** The model's own line that led to a fault, such as {@code " (Individual.java:57)"}. */
  private String placeOf(Throwable fault) {
    return Stream.of(fault.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith(modelPackage) && frame.getLineNumber() > 0)
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
  }

  private StringBuilder rowStart(long run, long seed, String keyCells) {
    StringBuilder row = new StringBuilder(256).append(run).append(',');
    return row.append((run - 1) % replicates + 1).append(',').append(seed).append(keyCells);
  }
}
