package prowl.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import prowl.support.BadInput;
import prowl.support.Spelling;

/** What a model lets events do. An event that asks for more is refused, with what it can ask. */
final class Abilities {
  private static final List<Map.Entry<Class<?>, String>> KINDS =
      List.of(
          Map.entry(Removable.class, "remove"),
          Map.entry(Releasable.class, "release"),
          Map.entry(Sterilisable.class, "sterilise"),
          Map.entry(Translocatable.class, "translocate"),
          Map.entry(Passable.class, "road, crossing, resistance"),
          Map.entry(ScalableHabitat.class, "habitat with a scale"),
          Map.entry(ReplaceableHabitat.class, "habitat with a layer"));

  private Abilities() {}

  static void require(Host host, Class<?> ability, String what) {
    if (has(host.simulation(), ability)) {
      return;
    }
    boolean lacksMap = host.simulation() instanceof Zoned model && model.ownZones() != null;
    throw new BadInput(
        (host.modelId() + " cannot take " + what)
            + (lacksMap ? " in a run with no map. Without one, it takes " : ". It takes ")
            + of(host.simulation()));
  }

  private static boolean has(Object simulation, Class<?> ability) {
    if (ability == Translocatable.class && simulation instanceof Translocatable<?> model) {
      return !model.translocatableClasses().isEmpty();
    }
    return ability.isInstance(simulation);
  }

  private static String of(Object simulation) {
    String kinds =
        KINDS.stream()
            .filter(kind -> has(simulation, kind.getKey()))
            .map(kind -> kind.getValue() + ", ")
            .collect(Collectors.joining());
    return kinds
        + "set, catastrophe and variation"
        + (simulation instanceof Mapped || simulation instanceof Zoned ? "" : ", all with no area");
  }

  /** The classes that an event names, or all that it may if it names none. */
  static List<String> classes(Numbered numbered, List<String> allowed, Host host) {
    Event event = numbered.event();
    if (event.classes().isEmpty()) {
      List<String> all = new ArrayList<>(allowed);
      if (host.simulation() instanceof OtherSpecies model) {
        all.removeAll(model.otherSpecies());
      }
      host.inputs()
          .note(
              numbered.title()
                  + " names no classes, so it applies to "
                  + String.join(", ", all)
                  + ".");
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
