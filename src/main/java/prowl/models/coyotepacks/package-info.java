/** Coyote packs and their pool of transients, after Pitt, Box and Knowlton (2003). */
@NullMarked
package prowl.models.coyotepacks;

import org.jspecify.annotations.NullMarked;
