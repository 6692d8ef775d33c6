/**
 * Tiger territories and numbers, after Carter, Levin, Barlow and Grimm (2015). Section numbers and
 * rule tags such as R3 are that paper's. Start reading at {@link
 * prowl.models.tigerterritory.TigerTerritory#advance}.
 */
@NullMarked
package prowl.models.tigerterritory;

import org.jspecify.annotations.NullMarked;
