package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.i2c.HostPort;
import dev.lcd4j.internal.bus.i2c.TooLongException;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A display's chip on /dev/i2c-N. It touches the host only from {@link #claim} on. */
public final class KernelI2cPort implements HostPort {
  private static final int LOWEST = 0x03;
  private static final int HIGHEST = 0x77;
  private static final int NONE = -1;

  private final Host host;
  private final int bus;
  private final int address;
  private final byte[] scratch = new byte[1];
  private @Nullable I2cDevice device;
  private boolean claimed;
  private int selected = NONE;

  public KernelI2cPort(Host host, int bus, int address) {
    requireInRange(bus, address);
    this.host = host;
    this.bus = bus;
    this.address = address;
  }

  public static void requireInRange(int bus, int address) {
    if (bus < 0) {
      throw new IllegalArgumentException(
          "An I²C bus has a number from 0, not " + bus + ". A Raspberry Pi's header has bus 1.");
    }
    if (address < LOWEST || address > HIGHEST) {
      throw new IllegalArgumentException(
          "An I²C address is from 0x03 to 0x77, not 0x%02X. Halve one that is given in eight bits."
              .formatted(address));
    }
  }

  public int bus() {
    return bus;
  }

  @Override
  public int address() {
    return address;
  }

  @Override
  public void claim() {
    open(true);
  }

  private I2cDevice open(boolean mayWait) {
    I2cDevice opened = new I2cDevice(host, bus);
    try {
      if (!opened.select(address)) {
        throw new LcdException(opened.ownedByKernel(address));
      }
      if (mayWait) {
        host.awaitLock("at " + place(address), () -> opened.tryLock(address));
      } else if (!opened.tryLock(address)) {
        throw new LcdException(
            "Another program took the display at %s while its adapter was away. Stop that one."
                .formatted(place(address)));
      }
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
    synchronized (this) {
      device = opened;
      selected = address;
      claimed = true;
    }
    return opened;
  }

  @Override
  public synchronized void release() {
    claimed = false;
    closeDevice();
  }

  private void closeDevice() {
    if (device != null) {
      device.close();
      device = null;
    }
  }

  @Override
  public OptionalInt kilohertz() {
    return host.i2cKilohertz(bus);
  }

  @Override
  public void write(byte[] bytes, int length) {
    writeTo(address, bytes, length);
  }

  @Override
  public int read() {
    return readFrom(address);
  }

  @Override
  public I2cPort at(int other) {
    requireInRange(bus, other);
    return new I2cPort() {
      @Override
      public void write(byte[] bytes, int length) {
        writeTo(other, bytes, length);
      }

      @Override
      public int read() {
        return readFrom(other);
      }

      @Override
      public I2cPort at(int third) {
        return KernelI2cPort.this.at(third);
      }
    };
  }

  private synchronized void writeTo(int chip, byte[] bytes, int length) {
    Objects.checkFromIndexSize(0, length, bytes.length);
    I2cDevice open = select(chip);
    int result = unlessUnplugged(open, open.write(bytes, length));
    boolean refused = result == Errno.EOPNOTSUPP || result == Errno.EINVAL;
    if (length == 0 && refused) {
      // Some adapters cannot send an address alone. To a backlight's chip, a register's number with
      // no value after it asks as well. The display's own absence shows at the next write.
      if (chip != address) {
        writeTo(chip, new byte[1], 1);
      }
    } else if (refused) {
      throw new LcdException(failure(chip, result), new TooLongException(length));
    } else if (result != length) {
      throw new LcdException(failure(chip, result < 0 ? result : Errno.EIO));
    }
  }

  private synchronized int readFrom(int chip) {
    I2cDevice open = select(chip);
    int result = unlessUnplugged(open, open.read(scratch));
    if (result < 0) {
      throw new LcdException(failure(chip, result));
    }
    return result;
  }

  /**
   * Returns a transfer's result. The descriptor of an adapter that was unplugged never works again,
   * and Linux cannot finish removing the adapter until it is closed.
   */
  private int unlessUnplugged(I2cDevice open, int result) {
    if (result < 0 && open.wasUnplugged(result)) {
      closeDevice();
      throw unplugged();
    }
    return result;
  }

  private LcdException unplugged() {
    return new LcdException(
        "The adapter of I²C bus "
            + bus
            + " was unplugged, or its driver was removed. Plug it in again.");
  }

  private I2cDevice select(int chip) {
    if (!claimed) {
      throw new IllegalStateException("The bus is not open.");
    } else if (device == null && !I2cDevice.exists(host, bus)) {
      throw unplugged();
    }
    I2cDevice open = device == null ? open(false) : device;
    if (chip != selected) {
      if (!open.select(chip)) {
        throw new LcdException(open.ownedByKernel(chip));
      }
      selected = chip;
    }
    return open;
  }

  private String failure(int chip, int errno) {
    String sentence =
        switch (errno) {
          case Errno.ENXIO, Errno.EREMOTEIO, Errno.EIO ->
              "Nothing answers at %s (%s). Check SDA, SCL and the module's power; \"lcd doctor\""
                  + " lists the addresses that answer.";
          case Errno.EOPNOTSUPP, Errno.EINVAL ->
              "The transfer to %s failed (%s). This adapter may speak only SMBus: use another bus.";
          default ->
              "The transfer to %s failed (%s). Check that SDA and SCL have pull-ups, and that"
                  + " nothing holds one low.";
        };
    return sentence.formatted(place(chip), Errno.describe(errno));
  }

  private String place(int chip) {
    // No formatter here: this is on the way to every first frame, and loading one is slow.
    String digits = Integer.toHexString(0x100 | chip).substring(1);
    return "address 0x" + digits.toUpperCase(Locale.ROOT) + " on I²C bus " + bus;
  }
}
