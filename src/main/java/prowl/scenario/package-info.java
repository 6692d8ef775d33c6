/** Management events, and the interfaces by which a model accepts them. */
@NullMarked
package prowl.scenario;

import org.jspecify.annotations.NullMarked;
