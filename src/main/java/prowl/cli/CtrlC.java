package prowl.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import prowl.support.Internal;

/**
 * Lets a command stop cleanly. While it is open, Ctrl-C or a scheduler's SIGTERM interrupts the
 * thread that made it. The process then waits up to two seconds for that thread to close it.
 */
@Internal
public final class CtrlC implements AutoCloseable {
  /** What a shell gives for a process that Ctrl-C ended. */
  public static final int EXIT_CODE = 130;

  private static final long GRACE_SECONDS = 2;

  private final Thread worker = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::stop, "prowl-stop");
  private final Runnable beforeExit;
  private volatile boolean pressed;

  public CtrlC() {
    this(() -> {});
  }

  /** {@code beforeExit} runs just before the stopped process ends. */
  CtrlC(Runnable beforeExit) {
    this.beforeExit = beforeExit;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public boolean wasPressed() {
    return pressed;
  }

  private void stop() {
    pressed = true;
    worker.interrupt();
    try {
      var unused = closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    beforeExit.run();
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      // The hook has run, or is running.
    }
  }
}
