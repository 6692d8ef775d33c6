/**
 * MASON's Console for any model: its map, charts, parameters and inspectors.
 *
 * <p>The supported API is {@code ModelWithUI}.
 */
@NullMarked
package prowl.console;

import org.jspecify.annotations.NullMarked;
