package dev.lcd4j.bench;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.internal.host.linux.GpioChip;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.KernelI2cPort;
import dev.lcd4j.internal.host.linux.KernelPins;
import dev.lcd4j.internal.host.linux.SystemCalls;
import dev.lcd4j.mock.Level;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stands in for the system calls under the kernel route's real adapters. */
final class StandInKernel implements SystemCalls {
  private static final int GET_LINES = 0x07;
  private static final int SET_CONFIG = 0x0D;
  private static final int GET_VALUES = 0x0E;
  private static final int SET_VALUES = 0x0F;
  private static final long OUTPUT = 8;

  private TimedLines lines;
  private int[] requested;
  private I2cPort i2c;
  private int address;
  private I2cPort selected;

  /** Returns lcd4j's pins on these lines. */
  static Gpio pins(TimedLines lines, GpioWiring wiring) {
    StandInKernel kernel = new StandInKernel();
    kernel.lines = lines;
    GpioChip chip = new GpioChip(Path.of("gpiochip0"), "pinctrl-bcm2711", TimedLines.COUNT);
    return new KernelPins(new Host(kernel, Path.of(""), Clock.system()), chip, wiring.pins());
  }

  /** Returns lcd4j's port to the mock's chip, on a bus whose speed is in sysfs under a folder. */
  static I2cPort port(MockBus mock, int address, int kilohertz, Path root) throws IOException {
    Path node = Files.createDirectories(root.resolve("sys/bus/i2c/devices/i2c-1/of_node"));
    Files.write(
        node.resolve("clock-frequency"), ByteBuffer.allocate(4).putInt(kilohertz * 1000).array());
    Files.writeString(Files.createDirectories(root.resolve("dev")).resolve("i2c-1"), "");
    StandInKernel kernel = new StandInKernel();
    kernel.i2c = mock.i2cPort();
    kernel.address = address;
    return new KernelI2cPort(new Host(kernel, root, mock.clock()), 1, address);
  }

  @Override
  public int ioctl(int file, int request, ByteBuffer structure) {
    lines.beginCall();
    switch (request & 0xFF) {
      case GET_LINES -> {
        requested = new int[structure.getInt(560)];
        for (int i = 0; i < requested.length; i++) {
          requested[i] = structure.getInt(i * Integer.BYTES);
        }
        configure(structure, 288);
      }
      case SET_CONFIG -> configure(structure, 0);
      case SET_VALUES -> drive(structure.getLong(8), structure.getLong(0), OUTPUT);
      case GET_VALUES -> structure.putLong(0, sample(structure.getLong(8)));
      default -> throw new IllegalArgumentException("ioctl " + request);
    }
    lines.endCall();
    return 0;
  }

  private void configure(ByteBuffer config, int start) {
    drive(config.getLong(start + 48), config.getLong(start + 64), config.getLong(start + 40));
  }

  private void drive(long mask, long levels, long direction) {
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Level level = (levels >> index & 1) == 0 ? Level.LOW : Level.HIGH;
      lines.drive(requested[index], direction == OUTPUT ? level : Level.FLOATING);
    }
  }

  private long sample(long mask) {
    long levels = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      levels |= lines.isHigh(requested[index]) ? 1L << index : 0;
    }
    return levels;
  }

  @Override
  public int ioctl(int file, int request, int value) {
    selected = value == address ? i2c : i2c.at(value);
    return 0;
  }

  @Override
  public int read(int file, byte[] bytes, int length) {
    bytes[0] = (byte) selected.read();
    return 1;
  }

  @Override
  public int write(int file, byte[] bytes, int length) {
    selected.write(bytes, length);
    return length;
  }

  @Override
  public int open(Path device) {
    return 0;
  }

  @Override
  public void close(int file) {}

  @Override
  public int lock(int file, int offset) {
    return 0;
  }
}
