package prowl.experiment.design;

import java.util.List;

/** A way to choose points among the factors' values. The same seed gives the same points. */
interface Design {
  /** Past this many values, a design's own table of points would crowd the memory. */
  long MAX_VALUES = 20_000_000;

  long size();

  /** A point's value of each factor, in order. */
  List<Object> point(int index);

  /**
   * Points of one group share their seeds, so that chance cancels out of a difference between them.
   * Points that stand for independent draws are in different groups.
   */
  default int seedGroup(int index) {
    return 0;
  }

  /** Whether a point is run again on other seeds, if its replicates cannot measure chance. */
  default boolean measuresChanceAt(int index) {
    return false;
  }

  /** Adds what the design is meant to find out, from one scenario's points. */
  default void analyse(Responses responses, Findings findings) {}
}
