package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.mock.internal.chips.i2c.I2cChip;
import java.util.List;
import java.util.Objects;

/**
 * An I²C bus as a Pi's kernel offers it: each clock takes its time, and a transfer has a second.
 */
public final class SimulatedI2c {
  private static final int CLOCKS_PER_BYTE = 9;
  private static final long TIME_OUT = 1_000_000_000;

  private final Object lock;
  private final Cable cable;
  private final PowerSupply power;
  private final List<I2cChip> chips;
  private long period;
  private long began;
  private long cutsBefore;
  private long writes;
  private long bytes;

  SimulatedI2c(Object lock, Cable cable, PowerSupply power, List<I2cChip> chips) {
    this.lock = lock;
    this.cable = cable;
    this.power = power;
    this.chips = chips;
  }

  public void runAt(int kilohertz) {
    period = (1_000_000L + kilohertz - 1) / kilohertz;
  }

  /** Returns the nanoseconds of one clock. */
  long period() {
    return period;
  }

  public long writes() {
    return writes;
  }

  public long bytes() {
    return bytes;
  }

  I2cPort port(int address) {
    if (address < 0 || address > 0x7F) {
      throw new IllegalArgumentException("An I²C address is from 0 to 0x7F, not " + address + ".");
    }
    return new Port(address);
  }

  private final class Port implements I2cPort {
    private final int address;

    Port(int address) {
      this.address = address;
    }

    @Override
    public void write(byte[] values, int length) {
      Objects.checkFromIndexSize(0, length, values.length);
      synchronized (lock) {
        cable.beginCall();
        writes++;
        I2cChip chip = start(false);
        try {
          for (int i = 0; i < length; i++) {
            cable.checkAlive();
            run(chip.latchClock());
            bytes++;
            if (!chip.write(cable.clock.now(), values[i] & 0xFF)) {
              throw noAcknowledge();
            }
            run(CLOCKS_PER_BYTE - chip.latchClock());
          }
        } finally {
          chip.stop();
        }
      }
    }

    @Override
    public int read() {
      synchronized (lock) {
        cable.beginCall();
        int value = start(true).read();
        run(CLOCKS_PER_BYTE);
        return value;
      }
    }

    @Override
    public I2cPort at(int other) {
      return port(other);
    }

    private I2cChip start(boolean read) {
      power.catchUp();
      began = cable.clock.now();
      cutsBefore = power.cuts();
      boolean heard = power.isOn();
      run(CLOCKS_PER_BYTE);
      for (int i = 0; heard && i < chips.size(); i++) {
        if (chips.get(i).start(cable.clock.now(), address, read)) {
          run(0); // It may have hung.
          return chips.get(i);
        }
      }
      throw noAcknowledge();
    }

    /** Lets some clocks pass. A chip that lost its power meanwhile is no longer addressed. */
    private void run(int clocks) {
      long end = cable.clock.now() + clocks * period;
      boolean timedOut = end - began > TIME_OUT || (power.isOn() && isHeld());
      cable.clock.waitUntil(timedOut ? began + TIME_OUT : end);
      power.catchUp();
      if (timedOut) {
        throw new LcdException(
            "A transfer to 0x%02X on the simulated I²C bus timed out after a second."
                .formatted(address));
      } else if (power.cuts() != cutsBefore) {
        throw noAcknowledge();
      }
    }

    private LcdException noAcknowledge() {
      return new LcdException(
          "Nothing acknowledges at 0x%02X on the simulated I²C bus.".formatted(address));
    }
  }

  private boolean isHeld() {
    for (I2cChip chip : chips) {
      if (chip.holdsBus()) {
        return true;
      }
    }
    return false;
  }
}
