/**
 * Any carnivore, from the numbers that a field ecologist knows.
 *
 * <p>Read the biology first, in this order:
 *
 * <ul>
 *   <li>{@code CarnivoreWorld}: what happens in a month
 *   <li>{@code Carnivore}: one animal's survival, growing up and breeding
 *   <li>{@code Family}, {@code Society}, {@code Solitary}, {@code Packs}: who lives with whom
 *   <li>{@code WithoutMap}: populations, their capacities and their links
 *   <li>{@code OnMap}, {@code HomeRanges}, {@code MatesOnMap}: life on a suitability map
 *   <li>{@code Rates}, {@code Founders}: good and bad years, and the first animals
 * </ul>
 *
 * <p>The keys are in {@code CarnivoreParameters}, {@code LifeHistory} and {@code Places}. {@code
 * Diary}, {@code Families}, {@code SurvivalCurve} and {@code NearestFirst} only make the rules
 * quick. The other files read maps, work out the life table, or show results.
 */
@NullMarked
package prowl.models.carnivore;

import org.jspecify.annotations.NullMarked;
