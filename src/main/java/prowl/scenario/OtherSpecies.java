package prowl.scenario;

import java.util.List;

/**
 * A simulation with animals of a second species, such as a predator. An event takes them in only if
 * it names their class, so that a disease or a release of the one species leaves the other alone.
 */
public interface OtherSpecies {
  /** The classes that are not of the species whose population the model follows. */
  List<String> otherSpecies();
}
