package prowl.models.islandfox;

import static prowl.engine.Results.Moment.each;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prowl.engine.Estimate;
import prowl.engine.Results;
import prowl.engine.Results.Moment;
import prowl.figure.Figure;
import prowl.figure.Series;

/** One of the paper's three analyses, of a batch that allows it. */
interface Analysis {
  List<Estimate> estimates();

  List<Figure> figures();

  static Stream<Analysis> allowedBy(Results results) {
    List<Results.Point> points = results.points();
    if (points.size() == 1) {
      Optional<Analysis> growth = GrowthAnalysis.of(points.get(0));
      return Stream.concat(growth.stream(), DeclineAnalysis.of(points.get(0)).stream());
    }
    return ViabilityAnalysis.of(points).stream();
  }

  static IslandFoxParameters parameters(Results.Point point) {
    return (IslandFoxParameters) point.setup().parameters();
  }

  /** A line with a band of one standard deviation, as the paper draws its means. */
  static Series meanAndSd(String name, double[] years, List<Moment> moments) {
    return Series.of(name, Series.Kind.LINE, years, each(moments, Moment::mean))
        .withInterval(
            each(moments, m -> Math.max(0, m.mean() - m.sd())),
            each(moments, m -> m.mean() + m.sd()));
  }

  /** Enough values from one to another to draw a smooth curve. */
  static double[] along(double from, double to) {
    return IntStream.rangeClosed(0, 200).mapToDouble(i -> from + (to - from) * i / 200).toArray();
  }
}
