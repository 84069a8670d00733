package dev.lcd4j.mock;

import dev.lcd4j.mock.internal.pictures.Recorder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls the user's listeners. They run deep inside the driver, which would take an exception for a
 * fault of the pins, so the first is kept until its thread's call has ended.
 */
final class Listeners {
  private final Consumer<Transfer> onTransfer;
  private final @Nullable Consumer<Screen> onUpdate;
  private final @Nullable Recorder recorder;

  @SuppressWarnings("ThreadLocalUsage") // It holds a value only for the length of one call.
  private final ThreadLocal<@Nullable Throwable> thrown = new ThreadLocal<>();

  private volatile @Nullable Thread stepping;

  Listeners(
      Consumer<Transfer> onTransfer,
      @Nullable Consumer<Screen> onUpdate,
      @Nullable Recorder recorder) {
    this.onTransfer = onTransfer;
    this.onUpdate = onUpdate;
    this.recorder = recorder;
  }

  void transferred(Transfer transfer) {
    tell(onTransfer, transfer);
  }

  void updated(Supplier<Screen> screen) {
    if (recorder != null) {
      tell(recorder::show, screen.get().look());
    }
    if (onUpdate != null) {
      tell(onUpdate, screen.get());
    }
  }

  private <T> void tell(Consumer<T> listener, T news) {
    try {
      listener.accept(news);
    } catch (RuntimeException | Error e) {
      if (thrown.get() == null) {
        thrown.set(e);
      }
    }
  }

  /** Steps animations. They would only log a listener's exception, so it is thrown afterwards. */
  void step(Runnable ticks) {
    Thread before = stepping;
    stepping = Thread.currentThread();
    try {
      ticks.run();
    } finally {
      stepping = before;
    }
    rethrow();
  }

  /** Throws what a listener threw on this thread, once. */
  void rethrow() {
    if (stepping == Thread.currentThread()) {
      return;
    }
    Throwable kept = thrown.get();
    thrown.remove();
    if (kept instanceof RuntimeException exception) {
      throw exception;
    } else if (kept instanceof Error error) {
      throw error;
    }
  }
}
