package prowl.figure;

import java.util.List;

/**
 * A value shown by colour over two axes.
 *
 * @param rows one for each of {@code ys}, with a value for each of {@code xs}; NaN is blank
 */
public record HeatMap(
    String title,
    String caption,
    Axis x,
    Axis y,
    Axis colour,
    List<Double> xs,
    List<Double> ys,
    List<List<Double>> rows)
    implements Figure {}
