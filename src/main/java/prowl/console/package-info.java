/** MASON's Console for any model: its map, charts, parameters and inspectors. */
@NullMarked
package prowl.console;

import org.jspecify.annotations.NullMarked;
