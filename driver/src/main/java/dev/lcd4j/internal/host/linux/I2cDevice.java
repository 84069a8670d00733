package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.LcdException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One open descriptor of /dev/i2c-N, which talks to one address at a time. */
final class I2cDevice implements AutoCloseable {
  private static final int I2C_SLAVE = 0x0703;

  private final Host host;
  private final SystemCalls calls;
  private final int bus;
  private final Path path;
  private final int file;
  private final Optional<Object> identity;

  I2cDevice(Host host, int bus) {
    this.host = host;
    this.bus = bus;
    path = require(host, bus);
    identity = identityOf(path);
    file = host.open(path, "i2c");
    calls = host.calls();
  }

  static boolean exists(Host host, int bus) {
    return Files.exists(host.file("/dev/i2c-" + bus));
  }

  private static Path require(Host host, int bus) {
    host.requireLinux();
    Path device = host.file("/dev/i2c-" + bus);
    if (!Files.exists(device)) {
      throw new LcdException(missing(host, bus, device));
    }
    return device;
  }

  private static String missing(Host host, int bus, Path device) {
    List<Path> others = host.list("/dev", "i2c-");
    String buses = others.stream().map(Path::toString).collect(Collectors.joining(", "));
    String absence = "there is no " + device + (others.isEmpty() ? "" : ", only " + buses);
    String passIn = "pass the device in, as with \"docker run --device /dev/i2c-" + bus + "\"";
    // A container, or a service with private devices, still sees the host's /sys.
    if (Files.exists(host.file("/sys/class/i2c-dev/i2c-" + bus))
        || (host.isContainer() && Files.exists(host.file("/sys/bus/i2c/devices/i2c-" + bus)))) {
      return "I²C is turned on, but %s. In a container, %s.".formatted(absence, passIn);
    }
    String turnOn =
        "on a Raspberry Pi run \"sudo raspi-config nonint do_i2c 0\", elsewhere \"sudo modprobe"
            + " i2c-dev\"; without hardware, use --simulate.";
    return host.isContainer()
        ? "In this container %s: %s. If I²C is turned off on the host, %s"
            .formatted(absence, passIn, turnOn)
        : "I²C is turned off, or the bus has another number: %s. To turn it on, %s"
            .formatted(absence, turnOn);
  }

  private static Optional<Object> identityOf(Path device) {
    try {
      return Optional.ofNullable(Files.readAttributes(device, BasicFileAttributes.class).fileKey());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns whether a transfer failed because the adapter is gone. Drivers differ in the error that
   * they give for that, but the kernel always removes the device's file, except in a container.
   */
  boolean wasUnplugged(int failure) {
    return failure == Errno.ENODEV
        || failure == Errno.ESHUTDOWN
        || !identity.equals(identityOf(path));
  }

  /** Chooses an address. Returns false if a kernel driver owns it. */
  boolean select(int address) {
    int result = calls.ioctl(file, I2C_SLAVE, address);
    if (result < 0 && result != Errno.EBUSY) {
      throw new LcdException(
          "Cannot use address 0x%02X on I²C bus %d: %s. Check the bus number."
              .formatted(address, bus, Errno.describe(result)));
    }
    return result >= 0;
  }

  /** Returns the sentence for an address that {@link #select} refused. */
  String ownedByKernel(int address) {
    Path client = host.file("/sys/bus/i2c/devices/%d-%04x".formatted(bus, address));
    String driver;
    try {
      driver = Files.readSymbolicLink(client.resolve("driver")).getFileName().toString();
    } catch (IOException e) {
      driver = Host.text(client.resolve("name"));
    }
    return ("%s owns address 0x%02X on I²C bus %d. If the display is there, remove that driver's"
            + " overlay (on a Raspberry Pi, a dtoverlay line in config.txt such as"
            + " hd44780-i2c-lcd) and reboot.")
        .formatted(
            driver.isEmpty() ? "A kernel driver" : "The kernel driver \"" + driver + "\"",
            address,
            bus);
  }

  /**
   * Takes an address from every other user of lcd4j until this closes, unless one has it. The lock
   * is on the device's byte of that number, so it needs no file and ends with its process.
   */
  boolean tryLock(int address) {
    int result = calls.lock(file, address);
    if (result < 0 && result != Errno.EAGAIN && result != Errno.EACCES) {
      throw new LcdException(
          "Cannot lock /dev/i2c-%d: %s. Allow this program to lock files."
              .formatted(bus, Errno.describe(result)));
    }
    return result >= 0;
  }

  /** Returns how many bytes went out, or the failure. */
  int write(byte[] bytes, int length) {
    return calls.write(file, bytes, length);
  }

  /** Returns one byte, or the failure. */
  int read(byte[] scratch) {
    int result = calls.read(file, scratch, 1);
    return result < 0 ? result : result == 0 ? Errno.EIO : scratch[0] & 0xFF;
  }

  @Override
  public void close() {
    calls.close(file);
  }
}
