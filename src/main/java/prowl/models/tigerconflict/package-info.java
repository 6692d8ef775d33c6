/** Tigers, livestock and poisoning at the edge of a forest: TIGMOD (Ahearn et al. 2001). */
@NullMarked
package prowl.models.tigerconflict;

import org.jspecify.annotations.NullMarked;
