package prowl.life;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import prowl.support.Internal;

/**
 * A place on every animal for what one listener keeps about it, such as its genes. The value lasts
 * as long as the animal does, so that of a dead sire can be read when his litter is born.
 */
@Internal
public final class Slot<T extends Serializable> implements Serializable {
  private final int index;

  Slot(int index) {
    this.index = index;
  }

  @SuppressWarnings("unchecked") // Only set() writes at this index.
  public @Nullable T get(Individual animal) {
    if (index == 0) {
      return (T) animal.firstSlot;
    }
    @Nullable Object[] slots = animal.otherSlots;
    return slots == null || index > slots.length ? null : (T) slots[index - 1];
  }

  public void set(Individual animal, @Nullable T value) {
    if (index == 0) {
      animal.firstSlot = value;
      return;
    }
    @Nullable Object[] slots = animal.otherSlots;
    if (slots == null || index > slots.length) {
      slots = slots == null ? new Object[index] : Arrays.copyOf(slots, index);
      animal.otherSlots = slots;
    }
    slots[index - 1] = value;
  }
}
