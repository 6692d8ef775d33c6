/**
 * The parts of a life that species share: {@link prowl.ecology.Survival survival}, {@link
 * prowl.ecology.Litters litters}, {@link prowl.ecology.Choice choices among ties}, {@link
 * prowl.ecology.Dispersal dispersal}, and {@link prowl.ecology.Territories territories} on a {@link
 * prowl.ecology.PreyLandscape prey map}. A territorial species starts from {@link
 * prowl.ecology.TerritorialSimulation}. All chance comes from the generator that is passed in,
 * which should be the model's own.
 */
@NullMarked
package prowl.ecology;

import org.jspecify.annotations.NullMarked;
