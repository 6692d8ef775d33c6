/**
 * Experiment files: which runs to do, and what to make of their results.
 *
 * <p>The supported API is {@code Plan} and {@code Findings}.
 */
@NullMarked
package prowl.experiment.design;

import org.jspecify.annotations.NullMarked;
