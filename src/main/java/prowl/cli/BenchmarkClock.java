package prowl.cli;

import com.sun.management.GarbageCollectionNotificationInfo;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.ref.Reference;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javax.management.ListenerNotFoundException;
import javax.management.NotificationEmitter;
import javax.management.NotificationListener;
import javax.management.openmbean.CompositeData;

/** Measures what a piece of work costs once Java has compiled it. */
final class BenchmarkClock {
  private static final int ROUNDS = 5;
  private static final int MOST_ROUNDS = 12;
  private static final double ENOUGH_SECONDS = 15;

  /**
   * The cheapest round.
   *
   * @param seconds CPU time of the whole process, so with the collector's and compiler's threads
   * @param ownSeconds CPU time of the working thread alone
   * @param peakBytes the most heap in use after any collection, in any round
   */
  record Cost(double seconds, double ownSeconds, long peakBytes) {
    /** Whether other threads were so busy that the compiler may not have finished. */
    boolean maybeCold() {
      return ownSeconds < 0.95 * seconds;
    }
  }

  private BenchmarkClock() {}

  /** Repeats a round, which gives back what it built so that its memory can be counted. */
  static Cost measure(Supplier<?> round) {
    AtomicLong peak = new AtomicLong();
    NotificationListener listener =
        (notice, unused) -> peak.accumulateAndGet(heapAfter(notice.getUserData()), Math::max);
    System.gc();
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      ((NotificationEmitter) collector).addNotificationListener(listener, null, null);
    }
    try {
      Cost best = time(round);
      double spent = best.seconds;
      for (int done = 1;
          done < (best.maybeCold() ? MOST_ROUNDS : ROUNDS) && spent < ENOUGH_SECONDS;
          done++) {
        System.gc(); // Or what the last round built would count in this one's heap.
        Cost next = time(round);
        spent += next.seconds;
        best = next.seconds < best.seconds ? next : best;
      }
      return new Cost(best.seconds, best.ownSeconds, Math.max(best.peakBytes, peak.get()));
    } finally {
      stopListening(listener);
    }
  }

  private static Cost time(Supplier<?> round) {
    double process = processSeconds();
    double thread = threadSeconds();
    Object built = round.get();
    double own = threadSeconds() - thread;
    // The process's clock ticks only every 10 ms or so.
    double all = Math.max(own, processSeconds() - process);
    try {
      System.gc();
      return new Cost(all, own, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    } finally {
      Reference.reachabilityFence(built);
    }
  }

  private static double processSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }

  private static double threadSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static long heapAfter(Object collection) {
    Map<String, MemoryUsage> pools =
        GarbageCollectionNotificationInfo.from((CompositeData) collection)
            .getGcInfo()
            .getMemoryUsageAfterGc();
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage usage = pools.get(pool.getName());
      bytes += usage != null && pool.getType() == MemoryType.HEAP ? usage.getUsed() : 0;
    }
    return bytes;
  }

  private static void stopListening(NotificationListener listener) {
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      try {
        ((NotificationEmitter) collector).removeNotificationListener(listener);
      } catch (ListenerNotFoundException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
