/**
 * Maps for models: rasters, vector layers and projections, one loader that fits users' files onto a
 * grid in metres, generators of synthetic maps, and spatial indexes for agents.
 */
@NullMarked
package prowl.landscape;

import org.jspecify.annotations.NullMarked;
