/** Writes results as one HTML page that opens offline and stays under 10 MB. */
@NullMarked
package prowl.report;

import org.jspecify.annotations.NullMarked;
