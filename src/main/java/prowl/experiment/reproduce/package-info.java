/** The figures that each paper published, and the check of a model against them. */
@NullMarked
package prowl.experiment.reproduce;

import org.jspecify.annotations.NullMarked;
