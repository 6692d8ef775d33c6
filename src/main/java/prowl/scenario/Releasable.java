package prowl.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Region;

/** A simulation that takes {@code release} events. */
public interface Releasable {
  /** The classes of animal that can be released. */
  List<String> releasableClasses();

  /**
   * Adds one animal.
   *
   * @param area where to put it; null for anywhere
   * @return false if there was no room for it; the event then tries no more of its class in this
   *     step
   */
  boolean release(String className, @Nullable Region area);
}
