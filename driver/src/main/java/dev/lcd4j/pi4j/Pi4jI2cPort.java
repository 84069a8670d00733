package dev.lcd4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.Causes;
import dev.lcd4j.internal.bus.i2c.HostPort;
import dev.lcd4j.internal.bus.i2c.TooLongException;
import dev.lcd4j.internal.host.linux.Host;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;

/**
 * A port over Pi4J's I²C device, where one write is one transfer.
 *
 * @param neighbour whether this is another chip than the one that the application gave
 */
record Pi4jI2cPort(I2C device, boolean neighbour) implements HostPort {
  // Providers pass on EINVAL and EOPNOTSUPP only as words.
  private static final Pattern REFUSAL =
      Pattern.compile("Invalid argument|EINVAL|Operation not supported|EOPNOTSUPP");

  @Override
  public int address() {
    return device.device();
  }

  @Override
  public OptionalInt kilohertz() {
    return Host.LOCAL.i2cKilohertz(device.bus());
  }

  @Override
  public void write(byte[] bytes, int length) {
    Objects.checkFromIndexSize(0, length, bytes.length);
    // linuxfs drops an empty write, so every backlight chip would seem to be there. A register's
    // number
    // with no value after it asks as well, and changes nothing in one.
    // Otherwise a copy, as some versions of the ffm provider send the whole array.
    byte[] exact = length == 0 && neighbour ? new byte[1] : Arrays.copyOf(bytes, length);
    int written = transfer(() -> device.write(exact, 0, exact.length), length);
    if (written < 0 || (written > 0 && written < length)) { // Some providers return 0 for success.
      throw new LcdException(
          noAnswer("it took " + Math.max(0, written) + " of " + length + " bytes"));
    }
  }

  // The ffm provider's read() is signed, so its FF cannot be told from a failure.
  @Override
  public int read() {
    byte[] value = new byte[1];
    if (transfer(() -> device.read(value, 0, 1), 1) < 1) {
      throw new LcdException(noAnswer("the read failed"));
    }
    return value[0] & 0xFF;
  }

  @Override
  public I2cPort at(int address) {
    if (address == device.device()) {
      return this;
    }
    try {
      return new Pi4jI2cPort(findOrCreate(device.provider().context(), address), true);
    } catch (RuntimeException e) {
      throw new LcdException(
          "Pi4J cannot reach address 0x%02X on I²C bus %d: %s. Check that nothing else uses it."
              .formatted(address, device.bus(), Causes.root(e)),
          e);
    }
  }

  // Pi4J 4 refuses a second device for one address.
  private I2C findOrCreate(Context context, int address) {
    for (I2C known : context.registry().allByType(I2C.class).values()) {
      if (known.bus() == device.bus() && known.device() == address) {
        return known;
      }
    }
    return context.create(
        I2C.newConfigBuilder(context)
            .id("lcd4j-i2c-" + device.bus() + "-" + address)
            .provider(device.provider().id())
            .bus(device.bus())
            .device(address)
            .build());
  }

  private int transfer(IntSupplier transfer, int length) {
    try {
      return transfer.getAsInt();
    } catch (UnsupportedOperationException e) {
      throw new LcdException(
          "This Pi4J device cannot make plain I²C transfers. Create it without the SMBUS"
              + " implementation, or give the wiring the bus and the address instead.",
          e);
    } catch (RuntimeException e) {
      String reason = Causes.root(e);
      if (length > 2 && REFUSAL.matcher(reason).find()) {
        throw new LcdException(noAnswer(reason), new TooLongException(length));
      }
      throw new LcdException(noAnswer(reason), e);
    }
  }

  private String noAnswer(String reason) {
    return ("Nothing answers at address 0x%02X on I²C bus %d (%s). Check SDA, SCL and the"
            + " module's power; \"lcd doctor\" lists the addresses that answer.")
        .formatted(device.device(), device.bus(), reason);
  }
}
