package dev.lcd4j.mock.circuit;

import dev.lcd4j.bus.Clock;

/** Time that jumps ahead instead of passing, so that tests are exact and never sleep. */
public final class VirtualClock implements Clock {
  private long now;

  @Override
  public long now() {
    return now;
  }

  @Override
  public void waitUntil(long deadline) {
    now = Math.max(now, deadline);
  }
}
