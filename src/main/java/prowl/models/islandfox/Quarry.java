package prowl.models.islandfox;

import ec.util.MersenneTwisterFast;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What there is to catch in one eagle range this week. Other ranges may share some of it. */
final class Quarry {
  /** An animal of the other prey. */
  static final class Item {
    private final double massKg;
    private boolean eaten;

    Item(double massKg) {
      this.massKg = massKg;
    }

    double eat() {
      eaten = true;
      return massKg;
    }
  }

  private final List<Fox> foxes = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();

  void add(Fox fox) {
    foxes.add(fox);
  }

  void add(Item item) {
    items.add(item);
  }

  /** A living fox at random; null if none is left. */
  @Nullable Fox takeFox(MersenneTwisterFast random) {
    return take(foxes, Fox::isAlive, random);
  }

  /** An uneaten item at random; null if none is left. */
  @Nullable Item takeItem(MersenneTwisterFast random) {
    return take(items, item -> !item.eaten, random);
  }

  private static <T> @Nullable T take(
      List<T> prey, Predicate<T> stillThere, MersenneTwisterFast random) {
    while (!prey.isEmpty()) {
      Collections.swap(prey, random.nextInt(prey.size()), prey.size() - 1);
      T taken = prey.remove(prey.size() - 1);
      if (stillThere.test(taken)) {
        return taken;
      }
    }
    return null;
  }
}
