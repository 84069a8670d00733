package dev.lcd4j.internal.screen;

import static dev.lcd4j.internal.screen.Recovery.NO_WORK;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.screen.HealthMonitor.State;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Owns the display's lock, and decides when {@link Recovery} may use the bus.
 *
 * <p>Usually a call uses the bus under the lock, and repairs a fault before it returns. A display
 * that tolerates faults instead counts its module as away. Calls then only change the content,
 * while a timer tries to {@linkplain #reconnect reconnect}.
 */
final class Supervisor {
  // Fair, so that a busy writer cannot starve a repair or close().
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Condition reconnectEnded = lock.newCondition();
  private final Bus bus;
  private final Content content;
  private final Recovery recovery;
  private final Log log;
  private final boolean tolerant;
  private final HealthMonitor health;
  private final RepairTimer timer;
  // The thread that is using the bus without the lock, if there is one.
  private @Nullable Thread reconnecting;
  private boolean open;

  Supervisor(Bus bus, Content content, Recovery recovery, Log log, FaultPolicy policy) {
    this.bus = bus;
    this.content = content;
    this.recovery = recovery;
    this.log = log;
    tolerant = policy.tolerant();
    health = new HealthMonitor(policy.listeners(), log);
    timer = new RepairTimer(bus.clock(), policy.repairInterval(), this::repairInBackground);
  }

  void lock() {
    lock.lock();
  }

  /** Ends a call: brings the health up to date, unlocks, and only then runs other people's code. */
  void unlock() {
    if (isNestedCall()) {
      lock.unlock();
      return;
    }
    try {
      if (open && reconnecting == null && updateHealth() && tolerant) {
        startTimer();
      }
    } finally {
      lock.unlock();
    }
    if (log.hasNews() || health.hasNews()) {
      TerminalWriter.outsideTheWriter(this::tellListeners);
    }
    bus.afterCall();
  }

  /** A port that logs to this very display calls it in the middle of a transfer. */
  private boolean isNestedCall() {
    return lock.getHoldCount() > 1;
  }

  <T> T query(Supplier<T> question) {
    lock();
    try {
      return question.get();
    } finally {
      unlock();
    }
  }

  void locked(Runnable action) {
    lock();
    try {
      action.run();
    } finally {
      unlock();
    }
  }

  void requireOpen() {
    if (!open) {
      throw new IllegalStateException("The display is closed.");
    }
  }

  private void tellListeners() {
    health.deliver();
    log.deliver();
  }

  void open() {
    try {
      recovery.open(content);
    } catch (LcdException e) {
      if (!tolerant || !recovery.mayBeUnplugged(e)) {
        throw e;
      }
      log.fault("The display does not work yet, and is tried again in the background", e);
    }
    open = true;
    timer.startInterval();
  }

  /** Does some work on the bus. A fault is repaired now, or is left to the background. */
  void send(Runnable work) {
    if (!open || isAway() || isNestedCall()) {
      return; // The content keeps the change, and the next painting sends it.
    } else if (health.state() == State.MODULE_FAILED) {
      recovery.retry(content, work); // It is known to need a repair.
      return;
    }
    try {
      recovery.attempt(content, work);
    } catch (LcdException e) {
      log.fault("Repairing the display", e);
      if (!tolerant) {
        recovery.retry(content, work);
      }
    }
  }

  /** Returns whether the module has failed, and only the background may try it. */
  private boolean isAway() {
    return tolerant && health.state() == State.MODULE_FAILED;
  }

  /** Makes the next {@link #send} repair the module, unless the background is at it already. */
  void requestRepair() {
    if (!isAway()) {
      recovery.awaitPower(); // It may have come back only this moment.
      recovery.requestRestore();
    }
  }

  /** For a call that was about the backlight. Other calls succeed without it. */
  void throwIfBacklightFailed() {
    if (!isAway()) {
      recovery.backlight().throwIfFailed(!tolerant);
    }
  }

  Health health() {
    return health.health();
  }

  private boolean updateHealth() {
    return health.update(recovery.fault(), recovery.backlight().fault());
  }

  private void startTimer() {
    if (tolerant && health.state() != State.WORKING) {
      timer.startRetry();
    } else {
      timer.startInterval();
    }
  }

  private void repairInBackground() {
    try {
      locked(this::repairAndStartTimer);
    } catch (RuntimeException | Error e) { // There is no caller to throw to.
      log.fault("Cannot repair the display", e);
      log.deliver();
    }
  }

  private void repairAndStartTimer() {
    if (!open || reconnecting != null) {
      return;
    }
    try {
      recovery.requestRestore();
      if (isAway()) {
        reconnect();
      } else if (tolerant) {
        send(NO_WORK);
      } else {
        recovery.retry(content, NO_WORK);
      }
    } finally {
      if (open) {
        updateHealth();
        startTimer();
      }
    }
  }

  /** Tries the module without the lock, on a copy of the content, so that no call has to wait. */
  private void reconnect() {
    Content copy = content.copy();
    try {
      reconnecting = Thread.currentThread();
      lock.unlock();
      try {
        recovery.attempt(copy, NO_WORK);
      } finally {
        lock.lock();
        reconnecting = null;
        reconnectEnded.signalAll();
      }
      recovery.catchUp(copy, content);
    } catch (RuntimeException stillAway) {
      log.debug("The display is still away: " + stillAway.getMessage());
    }
  }

  /** Waits until the lock covers the bus again. An attempt is bounded, as each of its waits is. */
  void awaitReconnect() {
    while (reconnecting != null && !reconnecting.equals(Thread.currentThread())) {
      reconnectEnded.awaitUninterruptibly();
    }
  }

  void close() {
    open = false;
    timer.stop();
    awaitReconnect();
    try {
      recovery.closeBus();
    } catch (Exception e) {
      if (!tolerant) {
        throw e;
      }
      log.fault("The display failed as it was closed", e);
    }
  }
}
