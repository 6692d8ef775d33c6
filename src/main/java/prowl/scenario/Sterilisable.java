package prowl.scenario;

import java.util.List;

/** A simulation that takes {@code sterilise} events. */
public interface Sterilisable<A extends Animal> extends Removable<A> {
  boolean isSterile(A animal);

  /** The animal keeps its place, mate and rank, but never again has young. */
  void sterilise(A animal);

  /** The classes that can be sterilised. */
  default List<String> sterilisableClasses() {
    return classes();
  }
}
