/**
 * Parameters declared once, as records, and read from TOML files, the command line and the Console.
 *
 * <p>The supported API is the annotations, {@code Key}, {@code Setting}, {@code ValueType} and
 * {@code Values}. The rest is {@link prowl.support.Internal}.
 */
@NullMarked
package prowl.parameters;

import org.jspecify.annotations.NullMarked;
