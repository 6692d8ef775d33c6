package prowl.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import prowl.support.Internal;
import sim.engine.MakesSimState;
import sim.engine.SimState;

/**
 * Runs jobs through MASON's own {@link SimState#doLoop}, and returns when they are done. By itself
 * doLoop hides what a model throws and then ends the program with 0. So each job's end is heard
 * here, and the thread of the last is held for good, which keeps doLoop from reaching its exit.
 */
@Internal
public final class DoLoop {
  /** Makes the jobs, which count from 0, and hears how each ends. Any thread may call it. */
  public interface Jobs {
    /** The job's run, which may have begun, as one from a checkpoint has. */
    Simulation<?> create(int job, long seed);

    /** The run has ended, or doLoop has cut it short. */
    void finished(int job, Simulation<?> simulation);

    void failed(int job, RuntimeException cause);
  }

  /**
   * Job n has the seed {@code seed + n}, as in MASON.
   *
   * @param firstJob the number by which the first job's checkpoints are named
   * @param otherFlags any of {@code -for}, {@code -until}, {@code -time}, {@code -docheckpoint} and
   *     {@code -quiet}, with sound values
   */
  public record Plan(long seed, long firstJob, int repeat, int parallel, List<String> otherFlags) {}

  private final Plan plan;
  private final Jobs jobs;
  private final AtomicLong unfinished;
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();

  private DoLoop(Plan plan, Jobs jobs) {
    this.plan = plan;
    this.jobs = jobs;
    unfinished = new AtomicLong((long) plan.repeat * plan.parallel);
  }

  /** Whatever is thrown outside a model's own steps, as by a full disk, ends it and is rethrown. */
  public static void run(Plan plan, Jobs jobs) {
    DoLoop loop = new DoLoop(plan, jobs);
    // doLoop's threads inherit from this one that they do not keep the program alive.
    Thread thread = new Thread(loop::callMason, "doLoop");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(loop::abandon);
    thread.start();
    try {
      loop.done.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void callMason() {
    List<String> flags = new ArrayList<>(plan.otherFlags);
    flags.addAll(List.of("-seed", Long.toString(plan.seed)));
    flags.addAll(List.of("-repeat", Integer.toString(plan.repeat)));
    flags.addAll(List.of("-parallel", Integer.toString(plan.parallel)));
    SimState.doLoop(
        new MakesSimState() {
          @Override
          public SimState newInstance(long seed, String[] arguments) {
            Thread.currentThread().setUncaughtExceptionHandler(DoLoop.this::abandon);
            return new Job(Math.toIntExact(seed - plan.seed)).open(seed);
          }

          @Override
          public Class<?> simulationClass() {
            return Simulation.class;
          }
        },
        flags.toArray(String[]::new));
  }

  @SuppressWarnings("UnusedVariable") // The signature is that of an UncaughtExceptionHandler.
  private void abandon(Thread thread, Throwable cause) {
    done.completeExceptionally(cause);
    holdIfDone();
  }

  private void holdIfDone() {
    while (done.isDone()) {
      LockSupport.park(this);
    }
  }

  /** One job, as its simulation sees it. */
  final class Job {
    private final int number;
    private @Nullable Simulation<?> simulation;
    private @Nullable RuntimeException failure;

    private Job(int number) {
      this.number = number;
    }

    private SimState open(long seed) {
      holdIfDone();
      try {
        Simulation<?> made = jobs.create(number, seed);
        if (!made.hasStarted()) {
          made.start();
        }
        made.runAs(this);
        simulation = made;
        return made;
      } catch (RuntimeException e) {
        failure = e;
        finish();
        // With nothing scheduled, doLoop passes on to the next job.
        return new SimState(seed);
      }
    }

    void begin() {
      if (simulation != null) {
        simulation.setJob(plan.firstJob + number);
      }
    }

    /** Does a step. If it throws, this job ends and the others go on. */
    void attempt(Runnable step) {
      holdIfDone();
      try {
        step.run();
      } catch (RuntimeException e) {
        failure = e;
        if (simulation != null) {
          simulation.kill();
        }
      }
    }

    void finish() {
      holdIfDone();
      if (failure != null) {
        jobs.failed(number, failure);
      } else if (simulation != null) {
        jobs.finished(number, simulation);
      }
      if (unfinished.decrementAndGet() == 0) {
        if (simulation != null && !plan.otherFlags.contains("-quiet")) {
          // The line with which doLoop would have closed this job.
          String how = simulation.hasEnded() || failure != null ? ": Exhausted " : ": Quit ";
          SimState.printlnSynchronized("Job " + number + how + simulation.job());
        }
        done.complete(true);
        holdIfDone();
      }
    }
  }
}
