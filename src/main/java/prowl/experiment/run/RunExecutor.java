package prowl.experiment.run;

import java.io.IOException;

/** Whatever does a batch's runs: this machine's threads, or a cluster. */
public interface RunExecutor {
  /** The runs that are still to do. Any thread may use it. */
  interface Tasks {
    /** The number of the next run to do, rising; 0 if none is left or the batch has stopped. */
    long next();

    /**
     * Waits while too many later results are held back for want of earlier ones. Call it before
     * starting a run, and only if every earlier one is delivered or under way on another thread.
     */
    void awaitRoom(long run) throws InterruptedException;

    /** Stores a result, in any order. A second result of the same run is ignored. */
    void deliver(RunResult result) throws IOException;
  }

  /**
   * Does every task, and returns when all are delivered. It is called on a thread of its own, which
   * is interrupted if the batch stops early.
   */
  void compute(Runner runner, Tasks tasks) throws IOException, InterruptedException;

  /** Lets go of any workers that it has kept from one round of a fit or a search for the next. */
  default void release() throws IOException {}

  /** False until it has workers. Any thread may ask. */
  default boolean hasBegun() {
    return true;
  }
}
