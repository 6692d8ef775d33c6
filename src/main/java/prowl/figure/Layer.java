package prowl.figure;

import java.util.List;
import prowl.landscape.Raster;

/**
 * One layer of a {@link Scene}. Its name, in lower case with underscores, also names its file in
 * {@code maps/}. Colours are 0xRRGGBB. A raster that has not changed should be the same object at
 * each step, so that it is drawn and stored once.
 */
public sealed interface Layer {
  String name();

  /**
   * A quantity in each cell, shaded from one colour at zero, or at its least if that is lower, to
   * another at its greatest.
   */
  record Quantities(String name, String unit, Raster raster, int lowColour, int highColour)
      implements Layer {}

  /** A class in each cell: value 0 is drawn in the first style, 1 in the second, and so on. */
  record Classes(String name, Raster raster, List<Style> styles) implements Layer {}

  /**
   * Points, lines and polygons.
   *
   * @param legend the styles to explain, whether or not a mark has each just now
   */
  record Marks(String name, List<Style> legend, List<Mark> marks) implements Layer {}
}
