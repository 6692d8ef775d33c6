package prowl.experiment;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prowl.engine.Measure;
import prowl.experiment.design.Plan;
import prowl.statistics.Tally;
import prowl.support.Futures;
import prowl.support.Spelling;

/** Reads one point at a time from {@code runs.csv} and {@code series.csv}, which may be huge. */
final class StoredRuns {
  /** The step and the year come before a series' measures. */
  private static final int STEP_CELLS = 2;

  private static final long KEPT_TALLIES = 400_000;
  private static final int FEW_POINTS = 32;
  private static final int BLOCK_RUNS = 2000;
  private static final int MAX_THREADS = 8;

  private final Plan plan;
  private final List<Manifest.Column> measures;
  private final List<Manifest.Column> seriesMeasures;
  private final int threads;
  private final Path seriesFile;
  private final RunLines runs;
  private final RunLines series;
  private final Map<Integer, Trajectories> kept = new LinkedHashMap<>();
  private long keptTallies;

  StoredRuns(Path folder, Plan plan, List<Manifest.Column> measures, int threads)
      throws IOException {
    this.threads = Math.min(threads, MAX_THREADS);
    this.plan = plan;
    this.measures = measures;
    seriesMeasures = measures.stream().filter(m -> m.kind() != Measure.Kind.RUN).toList();
    runs = new RunLines(folder.resolve(FileNames.RUNS));
    seriesFile = folder.resolve(FileNames.SERIES);
    series = new RunLines(seriesFile);
  }

  double[] values(int point, String measure) {
    int column = indexOf(measure, measures);
    boolean[] wanted = new boolean[measures.size()];
    wanted[column] = true;
    DoubleStream.Builder values = DoubleStream.builder();
    eachRun(point, wanted, cells -> values.add(cells[column]));
    return values.build().toArray();
  }

  List<Summary> summaries(int point) {
    Tally[] tallies = Stream.generate(Tally::new).limit(measures.size()).toArray(Tally[]::new);
    boolean[] all = new boolean[tallies.length];
    Arrays.fill(all, true);
    eachRun(
        point,
        all,
        cells -> {
          for (int i = 0; i < cells.length; i++) {
            tallies[i].add(cells[i]);
          }
        });
    return IntStream.range(0, all.length)
        .mapToObj(i -> Summary.of(measures.get(i), tallies[i]))
        .toList();
  }

  private synchronized void eachRun(int point, boolean[] wanted, Consumer<double[]> reader) {
    double[] cells = new double[wanted.length];
    try {
      for (runs.seek(firstRun(point)); runs.run() < firstRun(point + 1); runs.next()) {
        runs.readLast(cells, wanted);
        reader.accept(cells);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of a few points all measures are read at once and kept, since the others will be asked for. */
  synchronized Trajectories trajectories(int point, List<String> names) {
    List<Manifest.Column> named =
        names.stream().map(name -> seriesMeasures.get(indexOf(name, seriesMeasures))).toList();
    if (plan.pointCount() > FEW_POINTS) {
      return read(point, named);
    }
    Trajectories found = kept.get(point);
    if (found == null) {
      found = read(point, seriesMeasures);
      keptTallies += found.size();
      if (keptTallies > KEPT_TALLIES) {
        kept.clear();
        keptTallies = found.size();
      }
      kept.put(point, found);
    }
    return found;
  }

  /**
   * Many runs are read in blocks, on several threads. The blocks are always the same and are pooled
   * in order, so the number of threads changes no digit.
   */
  private Trajectories read(int point, List<Manifest.Column> chosen) {
    int every = plan.point(point).setup().recording().recordEvery();
    long end = firstRun(point + 1);
    try {
      if (plan.replicates() <= BLOCK_RUNS) {
        return read(series, firstRun(point), end, chosen, every);
      }
      Trajectories all = new Trajectories(chosen, every);
      Deque<FutureTask<Trajectories>> reading = new ArrayDeque<>();
      for (long next = firstRun(point); next < end || !reading.isEmpty(); ) {
        for (; next < end && reading.size() < threads; next += BLOCK_RUNS) {
          long from = next;
          long to = Math.min(end, from + BLOCK_RUNS);
          reading.add(
              new FutureTask<>(() -> read(new RunLines(seriesFile), from, to, chosen, every)));
          LocalThreads.DAEMONS.execute(reading.getLast());
        }
        all.absorb(Futures.await(reading.remove()));
      }
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UncheckedIOException(new InterruptedIOException("reading was stopped"));
    }
  }

  private Trajectories read(
      RunLines rows, long fromRun, long toRun, List<Manifest.Column> chosen, int every)
      throws IOException {
    int[] columns = chosen.stream().mapToInt(m -> STEP_CELLS + seriesMeasures.indexOf(m)).toArray();
    double[] cells = new double[STEP_CELLS + seriesMeasures.size()];
    boolean[] wanted = new boolean[cells.length];
    Arrays.fill(wanted, 0, STEP_CELLS, true);
    Arrays.stream(columns).forEach(column -> wanted[column] = true);
    Trajectories through = new Trajectories(chosen, every);
    rows.seek(fromRun);
    while (rows.run() < toRun) {
      long run = rows.run();
      rows.readLast(cells, wanted);
      through.add((int) cells[0], cells[1], cells, columns);
      rows.next();
      if (rows.run() != run) {
        through.end((int) cells[0], cells[1], cells, columns);
      }
    }
    return through;
  }

  private long firstRun(int point) {
    return (long) point * plan.replicates() + 1;
  }

  static int indexOf(String measure, List<Manifest.Column> among) {
    for (int i = 0; i < among.size(); i++) {
      if (among.get(i).name().equals(measure)) {
        return i;
      }
    }
    List<String> names = among.stream().map(Manifest.Column::name).toList();
    throw new IllegalArgumentException(
        "no measure " + measure + " here." + Spelling.suggestion(measure, names));
  }
}
