/**
 * Island foxes and golden eagles on Santa Cruz Island, after Scott, Middleton and Bodine (2019).
 * Section numbers and names in capitals are the paper's.
 */
@NullMarked
package prowl.models.islandfox;

import org.jspecify.annotations.NullMarked;
