/**
 * The parts of a life that species share: {@link prowl.ecology.Survival survival}, {@link
 * prowl.ecology.Litters litters}, {@link prowl.ecology.Choice choices among ties} and {@link
 * prowl.ecology.Dispersal dispersal}. All chance comes from the generator that is passed in, which
 * should be the model's own.
 */
@NullMarked
package prowl.ecology;

import org.jspecify.annotations.NullMarked;
