/** The viability of tigers, leopards and cougars, after Chapron et al. (2008). */
@NullMarked
package prowl.models.felidviability;

import org.jspecify.annotations.NullMarked;
