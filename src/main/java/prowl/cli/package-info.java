/** The command line: one class a command. */
@NullMarked
package prowl.cli;

import org.jspecify.annotations.NullMarked;
