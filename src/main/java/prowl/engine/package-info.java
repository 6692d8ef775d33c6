/**
 * What a model implements: a {@link prowl.engine.Model} that describes it and a {@link
 * prowl.engine.Simulation} that runs it.
 */
@NullMarked
package prowl.engine;

import org.jspecify.annotations.NullMarked;
