/**
 * Parameters declared once, as records, and read from TOML files, the command line and the Console.
 */
@NullMarked
package prowl.parameters;

import org.jspecify.annotations.NullMarked;
