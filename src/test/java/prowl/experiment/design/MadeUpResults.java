package prowl.experiment.design;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import prowl.engine.Results;
import prowl.engine.Setup;
import prowl.support.Threads;

/** The results of a plan if {@code population} were a known function of the point and the seed. */
record MadeUpResults(List<Point> points) implements Results {
  private record Made(Plan.Point point, List<Double> populations) implements Point {
    @Override
    public String scenario() {
      return point.scenario();
    }

    @Override
    public Map<String, Object> varied() {
      return point.varied();
    }

    @Override
    public Setup<?> setup() {
      return point.setup();
    }

    @Override
    public double[] values(String measure) {
      return populations.stream()
          .mapToDouble(x -> measure.equals("population") ? x : 0.1)
          .toArray();
    }

    @Override
    public List<Moment> trajectory(String measure) {
      return List.of();
    }
  }

  static Findings analyse(Plan plan, ToDoubleBiFunction<Plan.Point, Long> population) {
    return plan.analyse(
        new MadeUpResults(
            IntStream.range(0, plan.pointCount())
                .mapToObj(i -> made(plan, i, population))
                .toList()),
        new Threads(2));
  }

  private static Point made(Plan plan, int index, ToDoubleBiFunction<Plan.Point, Long> population) {
    Plan.Point point = plan.point(index);
    return new Made(
        point,
        IntStream.rangeClosed(1, plan.replicates())
            .mapToObj(replicate -> population.applyAsDouble(point, plan.seedOf(index, replicate)))
            .toList());
  }
}
