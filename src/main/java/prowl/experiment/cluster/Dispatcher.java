package prowl.experiment.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import prowl.experiment.cluster.RemoteTask.Answer;
import prowl.experiment.run.RunExecutor;
import prowl.experiment.run.RunResult;
import prowl.experiment.run.Runner;

/** Keeps a cluster busy with tasks of a few seconds each, and stores the answers as they come. */
final class Dispatcher {
  private static final long POLL_MS = 10;
  private static final int MAX_RUNS_IN_TASK = 10_000;
  private static final double MAX_ANSWER_BYTES = 16e6;
  private static final double SHORTEST_TASK_SECONDS = 2;

  /** Tasks lengthen on a large cluster, so that there are no more than the driver can handle. */
  private static final double TASKS_PER_SECOND = 25;

  /** Answers wait in memory for earlier ones, so only this many tasks may overtake a slow one. */
  private static final int LEAD_PER_CORE = 8;

  private final Cluster cluster;
  private final Runner runner;
  private final String laterPlan;
  private final RunExecutor.Tasks tasks;

  /** By their numbers, the oldest first. */
  private final Map<Long, Future<List<byte[]>>> underWay = new LinkedHashMap<>();

  private long tasksSent;
  private boolean allSent;
  private int runsInTask = 1;

  Dispatcher(Cluster cluster, Runner runner, String laterPlan, RunExecutor.Tasks tasks) {
    this.laterPlan = laterPlan;
    this.cluster = cluster;
    this.runner = runner;
    this.tasks = tasks;
  }

  /**
   * Returns once every task is delivered.
   *
   * @throws ExecutionException if the cluster gives up on a task
   * @throws TimeoutException if it has no worker for as long as {@code patience}
   */
  void run(Duration patience, Runnable onWorkerSeen)
      throws IOException, InterruptedException, ExecutionException, TimeoutException {
    long workerSeenNanos = System.nanoTime();
    while (!allSent || !underWay.isEmpty()) {
      int cores = cluster.cores();
      if (cores > 0) {
        workerSeenNanos = System.nanoTime();
        onWorkerSeen.run();
      } else if (System.nanoTime() - workerSeenNanos > patience.toNanos()) {
        throw new TimeoutException();
      }
      // A cluster that grows on demand has no worker until it has tasks.
      send(Math.max(1, cores));
      Thread.sleep(POLL_MS);
      collect(Math.max(1, cores));
    }
  }

  private void send(int cores) {
    long oldest = underWay.isEmpty() ? tasksSent : underWay.keySet().iterator().next();
    while (!allSent
        && underWay.size() < 2L * cores
        && tasksSent - oldest < (long) LEAD_PER_CORE * cores) {
      List<RemoteTask.Order> orders = new ArrayList<>();
      while (!allSent && orders.size() < runsInTask) {
        long run = tasks.next();
        allSent = run == 0;
        if (!allSent) {
          orders.add(new RemoteTask.Order(run, runner.pointCells(run)));
        }
      }
      if (!orders.isEmpty()) {
        underWay.put(
            tasksSent++, cluster.submit(RemoteTask.pack(new RemoteTask(laterPlan, orders))));
      }
    }
  }

  private void collect(int cores) throws IOException, InterruptedException, ExecutionException {
    for (Iterator<Future<List<byte[]>>> all = underWay.values().iterator(); all.hasNext(); ) {
      Future<List<byte[]>> task = all.next();
      if (task.isDone()) {
        all.remove();
        Answer answer = RemoteTask.unpack(task.get().get(0), Answer.class);
        answer.notes().forEach(runner.inputs()::note);
        answer.filesRead().forEach(file -> runner.inputs().uses(Path.of(file)));
        for (RunResult result : answer.results()) {
          tasks.deliver(result);
        }
        runsInTask = fittingSize(answer, cores);
      }
    }
  }

  /** Runs differ, and the first may all be quick, so tasks grow by steps. */
  private static int fittingSize(Answer answer, int cores) {
    double seconds = Math.max(SHORTEST_TASK_SECONDS, cores / TASKS_PER_SECOND);
    double heapShare = Runtime.getRuntime().maxMemory() / 4.0 / LEAD_PER_CORE / cores;
    long bytes = answer.results().stream().mapToLong(RunResult::bytes).sum();
    double byTime = seconds * 1e9 / Math.max(1, answer.nanos());
    double byMemory = Math.min(MAX_ANSWER_BYTES, heapShare) / bytes;
    double growth = Math.min(2, Math.min(byTime, byMemory));
    return (int) Math.max(1, Math.min(MAX_RUNS_IN_TASK, answer.results().size() * growth));
  }
}
