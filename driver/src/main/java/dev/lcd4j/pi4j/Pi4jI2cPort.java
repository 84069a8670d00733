package dev.lcd4j.pi4j;

import com.pi4j.io.i2c.I2C;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import java.util.function.IntSupplier;

/** A backpack's port over Pi4J's I²C device, where one write is one transfer. */
record Pi4jI2cPort(I2C device) implements I2cPort {
  @Override
  public void write(byte[] bytes, int length) {
    int written = transfer(() -> device.write(bytes, 0, length));
    if (written < 0 || (written > 0 && written < length)) { // Some providers return 0 for success.
      throw new LcdException(
          noAnswer("it took " + Math.max(0, written) + " of " + length + " bytes"));
    }
  }

  @Override
  public int read() {
    int value = transfer(device::read);
    if (value < 0) {
      throw new LcdException(noAnswer("the read failed"));
    }
    return value & 0xFF;
  }

  private int transfer(IntSupplier transfer) {
    try {
      return transfer.getAsInt();
    } catch (RuntimeException e) {
      throw new LcdException(noAnswer(Causes.root(e)), e);
    }
  }

  private String noAnswer(String reason) {
    return ("Nothing answers at address 0x%02X on I²C bus %d (%s). Check SDA, SCL and the"
            + " backpack's power; \"lcd doctor\" lists the addresses that answer.")
        .formatted(device.device(), device.bus(), reason);
  }
}
