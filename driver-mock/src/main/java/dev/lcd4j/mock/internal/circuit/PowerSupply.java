package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.mock.internal.chips.i2c.I2cChip;
import java.time.Duration;
import java.util.List;

/** The power that a module shares with the chips on its I²C bus. */
public final class PowerSupply {
  private static final long NEVER = Long.MAX_VALUE;

  private final Cable cable;
  private final List<I2cChip> chips;
  private boolean on;
  private long cuts;
  private long goesAt = NEVER;
  private long returnsAt = NEVER;

  PowerSupply(Cable cable, List<I2cChip> chips) {
    this.cable = cable;
    this.chips = chips;
  }

  boolean isOn() {
    return on;
  }

  /** Returns how often the power has gone. */
  long cuts() {
    return cuts;
  }

  /** Cuts the power until it is restored. */
  public void cut() {
    switchOff(cable.clock.now());
    returnsAt = NEVER;
  }

  /** Cancels any outage, and powers whatever has no power, which resets it. */
  public void restore() {
    switchOn(cable.clock.now());
  }

  /** Plans an outage, in place of any other that is planned. */
  public void plan(Duration delay, Duration length) {
    goesAt = cable.clock.now() + delay.toNanos();
    returnsAt = goesAt + length.toNanos();
  }

  /** Carries out as much of the planned outage as lies in the past. */
  public void catchUp() {
    long now = cable.clock.now();
    if (now >= goesAt) {
      switchOff(goesAt);
    }
    if (now >= returnsAt) {
      switchOn(returnsAt);
    }
  }

  private void switchOff(long time) {
    goesAt = NEVER;
    on = false;
    cuts++;
    cable.module.powerOff(time);
  }

  private void switchOn(long time) {
    goesAt = NEVER;
    returnsAt = NEVER;
    if (!on) {
      on = true;
      chips.forEach(I2cChip::reset); // First, as the module does not see an expander's pins rise.
    }
    if (!cable.module.isPowered()) {
      cable.module.powerOn(time);
    }
  }
}
