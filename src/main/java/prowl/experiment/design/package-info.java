/** Experiment files: which runs to do, and what to make of their results. */
@NullMarked
package prowl.experiment.design;

import org.jspecify.annotations.NullMarked;
