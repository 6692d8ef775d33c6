/**
 * The command line: one class for each command.
 *
 * <p>The supported API is the commands themselves, and {@code Main}.
 */
@NullMarked
package prowl.cli;

import org.jspecify.annotations.NullMarked;
