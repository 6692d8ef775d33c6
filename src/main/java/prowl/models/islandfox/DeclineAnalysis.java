package prowl.models.islandfox;

import static prowl.engine.Results.Moment.each;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import prowl.engine.Estimate;
import prowl.engine.Results;
import prowl.engine.Results.Moment;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Figure;
import prowl.figure.Series;
import prowl.statistics.Bootstrap;
import prowl.statistics.Bounded;
import prowl.statistics.Gumbel;
import prowl.statistics.Interval;
import prowl.statistics.Tally;
import prowl.support.Numbers;

/** Section 4.2 and Fig. 11: how long the foxes last under eagles. */
record DeclineAnalysis(Results.Point point, List<Moment> population) implements Analysis {
  private static final int FEWEST_RUNS = 3;

  /**
   * For runs with eagles that all died out. Leaving out any that lasted would bias every figure.
   */
  static Optional<Analysis> of(Results.Point point) {
    double[] years = point.values("extinction_year");
    boolean allowed =
        Analysis.parameters(point).eagles().perTerritory() > 0
            && years.length >= FEWEST_RUNS
            && Arrays.stream(years).allMatch(year -> year > 0);
    return allowed
        ? Optional.of(new DeclineAnalysis(point, point.trajectory("population")))
        : Optional.empty();
  }

  @Override
  public List<Estimate> estimates() {
    return Stream.of(
            resampled("extinction_year_median", "Median time to extinction", Bootstrap::median),
            resampled(
                "extinction_year_sd",
                "Standard deviation of that time",
                sample -> Math.sqrt(StatUtils.variance(sample))),
            fitted(
                "gumbel_location", "Alpha of the extreme-value law of that time", Gumbel::location),
            fitted("gumbel_scale", "Beta of that law", Gumbel::scale),
            lasting("outlast_5_years", "5 years", 5 * IslandFox.WEEKS),
            lasting("outlast_300_weeks", "300 weeks", 300),
            lasting("outlast_9_years", "9 years", 9 * IslandFox.WEEKS),
            nestingRelief(),
            meanAtEndOf(1),
            meanAtEndOf(3),
            Estimate.of(
                "most_foxes_week_301",
                "foxes",
                "In any run, at week 301",
                Bounded.of(at(301, Moment::max), Interval.UNKNOWN)))
        .filter(found -> !Double.isNaN(found.value()))
        .toList();
  }

  @Override
  public List<Figure> figures() {
    // The paper's chart marks no events, so it would mislead where there are any.
    return point.setup().events().isEmpty()
        ? List.of(decline(), histogram())
        : List.of(histogram());
  }

  private Chart decline() {
    return new Chart(
        "The decline under eagles",
        "As Fig. 11A of the paper. A band is one standard deviation between runs.",
        Axis.of("Time", "years"),
        Axis.of("Mean number", "foxes or pairs"),
        List.of(mean("Population", "population"), mean("Pairs", "pairs")));
  }

  private Series mean(String name, String measure) {
    List<Moment> moments = point.trajectory(measure);
    return Analysis.meanAndSd(name, each(moments, Moment::year), moments);
  }

  private Chart histogram() {
    double[] years = years();
    double spread = StatUtils.max(years) - StatUtils.min(years);
    double width = 0.25 * Math.max(1, Math.ceil(spread / 10));
    double first = Math.floor(StatUtils.min(years) / width) * width;
    double[] density = new double[(int) ((StatUtils.max(years) - first) / width) + 1];
    for (double year : years) {
      density[(int) ((year - first) / width)] += 1 / (years.length * width);
    }
    double[] middles =
        IntStream.range(0, density.length).mapToDouble(i -> first + (i + 0.5) * width).toArray();
    List<Series> series =
        new ArrayList<>(List.of(Series.of("Runs", Series.Kind.BARS, middles, density)));
    String caption = "As Fig. 11B of the paper.";
    Optional<Gumbel> fit = Gumbel.fit(years);
    if (fit.isPresent()) {
      Gumbel law = fit.get();
      double[] x = Analysis.along(Math.max(0, first - 4 * width), first + density.length * width);
      series.add(Series.ofCurve("Extreme-value fit", Series.Kind.LINE, x, law::density));
      caption +=
          " The fit has alpha = "
              + Numbers.rounded(law.location(), 3)
              + " and beta = "
              + Numbers.rounded(law.scale(), 3)
              + " years.";
    }
    return new Chart(
        "Time to extinction",
        caption,
        Axis.of("Time to extinction", "years"),
        Axis.of("Density", "share of runs per year"),
        series);
  }

  private double[] years() {
    return point.values("extinction_year");
  }

  private Estimate resampled(String name, String help, ToDoubleFunction<double[]> statistic) {
    return Estimate.of(name, "years", help, Bootstrap.of(years(), statistic));
  }

  private Estimate fitted(String name, String help, ToDoubleFunction<Gumbel> part) {
    return resampled(
        name, help, sample -> Gumbel.fit(sample).map(part::applyAsDouble).orElse(Double.NaN));
  }

  private Estimate lasting(String name, String time, int step) {
    long runs =
        Arrays.stream(years()).filter(year -> Math.round(year * IslandFox.WEEKS) > step).count();
    Bounded share = Bounded.ofShare(runs, years().length);
    return Estimate.of(name, "share", "Runs whose last fox dies after " + time, share);
  }

  private Estimate meanAtEndOf(int year) {
    int step = year * IslandFox.WEEKS;
    var mean = new Bounded(at(step, Moment::mean), at(step, Moment::low), at(step, Moment::high));
    return Estimate.of("population_year_" + year, "foxes", "Mean at the end of year " + year, mean);
  }

  private Estimate nestingRelief() {
    double[] fewer =
        MathArrays.ebeSubtract(
            point.values("foxes_eaten_not_nesting"), point.values("foxes_eaten_nesting"));
    return Estimate.of(
        "fewer_kills_when_nesting",
        "foxes a week",
        "The fall in kills during the eagles' breeding weeks",
        Tally.of(fewer).bounded());
  }

  /** NaN at a step that was not recorded. After the last of all, every run stays as it ended. */
  private double at(int step, ToDoubleFunction<Moment> part) {
    int due = Math.min(step, population.get(population.size() - 1).step());
    return population.stream()
        .filter(m -> m.step() == due)
        .mapToDouble(part)
        .findAny()
        .orElse(Double.NaN);
  }
}
