package prowl.console;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import prowl.figure.Layer;
import prowl.figure.Scene;
import prowl.figure.Style;
import prowl.support.Numbers;

/** Explains each layer of the map, the topmost first, with a box that switches it. */
final class Legend {
  private static final int WIDTH = 215;
  private static final int SWATCH_WIDTH = 22;
  private static final int SWATCH_HEIGHT = 15;

  /** A ramp, if {@code styles} is empty and there is a {@code range}. */
  private record Entry(
      MapDisplay.Attached layer, List<Style> styles, String range, int low, int high) {}

  private final JScrollPane pane = new JScrollPane();
  private List<Entry> entries = List.of();

  Legend() {
    pane.setPreferredSize(new Dimension(WIDTH, 0));
    pane.getViewport().setBackground(Color.WHITE);
  }

  JComponent component() {
    return pane;
  }

  void show(Scene scene, List<MapDisplay.Attached> layers) {
    List<Entry> now = new ArrayList<>();
    for (MapDisplay.Attached attached : layers) {
      attached.portrayal().layerOf(scene).ifPresent(layer -> now.add(0, entry(attached, layer)));
    }
    if (!now.equals(entries)) {
      entries = now;
      Widgets.Column column = new Widgets.Column();
      entries.forEach(entry -> append(entry, column));
      pane.setViewportView(column);
    }
  }

  private static Entry entry(MapDisplay.Attached attached, Layer layer) {
    if (layer instanceof Layer.Quantities ramp) {
      RasterImage image = attached.portrayal().imageOf(ramp);
      String range =
          Numbers.rounded(image.least(), 3)
              + " to "
              + Numbers.rounded(image.greatest(), 3)
              + " "
              + ramp.unit();
      return new Entry(attached, List.of(), range, ramp.lowColour(), ramp.highColour());
    }
    List<Style> styles =
        layer instanceof Layer.Classes classes ? classes.styles() : ((Layer.Marks) layer).legend();
    return new Entry(attached, styles, "", 0, 0);
  }

  private static void append(Entry entry, Widgets.Column column) {
    JCheckBox box = new JCheckBox(entry.layer.shown().getText());
    // It shares its state with the entry in MASON's menu of layers, and so works as that does.
    box.setModel(entry.layer.shown().getModel());
    box.setFont(Widgets.BOLD);
    box.setOpaque(false);
    box.setBorder(null);
    box.setFocusPainted(false);
    column.append(box, 10);
    if (!entry.range.isEmpty()) {
      column.append(row(pen -> drawRamp(pen, entry), entry.range), 3);
    }
    for (Style style : entry.styles) {
      column.append(row(pen -> drawSample(pen, style), style.label()), 2);
    }
  }

  private static JComponent row(Consumer<Graphics2D> sample, String label) {
    JTextArea text = Widgets.paragraph(label);
    text.setFont(Widgets.SMALL);
    text.setFocusable(false);
    JLabel swatch = new JLabel(new Swatch(sample));
    swatch.setVerticalAlignment(JLabel.TOP);
    JPanel row = new JPanel(new BorderLayout(6, 0));
    row.setOpaque(false);
    row.add(swatch, BorderLayout.WEST);
    row.add(text, BorderLayout.CENTER);
    return row;
  }

  private static void drawRamp(Graphics2D pen, Entry entry) {
    Color low = new Color(entry.low);
    pen.setPaint(new GradientPaint(0, 0, low, SWATCH_WIDTH, 0, new Color(entry.high)));
    pen.fillRect(0, 1, SWATCH_WIDTH, SWATCH_HEIGHT - 2);
  }

  private static void drawSample(Graphics2D pen, Style style) {
    double middle = SWATCH_HEIGHT / 2.0;
    if (Symbols.isPoint(style)) {
      Symbols.drawPoint(pen, SWATCH_WIDTH / 2.0, middle, style);
    } else if (style.symbol() == Style.Symbol.LINE) {
      Symbols.drawShape(pen, new Line2D.Double(2, middle, SWATCH_WIDTH - 2, middle), false, style);
    } else {
      Symbols.drawShape(pen, new Rectangle(2, 2, SWATCH_WIDTH - 4, SWATCH_HEIGHT - 4), true, style);
    }
  }

  private record Swatch(Consumer<Graphics2D> sample) implements Icon {
    @Override
    public void paintIcon(Component on, Graphics graphics, int x, int y) {
      Graphics2D pen = (Graphics2D) graphics.create(x, y, SWATCH_WIDTH, SWATCH_HEIGHT);
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      sample.accept(pen);
      pen.dispose();
    }

    @Override
    public int getIconWidth() {
      return SWATCH_WIDTH;
    }

    @Override
    public int getIconHeight() {
      return SWATCH_HEIGHT;
    }
  }
}
