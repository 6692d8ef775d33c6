/** Reads and writes GIS files, with one reader a format. {@link GisFiles} is the way in. */
@NullMarked
package prowl.landscape.io;

import org.jspecify.annotations.NullMarked;
