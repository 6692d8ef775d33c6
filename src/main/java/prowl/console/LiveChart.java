package prowl.console;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import javax.swing.JComponent;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.SamplingXYLineRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.RangeType;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.ui.Layer;
import org.jfree.ui.RectangleAnchor;
import org.jfree.ui.RectangleInsets;
import org.jfree.ui.TextAnchor;
import prowl.engine.Labels;
import prowl.engine.Outcome;
import prowl.engine.Simulation;
import prowl.engine.TimeChart;
import prowl.scenario.Calendar;
import prowl.scenario.Event;

/** One chart of measures through time, with the run's events marked. */
final class LiveChart {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  private static final Color GRID = new Color(0xE6E6E6);
  private static final Color SPAN = new Color(0x18000000, true);
  private static final int LABEL_ROWS = 4;

  /** In a longer run, each pixel shows its least and greatest value, and the time axis grows. */
  private static final int MANY_STEPS = 2000;

  private static final int LEAST_WIDTH = 280;

  private final XYSeriesCollection lines = new XYSeriesCollection();
  private final int[] columns;
  private final JFreeChart chart;
  private final Calendar calendar;
  private final double years;
  private double yearsShown;

  /**
   * @param names the measures of a row of the series, in order
   */
  LiveChart(TimeChart declared, List<String> names, Simulation<?> run) {
    columns = declared.measures().stream().mapToInt(names::indexOf).toArray();
    Labels labels = Labels.of(run.setup());
    boolean isLong = run.plannedSteps() > MANY_STEPS;
    XYItemRenderer pen = isLong ? sampled() : everyPoint();
    for (int i = 0; i < columns.length; i++) {
      String measure = declared.measures().get(i);
      if (columns[i] < 0) {
        throw new IllegalStateException(declared.title() + " charts no measure: " + measure);
      }
      lines.addSeries(new XYSeries(labels.measure(measure), false));
      float[] dashes = i < COLOURS.length ? null : new float[] {5, 4};
      pen.setSeriesPaint(i, new Color(COLOURS[i % COLOURS.length]));
      pen.setSeriesStroke(
          i, new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }
    years = (double) Math.max(1, run.plannedSteps()) / run.stepsPerYear();
    calendar = run.calendar();
    XYPlot plot =
        new XYPlot(lines, axis(calendar.isSet() ? "year" : "years"), axis(declared.unit()), pen);
    yearsShown = isLong ? years / 32 : years;
    plot.getDomainAxis().setRange(calendar.yearOf(0), calendar.yearOf(yearsShown));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setOutlineVisible(false);
    List<Event> events = run.setup().events();
    for (int i = 0; i < events.size(); i++) {
      plot.addDomainMarker(marker(events.get(i), i), Layer.BACKGROUND);
    }
    chart = new JFreeChart(declared.title(), Widgets.BOLD, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 0, 2, 6));
    chart.getLegend().setFrame(BlockBorder.NONE);
    chart.getLegend().setItemFont(Widgets.SMALL);
  }

  JComponent component() {
    ChartPanel panel = new ChartPanel(chart, false);
    // Outside these sizes JFreeChart would stretch the lettering.
    panel.setMinimumDrawWidth(0);
    panel.setMinimumDrawHeight(0);
    panel.setMaximumDrawWidth(Integer.MAX_VALUE);
    panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    panel.setPreferredSize(new Dimension(LEAST_WIDTH, 100));
    return panel;
  }

  void add(List<Outcome.Row> rows) {
    for (int i = 0; i < columns.length; i++) {
      XYSeries line = lines.getSeries(i);
      for (Outcome.Row row : rows) {
        double value = row.value(columns[i]);
        line.add(calendar.yearOf(row.year()), Double.isFinite(value) ? value : Double.NaN, false);
      }
      line.fireSeriesChanged();
    }
    rescale(rows.isEmpty() ? 0 : rows.get(rows.size() - 1).year());
  }

  private void rescale(double year) {
    while (year > yearsShown && yearsShown < years) {
      yearsShown *= 2;
      chart.getXYPlot().getDomainAxis().setRange(calendar.yearOf(0), calendar.yearOf(yearsShown));
    }
    NumberAxis values = (NumberAxis) chart.getXYPlot().getRangeAxis();
    boolean negative = lines.getRangeLowerBound(false) < 0;
    values.setRangeType(negative ? RangeType.FULL : RangeType.POSITIVE);
    values.setAutoRangeMinimumSize(negative || lines.getRangeUpperBound(false) > 0 ? 1e-8 : 1);
  }

  private static XYItemRenderer sampled() {
    SamplingXYLineRenderer pen = new SamplingXYLineRenderer();
    pen.setBaseLegendShape(new Rectangle(-7, -1, 14, 2));
    return pen;
  }

  private static XYItemRenderer everyPoint() {
    XYLineAndShapeRenderer pen = new XYLineAndShapeRenderer(true, false);
    pen.setDrawSeriesLineAsPath(true);
    return pen;
  }

  private static NumberAxis axis(String unit) {
    NumberAxis axis = new NumberAxis(unit);
    axis.setLabelFont(Widgets.SMALL);
    axis.setTickLabelFont(Widgets.SMALL);
    NumberFormat format = NumberFormat.getInstance(Locale.ROOT);
    format.setMaximumFractionDigits(8);
    format.setGroupingUsed(!unit.equals("year"));
    axis.setNumberFormatOverride(format);

    return axis;
  }

  private Marker marker(Event event, int index) {
    double start = calendar.yearOf(calendar.startOf(event));
    double end = calendar.yearOf(Math.min(years, calendar.endOf(event)));
    Marker marker =
        event.endYear() > event.startYear()
            ? new IntervalMarker(start, Math.max(start, end), SPAN)
            : new ValueMarker(start, Widgets.FAINT, new BasicStroke(1));
    boolean late = calendar.startOf(event) > 0.4 * years;
    marker.setLabel(" " + event.label() + " ");
    marker.setLabelFont(Widgets.SMALL);
    marker.setLabelPaint(Widgets.FAINT);
    marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    marker.setLabelTextAnchor(late ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
    marker.setLabelOffset(new RectangleInsets(2 + 13 * (index % LABEL_ROWS), 0, 0, 0));
    return marker;
  }
}
