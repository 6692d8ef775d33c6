package prowl.landscape;

import java.util.OptionalDouble;

/** Gives each class of a map its value. */
@FunctionalInterface
public interface Legend {
  /**
   * The value of a class: NaN for no data, and empty if the class is unknown.
   *
   * @param landClass a raster's code as a Number, or a polygon's attribute
   */
  OptionalDouble valueOf(Object landClass);
}
