package dev.lcd4j.pages;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.frame.Frame;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the application's actions and setters away from the screen, and knows how they went. */
final class Actions {
  private static final int MOST_RUNNING = 16;
  private static final Duration FAILURE_TIME = Duration.ofSeconds(8);

  // A quick action is waited for, so that Busy does not flash up. On a simulated clock the wait is
  // longer, so that a test can assert on the result even on a busy machine.
  private static final int REAL_PATIENCE_MILLIS = 3;
  private static final int SIMULATED_PATIENCE_MILLIS = 1000;

  // An action that has been asleep or waiting for this long is taken to be a slow one.
  private static final int LONGEST_PAUSE_MILLIS = 20;

  private final int patience;
  private final Executor executor;
  private final WorkQueue queue;
  private final Warnings warnings;
  private final BiConsumer<Consumer<Frame>, Duration> notice;
  private final Set<Item> running = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Item> done = Collections.newSetFromMap(new IdentityHashMap<>());

  Actions(
      Clock clock,
      @Nullable Executor executor,
      WorkQueue queue,
      Warnings warnings,
      BiConsumer<Consumer<Frame>, Duration> notice) {
    patience = clock.equals(Clock.system()) ? REAL_PATIENCE_MILLIS : SIMULATED_PATIENCE_MILLIS;
    this.executor = executor == null ? this::onOwnThread : executor;
    this.queue = queue;
    this.warnings = warnings;
    this.notice = notice;
  }

  void start(Item item, Runnable action, String failed) {
    try {
      if (running.size() >= MOST_RUNNING) {
        throw new RejectedExecutionException("Too many actions are still running.");
      }
      running.add(item);
      executor.execute(() -> run(item, action, failed));
    } catch (RuntimeException e) {
      report(item, e, failed);
    }
  }

  private void run(Item item, Runnable action, String failed) {
    try {
      action.run();
    } catch (Exception | Error e) {
      queue.post(() -> report(item, e, failed));
      return;
    }
    queue.post(
        () -> {
          running.remove(item);
          done.add(item);
        });
  }

  void report(Item item, Throwable failure, String failed) {
    running.remove(item);
    // That is how a setter refuses a value, which is no fault of the application.
    if (!(failure instanceof IllegalArgumentException)) {
      warnings.warn("The menu's item \"" + item.label() + "\" failed", failure);
    }
    String reason = failure.getMessage();
    notice.accept(new TextNotice(reason == null ? failed : failed + ":\n" + reason), FAILURE_TIME);
  }

  boolean isRunning(Item item) {
    return running.contains(item);
  }

  boolean isDone(Item item) {
    return done.contains(item);
  }

  void forgetDone() {
    done.clear();
  }

  private void onOwnThread(Runnable action) {
    Thread thread = new Thread(action, "lcd4j-menu-action");
    thread.setDaemon(true);
    thread.start();
    try {
      int paused = 0;
      for (int waited = 0; waited < patience && paused < LONGEST_PAUSE_MILLIS; waited++) {
        thread.join(1);
        if (!thread.isAlive()) {
          return;
        }
        paused = thread.getState() == Thread.State.RUNNABLE ? 0 : paused + 1;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
