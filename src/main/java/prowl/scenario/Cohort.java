package prowl.scenario;

/**
 * An {@link Animal} that stands for any number that are alike. Events treat its members one by one
 * in effect, at a cost that does not grow with their number. If one of a model's animals is a
 * cohort, all must be.
 */
public interface Cohort extends Animal {
  long size();

  /** Takes so many members out, as a cohort that the event then removes or sterilises whole. */
  Cohort split(long members);

  @Override
  default boolean isAlive() {
    return size() > 0;
  }
}
