/** Statistics that know nothing of models: running means, intervals, fits and densities. */
@NullMarked
package prowl.statistics;

import org.jspecify.annotations.NullMarked;
