package prowl.support;

import java.io.IOException;

/** Tells a full disk from other faults, for which Java has no exception of its own. */
@Internal
public final class Disks {
  private Disks() {}

  public static boolean isFull(IOException fault) {
    return String.valueOf(fault.getMessage())
        .matches("(?s).*(No space left|not enough space|[Qq]uota exceeded).*");
  }
}
