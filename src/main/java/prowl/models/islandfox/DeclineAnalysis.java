package prowl.models.islandfox;

import static prowl.engine.Results.Moment.each;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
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
final class DeclineAnalysis implements Analysis {
  private static final int FEWEST_RUNS = 3;

  private final Results.Point point;
  private final double[] years;

  private DeclineAnalysis(Results.Point point, double[] years) {
    this.point = point;
    this.years = years;
  }

  /**
   * For runs with eagles that all died out. Leaving out any that lasted would bias every figure.
   */
  static Optional<Analysis> of(Results.Point point) {
    double[] years = point.values("extinction_year");
    boolean allowed =
        Analysis.parameters(point).eagles().perTerritory() > 0
            && years.length >= FEWEST_RUNS
            && Arrays.stream(years).allMatch(year -> year > 0);
    return allowed ? Optional.of(new DeclineAnalysis(point, years)) : Optional.empty();
  }

  @Override
  public List<Estimate> estimates() {
    List<Estimate> all = new ArrayList<>();
    all.add(
        Estimate.of(
            "extinction_year_median",
            "years",
            "Median time to extinction",
            Bootstrap.of(years, Bootstrap::median)));
    all.add(
        Estimate.of(
            "extinction_year_sd",
            "years",
            "Standard deviation of that time",
            Bootstrap.of(years, sample -> Math.sqrt(StatUtils.variance(sample)))));
    all.add(
        Estimate.of(
            "gumbel_location",
            "years",
            "Alpha of the extreme-value law of that time",
            resampled(Gumbel::location)));
    all.add(Estimate.of("gumbel_scale", "years", "Beta of that law", resampled(Gumbel::scale)));
    all.add(lasting("outlast_5_years", "5 years", 5 * IslandFox.WEEKS));
    all.add(lasting("outlast_300_weeks", "300 weeks", 300));
    all.add(lasting("outlast_9_years", "9 years", 9 * IslandFox.WEEKS));
    all.add(nestingRelief());
    List<Moment> population = point.trajectory("population");
    for (int year : List.of(1, 3)) {
      at(population, year * IslandFox.WEEKS)
          .map(m -> new Bounded(m.mean(), m.low(), m.high()))
          .ifPresent(
              mean ->
                  all.add(
                      Estimate.of(
                          "population_year_" + year,
                          "foxes",
                          "Mean at the end of year " + year,
                          mean)));
    }
    at(population, 301)
        .map(m -> Bounded.of(m.max(), Interval.UNKNOWN))
        .ifPresent(
            most ->
                all.add(
                    Estimate.of("most_foxes_week_301", "foxes", "In any run, at week 301", most)));
    all.removeIf(found -> Double.isNaN(found.value()));
    return all;
  }

  @Override
  public List<Figure> figures() {
    // The ordinary chart of the foxes marks events, so then it is the better of the two.
    return point.setup().events().isEmpty()
        ? List.of(decline(), histogram())
        : List.of(histogram());
  }

  /** It takes the place of the model's time chart of the same title. */
  private Chart decline() {
    return new Chart(
        IslandFoxModel.FOXES_CHART,
        "The decline under eagles, as Fig. 11A of the paper. A band is one standard deviation between runs.",
        Axis.of("Time", "years"),
        Axis.of("Mean number", "foxes or pairs"),
        List.of(mean("Population", "population"), mean("Pairs", "pairs")));
  }

  private Series mean(String name, String measure) {
    List<Moment> moments = point.trajectory(measure);
    return Analysis.meanAndSd(name, each(moments, Moment::year), moments);
  }

  private Chart histogram() {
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
      series.add(
          Series.of(
              "Extreme-value fit",
              Series.Kind.LINE,
              x,
              Arrays.stream(x).map(law::density).toArray()));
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

  private Bounded resampled(ToDoubleFunction<Gumbel> part) {
    return Bootstrap.of(
        years, sample -> Gumbel.fit(sample).map(part::applyAsDouble).orElse(Double.NaN));
  }

  private Estimate lasting(String name, String time, int step) {
    long runs =
        Arrays.stream(years).filter(year -> Math.round(year * IslandFox.WEEKS) > step).count();
    Bounded share = Bounded.of((double) runs / years.length, Interval.ofShare(runs, years.length));
    return Estimate.of(name, "share", "Runs whose last fox dies after " + time, share);
  }

  private Estimate nestingRelief() {
    double[] nesting = point.values("foxes_eaten_nesting");
    double[] otherwise = point.values("foxes_eaten_not_nesting");
    Tally fewer = new Tally();
    IntStream.range(0, nesting.length).forEach(run -> fewer.add(otherwise[run] - nesting[run]));
    return Estimate.of(
        "fewer_kills_when_nesting",
        "foxes a week",
        "The fall in kills during the eagles' breeding weeks",
        Bounded.of(fewer.mean(), fewer.interval()));
  }

  /** A step that was recorded. After the last of all, every run stays as it ended. */
  private static Optional<Moment> at(List<Moment> moments, int step) {
    Moment last = moments.get(moments.size() - 1);
    return step > last.step()
        ? Optional.of(last)
        : moments.stream().filter(moment -> moment.step() == step).findFirst();
  }
}
