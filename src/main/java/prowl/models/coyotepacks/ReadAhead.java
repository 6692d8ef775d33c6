package prowl.models.coyotepacks;

import java.io.Serializable;
import java.util.List;

/**
 * Saves time in a very large run, and changes no result. Coyotes that step one after another lie
 * far apart in memory, and each step would wait for its own. Reading the next few dozen together
 * lets the processor fetch them all at once.
 */
final class ReadAhead implements Serializable {
  private static final long serialVersionUID = 1;

  /** A shorter list stays in the processor's cache. */
  private static final int LONG_LIST = 2000;

  private static final int BLOCK = 64;

  /** Kept only so that the compiler cannot drop the reading. */
  private transient int ages;

  void packs(List<Pack> packs, int next) {
    if (beginsBlock(packs, next)) {
      for (int i = next; i < next + BLOCK; i++) {
        List<Coyote> members = packs.get(i).members();
        read(members, 0, members.size());
      }
    }
  }

  void coyotes(List<Coyote> coyotes, int next) {
    if (beginsBlock(coyotes, next)) {
      read(coyotes, next, next + BLOCK);
    }
  }

  private static boolean beginsBlock(List<?> list, int next) {
    return next % BLOCK == 0 && list.size() >= LONG_LIST && next + BLOCK <= list.size();
  }

  private void read(List<Coyote> coyotes, int from, int to) {
    int sum = ages;
    for (int i = from; i < to; i++) {
      sum += coyotes.get(i).ageMonths();
    }
    ages = sum;
  }
}
