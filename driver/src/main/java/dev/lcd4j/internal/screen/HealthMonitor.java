package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.LcdException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The display's health as the last call left it, and the listeners who are told of changes. */
final class HealthMonitor {
  private static final int MOST_WAITING = 16;

  enum State {
    WORKING,
    BACKLIGHT_FAILED,
    MODULE_FAILED
  }

  private final List<Consumer<Health>> listeners;
  private final Log log;
  private final Queue<Health> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final AtomicBoolean telling = new AtomicBoolean();
  private State state = State.WORKING;
  private volatile Health health = new Health(Optional.empty(), Instant.now());

  HealthMonitor(List<Consumer<Health>> listeners, Log log) {
    this.listeners = listeners;
    this.log = log;
  }

  State state() {
    return state;
  }

  Health health() {
    return health;
  }

  /** Takes the present faults, under the display's lock. Returns whether the state changed. */
  boolean update(@Nullable LcdException module, @Nullable LcdException backlight) {
    State before = state;
    state =
        module != null
            ? State.MODULE_FAILED
            : backlight != null ? State.BACKLIGHT_FAILED : State.WORKING;
    if (state == State.WORKING && before == State.WORKING) {
      return false;
    }
    Optional<LcdException> fault = Optional.ofNullable(module != null ? module : backlight);
    health = new Health(fault, state == before ? health.since() : Instant.now());
    if (state == before) {
      return false;
    }
    if (backlight != null && module == null) {
      log.fault("The display shows its text, but has a fault", backlight);
    }
    while (!listeners.isEmpty() && !waiting.offer(health)) {
      waiting.poll(); // A listener is stuck, so the oldest change is dropped.
    }
    return true;
  }

  boolean hasNews() {
    return !waiting.isEmpty() && !telling.get();
  }

  /** Tells the listeners, in order and on one thread at a time. The display must not be locked. */
  void deliver() {
    // A listener that draws on a failing display may cause one change after another.
    for (int told = 0; told < 2 * MOST_WAITING && hasNews(); told++) {
      if (telling.compareAndSet(false, true)) {
        Health next = waiting.poll();
        if (next != null) {
          listeners.forEach(listener -> tell(listener, next));
        }
        telling.set(false);
      }
    }
  }

  private void tell(Consumer<Health> listener, Health news) {
    try {
      listener.accept(news);
    } catch (LcdException e) {
      log.fault("A health listener cannot draw", e);
    } catch (Exception | Error e) {
      log.bug("A health listener failed", e);
    }
  }
}
