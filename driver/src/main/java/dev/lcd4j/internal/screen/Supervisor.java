package dev.lcd4j.internal.screen;

import static dev.lcd4j.internal.screen.Recovery.NO_WORK;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.screen.HealthMonitor.State;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may use the bus: one call at a time under the lock, or the background while a
 * tolerant display's module is away.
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

  /** Locks, and returns whether the display is open. Either way, {@link #unlock} must follow. */
  boolean lock() {
    lock.lock();
    return open;
  }

  /** Other people's code, the log and the listeners, runs only once the lock is free. */
  void unlock() {
    boolean outermost = lock.getHoldCount() == 1;
    try {
      if (outermost && open && reconnecting == null && updateHealth() && tolerant) {
        startTimer();
      }
    } finally {
      lock.unlock();
    }
    if (outermost) {
      if (log.hasNews() || health.hasNews()) {
        TerminalWriter.outsideTheWriter(this::tellListeners);
      }
      bus.afterCall();
    }
  }

  private void tellListeners() {
    health.deliver();
    log.deliver();
  }

  void start() {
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
    // A port that logs to this display calls in mid-transfer. That change shows with the next.
    if (lock.getHoldCount() > 1 || isAway()) {
      return;
    }
    if (health.state() != State.MODULE_FAILED) {
      try {
        recovery.attempt(content, work);
        return;
      } catch (LcdException e) {
        log.fault("Repairing the display", e);
        if (tolerant) {
          return;
        }
      }
    }
    recovery.retry(content, work);
  }

  /** Returns whether the module has failed, and only the background may try it. */
  boolean isAway() {
    return tolerant && health.state() == State.MODULE_FAILED;
  }

  boolean isTolerant() {
    return tolerant;
  }

  Health health() {
    return health.health();
  }

  private boolean updateHealth() {
    return health.update(recovery.fault(), recovery.backlightFault());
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
      try {
        if (lock() && reconnecting == null) {
          repairAndStartTimer();
        }
      } finally {
        unlock();
      }
    } catch (RuntimeException | Error e) { // There is no caller to throw to.
      log.fault("Cannot repair the display", e);
      log.deliver();
    }
  }

  private void repairAndStartTimer() {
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

  /** Tries the module with a copy of the content, so that no call has to wait for the lock. */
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
