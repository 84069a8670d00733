package example;

import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBus;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProviderBase;

/**
 * A backpack at 0x27, and a Grove RGB at 0x3E and 0x30. They have the worst of each provider: the
 * ffm one's read() is signed and its write sends the whole array, and linuxfs drops an empty write.
 */
final class Devices extends I2CProviderBase {
  final Glass glass = new Glass();
  final byte[] lightRegisters = new byte[16];
  private byte pins = (byte) 0xFF;

  Devices() {
    id = "test-i2c";
    name = id;
  }

  @Override
  public I2C create(I2CConfig config) {
    I2C device = new Device(config);
    context.registry().add(device);
    return device;
  }

  private final class Device extends I2CBase<I2CBus> {
    Device(I2CConfig config) {
      super(Devices.this, config, null);
    }

    @Override
    public int write(byte[] bytes, int offset, int length) {
      if (device() == 0x27) {
        for (byte value : bytes) {
          pins = value;
          glass.set(value);
        }
      } else if (device() == 0x30 && bytes.length == 2) {
        lightRegisters[bytes[0]] = bytes[1];
      } else if (device() != 0x30 && device() != 0x3E && bytes.length > 0) {
        throw new Pi4JException("Remote I/O error");
      }
      return bytes.length;
    }

    @Override
    public int write(byte value) {
      return write(new byte[] {value}, 0, 1);
    }

    @Override
    public int read() {
      if (device() != 0x27) {
        throw new AssertionError("Only the backpack may be read.");
      }
      return pins;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      buffer[offset] = (byte) read();
      return 1;
    }

    @Override
    public int readRegister(int register) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int readRegister(int register, byte[] buffer, int offset, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int writeRegister(int register, byte value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int writeRegister(int register, byte[] bytes, int offset, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int writeRegister(byte[] register, byte[] bytes, int offset, int length) {
      throw new UnsupportedOperationException();
    }
  }
}
