package prowl.figure;

import java.util.List;
import java.util.stream.Stream;

/** Series on two axes. The report chooses their colours; series of one name share one. */
public record Chart(
    String title, String caption, Axis x, Axis y, List<Series> series, List<Guide> guides)
    implements Figure {

  /** A labelled line across a chart, or a shaded band if {@code to} is past {@code from}. */
  public record Guide(String label, boolean vertical, double from, double to) {
    public static Guide atX(String label, double x) {
      return new Guide(label, true, x, x);
    }

    public static Guide atY(String label, double y) {
      return new Guide(label, false, y, y);
    }
  }

  public Chart {
    series = List.copyOf(series);
    guides = List.copyOf(guides);
  }

  public Chart(String title, String caption, Axis x, Axis y, List<Series> series) {
    this(title, caption, x, y, series, List.of());
  }

  public Chart with(Guide guide) {
    return new Chart(
        title, caption, x, y, series, Stream.concat(guides.stream(), Stream.of(guide)).toList());
  }
}
