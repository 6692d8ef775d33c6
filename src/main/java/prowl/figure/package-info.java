/**
 * What a model shows, as plain data: maps, charts and tables. The Console and the report draw them.
 */
@NullMarked
package prowl.figure;

import org.jspecify.annotations.NullMarked;
