/**
 * Management events, and the interfaces by which a model accepts them.
 *
 * <p>The supported API is {@code Event} and those interfaces. What the engine runs events with is
 * {@link prowl.support.Internal}.
 */
@NullMarked
package prowl.scenario;

import org.jspecify.annotations.NullMarked;
