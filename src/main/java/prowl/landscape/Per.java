package prowl.landscape;

/** What a map's amounts, such as kilograms of prey, are counted per. */
public enum Per {
  /** A cell of the raster file as it is; for polygons, a cell of the landscape. */
  CELL,
  KM2
}
