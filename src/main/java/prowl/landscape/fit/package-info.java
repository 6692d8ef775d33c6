/**
 * Fits a user's layers onto the model's grid, in four steps. {@code MapReader} reads each file.
 * {@code Georeferencing} settles its projection. {@code GridChoice} lays out the landscape's grid.
 * {@code LayerFitting} then resamples a raster, or reprojects features, onto that grid. {@code
 * PlacedLayers} keeps what one landscape has read, and {@code RasterValues} picks the resampling
 * for each kind of value.
 */
@Internal
@NullMarked
package prowl.landscape.fit;

import org.jspecify.annotations.NullMarked;
import prowl.support.Internal;
