/** Parts of the models that another species would want. */
@NullMarked
package prowl.ecology;

import org.jspecify.annotations.NullMarked;
