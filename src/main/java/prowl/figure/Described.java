package prowl.figure;

/** An animal, or anything else on a map, that can say what its state is now. */
@FunctionalInterface
public interface Described {
  Facts facts();
}
