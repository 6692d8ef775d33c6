package prowl.experiment;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import prowl.engine.Measure;
import prowl.engine.Results;
import prowl.engine.Setup;
import prowl.experiment.design.Plan;
import prowl.experiment.reproduce.Published;
import prowl.experiment.run.Columns;
import prowl.experiment.store.FileNames;
import prowl.figure.Fan;
import prowl.scenario.Calendar;
import prowl.support.Internal;

/** The replicates of one point of a {@link ResultFolder}. Its files are read when it is asked. */
public final class StoredPoint implements Results.Point {
  /** A fan is made from the first runs, as many as give this many values in all. */
  private static final int FAN_VALUES = 2_000_000;

  private static final int FAN_FEWEST_RUNS = 40;
  private static final int FAN_MOST_RUNS = 1000;

  private final ResultFolder folder;
  private final int index;
  private Plan.@Nullable Point planned;
  private @Nullable List<Summary> summaries;
  private @Nullable Map<String, String> paperValues;

  StoredPoint(ResultFolder folder, int index) {
    this.folder = folder;
    this.index = index;
  }

  @Override
  public String scenario() {
    return planned().scenario();
  }

  @Override
  public Map<String, Object> varied() {
    return planned().varied();
  }

  @Override
  public Setup<?> setup() {
    return planned().setup();
  }

  /** Points may differ in burn-in, so each one's own rows are asked first. */
  @Override
  public Calendar calendar() {
    OptionalInt year = setup().startYear();
    return year.isEmpty()
        ? Calendar.NONE
        : folder.runs().calendar(index).orElse(Calendar.of(year.getAsInt(), burnInYears()));
  }

  @Override
  public double[] values(String measure) {
    return folder.runs().values(index, measure);
  }

  /** It goes as far as the longest run. A measure that is 0 or 1 has Wilson's interval. */
  @Override
  public List<Results.Moment> trajectory(String measure) {
    return folder.runs().trajectories(index, List.of(measure)).of(measure);
  }

  /** Its rows of {@code summary.csv}: one a measure, in order. */
  public List<Summary> summaries() {
    if (summaries == null) {
      summaries = folder.runs().summaries(index);
    }
    return summaries;
  }

  public Summary summary(String measure) {
    return summaries().get(StoredRuns.indexOf(measure, folder.manifest().measures()));
  }

  public long finishedRuns() {
    return summary("extinct").runs();
  }

  /** Whether any run was stopped before its end, so that its measures match no paper's. */
  public boolean wasCutShort() {
    return folder.manifest().notes().stream()
        .anyMatch(note -> note.startsWith(ResultWriter.CUT_SHORT));
  }

  public long failedRuns() {
    return folder.plan().replicates() - finishedRuns();
  }

  /**
   * The median year of extinction, by which half of all runs had died out; NaN if fewer than half
   * did.
   */
  public double medianExtinctionYear() {
    double[] years = values("extinction_year");
    Arrays.sort(years); // The runs that last have NaN, which sorts to the end.
    if (years.length == 0) {
      return Double.NaN;
    }
    double lower = years[(years.length - 1) / 2];
    double upper = years[years.length / 2];
    return Double.isNaN(upper) ? lower : (lower + upper) / 2;
  }

  /** A measure's value as each finished run ended, even if {@link #values} are means over time. */
  @Internal
  public double[] lastValues(String measure) {
    if (kindOf(measure) != Measure.Kind.MEAN) {
      return values(measure);
    }
    DoubleStream.Builder last = DoubleStream.builder();
    folder
        .runs()
        .eachSeries(index, measure, Integer.MAX_VALUE, (s, run) -> last.add(s[s.length - 1]));
    return last.build().toArray();
  }

  /**
   * How the runs spread at each moment of the measure's {@link #trajectory}. As there, a run that
   * has ended keeps its last value, or has 0 for a flow.
   */
  @Internal
  public Fan fan(String measure) {
    int moments = trajectory(measure).size();
    int most = Math.max(FAN_FEWEST_RUNS, Math.min(FAN_MOST_RUNS, FAN_VALUES / moments));
    double[][] values = new double[moments][(int) Math.min(most, finishedRuns())];
    boolean isFlow = kindOf(measure) == Measure.Kind.FLOW;
    ObjIntConsumer<double[]> keep =
        (series, run) -> {
          double afterwards = isFlow ? 0 : series[series.length - 1];
          for (int i = 0; i < moments; i++) {
            values[i][run] = i < series.length ? series[i] : afterwards;
          }
        };
    folder.runs().eachSeries(index, measure, values[0].length, keep);
    return new Fan(values);
  }

  /** The value that each finished run drew for an uncertain key, as {@code runs.csv} has it. */
  @Internal
  public double[] drawnValues(String key) {
    String heading = new Columns(folder.plan()).headingOf(key);
    DoubleStream.Builder drawn = DoubleStream.builder();
    new StoredTable(folder.path().resolve(FileNames.RUNS), folder.plan().replicates())
        .forEach(index, row -> drawn.add(row.number(heading)));
    return drawn.build().toArray();
  }

  private Measure.Kind kindOf(String measure) {
    List<Manifest.Column> measures = folder.manifest().measures();
    return measures.get(StoredRuns.indexOf(measure, measures)).kind();
  }

  /** Whether each replicate here had the seed of the same replicate there. */
  @Internal
  public boolean sharesSeedsWith(StoredPoint other) {
    Map<String, String> own = folder.runs().firstSeeds(index);
    Map<String, String> others = other.folder.runs().firstSeeds(other.index);
    own.keySet().retainAll(others.keySet());
    return !own.isEmpty() && others.entrySet().containsAll(own.entrySet());
  }

  double burnInYears() {
    return folder.manifest().burnInYears();
  }

  String keyCells() {
    return Columns.keyCells(planned());
  }

  private Plan.Point planned() {
    if (planned == null) {
      planned = folder.plan().point(index);
    }
    return planned;
  }

  /**
   * The paper's value of each measure, if these are whole runs at its settings. It is found once.
   */
  @Internal
  public synchronized Map<String, String> paperValues() {
    if (paperValues == null) {
      paperValues =
          wasCutShort() ? Map.of() : Collections.unmodifiableMap(Published.valuesFor(setup()));
    }
    return paperValues;
  }

  /** Whether every run was under the threshold at once, so that this is no risk that it faced. */
  @Internal
  public boolean beganUnderThreshold() {
    return summary("below_threshold").mean() == 1
        && summary("below_threshold_year").max() <= burnInYears();
  }
}
