package prowl.scenario;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Region;
import prowl.support.BadInput;
import prowl.support.Spelling;

/** What a model lets events do. An event that asks for more is refused, with what it can ask. */
final class Abilities {
  private Abilities() {}

  static void require(Host host, Class<?> ability, String what) {
    BadInput.unless(
        ability.isInstance(host.simulation()),
        host.modelId() + " cannot take " + what + ". It takes " + of(host.simulation()));
  }

  private static String of(Object simulation) {
    List<String> kinds = new ArrayList<>();
    if (simulation instanceof Removable<?>) {
      kinds.add("remove");
    }
    if (simulation instanceof Releasable) {
      kinds.add("release");
    }
    if (simulation instanceof Sterilisable<?>) {
      kinds.add("sterilise");
    }
    if (simulation instanceof ScalableHabitat) {
      kinds.add("habitat with a scale");
    }
    if (simulation instanceof ReplaceableHabitat<?>) {
      kinds.add("habitat with a layer");
    }
    kinds.add("set, catastrophe and variation");
    return String.join(", ", kinds) + (simulation instanceof Mapped ? "" : ", all with no area");
  }

  static @Nullable Region area(Event event, Host host) {
    if (event.area().isNone()) {
      return null;
    }
    require(host, Mapped.class, "an area, since it has no map");
    return ((Mapped) host.simulation()).readArea(event.area());
  }

  /** The classes that an event names, or all that it may if it names none. */
  static List<String> classes(Event event, List<String> allowed, String label, Host host) {
    if (event.classes().isEmpty()) {
      List<String> all = new ArrayList<>(allowed);
      if (host.simulation() instanceof OtherSpecies model) {
        all.removeAll(model.otherSpecies());
      }
      host.note(label + " names no classes, so it takes in " + String.join(", ", all) + ".");
      return List.copyOf(all);
    }
    List<String> named = event.classNames();
    for (String name : named) {
      BadInput.unless(
          allowed.contains(name),
          "for this event, the classes of "
              + host.modelId()
              + " are "
              + String.join(", ", allowed)
              + "; "
              + name
              + " is not one."
              + Spelling.suggestion(name, allowed));
    }
    return named;
  }
}
