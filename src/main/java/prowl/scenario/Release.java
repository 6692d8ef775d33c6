package prowl.scenario;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Region;

/** A {@code release} event. Its count is dealt out to its classes in turn. */
final class Release implements Action {
  private static final long serialVersionUID = 1;

  private final Span span;
  private final int count;
  private final List<String> classes;
  private final @Nullable Region area;
  private int nextClass;

  Release(Event event, Span span, String label, Host host) {
    Abilities.require(host, Releasable.class, "release events");
    this.span = span;
    count = Objects.requireNonNull(event.count());
    List<String> allowed = ((Releasable) host.simulation()).releasableClasses();
    classes = Abilities.classes(event, allowed, label, host);
    area = Abilities.area(event, host);
  }

  @Override
  public void act(int step, Host host, Counts counts) {
    Releasable population = (Releasable) host.simulation();
    // Finding that there is no room can take a search of the whole map, so it is done once.
    boolean[] full = new boolean[classes.size()];
    for (int left = span.countAt(step, count); left > 0; left--) {
      full[nextClass] = full[nextClass] || !population.release(classes.get(nextClass), area);
      counts.released += full[nextClass] ? 0 : 1;
      nextClass = (nextClass + 1) % classes.size();
    }
  }
}
