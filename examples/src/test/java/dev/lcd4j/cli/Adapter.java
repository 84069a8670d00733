package dev.lcd4j.cli;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.SystemCalls;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;

/** The kernel's /dev/i2c-1, with simulated chips behind it. As on a Pi, each call has a cost. */
public final class Adapter implements SystemCalls {
  private static final int EAGAIN = -11;
  private static final int EINVAL = -22;
  private static final int EREMOTEIO = -121;
  private static final Duration CALL = Duration.ofNanos(80_000);

  public final Host host;
  public final Map<Integer, I2cPort> chips = new HashMap<>();

  /** The addresses that were sent any data. */
  public final Set<Integer> written = new HashSet<>();

  public final Set<Integer> read = new HashSet<>();
  public boolean lockedByAnother;
  public int shortestWrite;
  public int longestWrite = 8192;

  private final Clock clock;
  private final Map<Integer, Integer> selected = new HashMap<>();
  private final Set<Integer> dead = new HashSet<>();
  private final Path device;
  private int files;
  private int unplugError;

  /** Puts a mock's chip at an address. Its backlight's chip, if any, keeps its own. */
  public Adapter(Path root, MockBus module, int address) {
    clock = module.clock();
    host = new Host(this, root, clock);
    chips.put(address, module.i2cPort());
    for (int other : new int[] {0x30, 0x60, 0x62, 0x6B}) {
      chips.put(other, module.i2cPort().at(other));
    }
    device = root.resolve("dev/i2c-1");
    plugIn();
  }

  public void plugIn() {
    try {
      Files.createDirectories(device.getParent());
      Files.writeString(device, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Pulls a USB adapter out. The descriptors that are open give this error from now on. */
  public void unplug(int error, boolean keepsItsFile) throws IOException {
    dead.addAll(selected.keySet());
    unplugError = error;
    if (!keepsItsFile) {
      Files.move(device, device.resolveSibling("gone" + files));
    }
  }

  public boolean isInUse() {
    return !selected.isEmpty();
  }

  @Override
  public int open(Path device) {
    selected.put(++files, 0);
    return files;
  }

  @Override
  public void close(int file) {
    selected.remove(file);
  }

  @Override
  public int ioctl(int file, int request, int address) {
    selected.put(file, address);
    return 0;
  }

  @Override
  public int ioctl(int file, int request, ByteBuffer structure) {
    return EINVAL;
  }

  @Override
  public int read(int file, byte[] bytes, int length) {
    read.add(selected.get(file));
    return transfer(
        file,
        () -> {
          bytes[0] = (byte) chips.get(selected.get(file)).read();
          return 1;
        });
  }

  @Override
  public int write(int file, byte[] bytes, int length) {
    if (length < shortestWrite || length > longestWrite) {
      return EINVAL;
    }
    if (length > 0) {
      written.add(selected.get(file));
    }
    return transfer(
        file,
        () -> {
          chips.get(selected.get(file)).write(bytes, length);
          return length;
        });
  }

  private int transfer(int file, IntSupplier transfer) {
    clock.waitFor(CALL);
    if (dead.contains(file)) {
      return unplugError;
    }
    try {
      return chips.containsKey(selected.get(file)) ? transfer.getAsInt() : EREMOTEIO;
    } catch (LcdException e) {
      return EREMOTEIO;
    }
  }

  @Override
  public int lock(int file, int offset) {
    return lockedByAnother ? EAGAIN : 0;
  }
}
