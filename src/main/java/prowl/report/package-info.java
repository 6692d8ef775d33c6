/**
 * Writes results as one HTML page that opens offline and stays under 10 MB.
 *
 * <p>The supported API is {@code Report} and {@code Page}.
 */
@NullMarked
package prowl.report;

import org.jspecify.annotations.NullMarked;
