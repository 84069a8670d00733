package dev.lcd4j.pages;

import dev.lcd4j.bus.Clock;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks one at a time, and redraws after them. It has no thread: whoever posts a task does the
 * work, unless another thread is at it already. So a key shows without a thread switch, a test can
 * assert at once, and nobody waits for a lock while the application's code runs.
 */
final class WorkQueue {
  private static final int MOST_WAITING = 4096;
  private static final int MOST_ROUNDS = 3;
  private static final Duration PAUSE = Duration.ofMillis(1);

  private final Clock clock;
  private final Warnings warnings;
  private final Runnable redraw;
  private final Runnable stop;

  // A set, so that the ticks of one timer do not pile up.
  private final Set<Runnable> waiting = new LinkedHashSet<>();
  private @Nullable Thread worker;
  private boolean taskChanged;
  private boolean hasTimer;

  /** Takes what follows the tasks, and what to run when one finds that the display is closed. */
  WorkQueue(Clock clock, Warnings warnings, Runnable redraw, Runnable stop) {
    this.clock = clock;
    this.warnings = warnings;
    this.redraw = redraw;
    this.stop = stop;
  }

  void post(Runnable task) {
    add(task);
    work();
  }

  /** Leaves a task to a timer's thread, so that it shares a redraw with those that follow it. */
  void postSoon(Runnable task) {
    add(task);
    workSoon();
  }

  /** Goes on without the thread that was at work, which the watchdog has left behind. */
  void takeOver(Runnable task) {
    end();
    post(task);
  }

  private synchronized void add(Runnable task) {
    if (waiting.size() >= MOST_WAITING) {
      next(); // A drawing hangs, and the newest tasks matter most.
    }
    waiting.add(task);
  }

  private void work() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!begin()) {
        return;
      }
      try {
        if (runWaiting()) {
          attempt(redraw);
        }
      } catch (Watchdog.LeftBehind e) {
        return;
      } catch (RuntimeException | Error brokenLog) {
        // The logger itself threw, so this cannot be reported.
      }
      end();
    }
    // Tasks may come faster than they are drawn, and this thread has other things to do.
    workSoon();
  }

  private synchronized void workSoon() {
    if (hasWork() && !hasTimer) {
      clock.after(PAUSE, this::onTimer);
      hasTimer = true;
    }
  }

  private void onTimer() {
    synchronized (this) {
      hasTimer = false;
    }
    work();
  }

  /** Lets the task that is running say that it has changed nothing, and needs no redraw. */
  void changedNothing() {
    taskChanged = false;
  }

  private boolean runWaiting() {
    boolean changed = false;
    for (int done = 0; done < MOST_WAITING; done++) {
      Runnable task = next();
      if (task == null) {
        break;
      }
      taskChanged = true;
      attempt(task);
      changed |= taskChanged;
    }
    return changed;
  }

  private void attempt(Runnable task) {
    try {
      task.run();
    } catch (Watchdog.LeftBehind e) {
      throw e;
    } catch (IllegalStateException displayClosed) {
      stop.run(); // What the application throws comes as a Watchdog.Failure, and never as this.
    } catch (RuntimeException | Error e) {
      warnings.warn("Cannot update the pages", e);
    }
  }

  private synchronized boolean hasWork() {
    return worker == null && !waiting.isEmpty();
  }

  private synchronized boolean begin() {
    if (!hasWork()) {
      return false;
    }
    worker = Thread.currentThread();
    return true;
  }

  private synchronized @Nullable Runnable next() {
    Iterator<Runnable> tasks = waiting.iterator();
    if (!tasks.hasNext()) {
      return null;
    }
    Runnable first = tasks.next();
    tasks.remove();
    return first;
  }

  private synchronized void end() {
    worker = null;
    notifyAll();
  }

  /** Waits a while for another thread's round to end, and then does what is left. */
  void finish(Duration patience) {
    awaitOtherWorker(System.nanoTime() + patience.toNanos());
    work();
  }

  private synchronized void awaitOtherWorker(long deadline) {
    boolean interrupted = false;
    while (worker != null
        && !worker.equals(Thread.currentThread())
        && deadline - System.nanoTime() > 0) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
