package prowl.console;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import prowl.figure.Colours;
import prowl.figure.Layer;
import prowl.figure.Style;
import prowl.landscape.Grid;
import prowl.landscape.Raster;

/**
 * A raster layer, coloured once for as long as it stays the same.
 *
 * @param colours all that the colouring depended on beside the raster
 * @param least the value at the foot of a ramp: zero, unless there is one below it
 * @param greatest the value at the top of a ramp
 */
record RasterImage(
    Raster raster, List<?> colours, double least, double greatest, BufferedImage image) {
  /** A larger raster is shown by every second cell, or third, and so on. */
  private static final int MAX_SIDE = 4096;

  static RasterImage of(Layer.Quantities layer) {
    DoubleSummaryStatistics values = layer.raster().statistics();
    double least = Math.min(0, values.getMin());
    double greatest = Math.max(least, values.getMax());
    DoubleToIntFunction ramp =
        value -> blend(layer, greatest > least ? (value - least) / (greatest - least) : 0);
    return new RasterImage(
        layer.raster(), coloursOf(layer), least, greatest, paint(layer.raster(), ramp));
  }

  static RasterImage of(Layer.Classes layer) {
    List<Style> styles = layer.styles();
    DoubleToIntFunction byClass =
        value -> value >= 0 && value < styles.size() ? Symbols.argb(styles.get((int) value)) : 0;
    return new RasterImage(layer.raster(), styles, 0, 0, paint(layer.raster(), byClass));
  }

  boolean shows(Layer.Quantities layer) {
    return shows(layer.raster(), coloursOf(layer));
  }

  boolean shows(Layer.Classes layer) {
    return shows(layer.raster(), layer.styles());
  }

  @SuppressWarnings("ReferenceEquality") // Comparing every cell is what this is here to avoid.
  private boolean shows(Raster other, List<?> otherColours) {
    return raster == other && colours.equals(otherColours);
  }

  void draw(Graphics2D pen, Placement place) {
    Grid grid = raster.grid();
    AffineTransform onScreen =
        AffineTransform.getTranslateInstance(place.x(grid.westX()), place.y(grid.northY()));
    onScreen.scale(
        grid.extent().getWidth() * place.scale() / image.getWidth(),
        grid.extent().getHeight() * place.scale() / image.getHeight());
    pen.drawImage(image, onScreen, null);
  }

  private static List<Integer> coloursOf(Layer.Quantities layer) {
    return List.of(layer.lowColour(), layer.highColour());
  }

  private static int blend(Layer.Quantities layer, double share) {
    return 0xFF000000 | Colours.between(layer.lowColour(), layer.highColour(), share);
  }

  private static BufferedImage paint(Raster raster, DoubleToIntFunction colour) {
    Grid grid = raster.grid();
    int width = Math.min(grid.columns(), MAX_SIDE);
    int height = Math.min(grid.rows(), MAX_SIDE);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int[] pixels = new int[width];
    for (int y = 0; y < height; y++) {
      int row = (int) ((y + 0.5) * grid.rows() / height);
      for (int x = 0; x < width; x++) {
        double value = raster.get((int) ((x + 0.5) * grid.columns() / width), row);
        pixels[x] = Double.isNaN(value) ? 0 : colour.applyAsInt(value);
      }
      image.getRaster().setDataElements(0, y, width, 1, pixels);
    }
    return image;
  }
}
