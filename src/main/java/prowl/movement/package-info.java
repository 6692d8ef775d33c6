/**
 * Dispersal across real ground, for any model with a grid: resistance, barriers, roads and their
 * crossings. A model adds {@link prowl.movement.MovementParameters} to its keys, keeps one {@link
 * prowl.movement.Movement}, gives each disperser a {@link prowl.movement.Walker}, and implements
 * {@link prowl.movement.Walking} to take events.
 *
 * <p>The rules are in {@code Walker} (a step), {@code Persistence}, {@code Terrain} (resistance and
 * barriers), {@code Roads} (which moves cross a road), {@code RoadsideEffects} (what roads do to
 * residents) and {@code Reachability}. {@code StartingLayers}, {@code RoadTable}, {@code
 * RoadReader} and {@code Crossings} read users' files. {@code MovementEvents} changes the ground
 * during a run, and {@code MovementMap} draws it.
 */
@NullMarked
package prowl.movement;

import org.jspecify.annotations.NullMarked;
