package dev.lcd4j.internal.host.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcd4j.bus.Clock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The kernel's GPIO and I²C devices under a folder, on a clock that jumps ahead. The numbers and
 * offsets are linux/gpio.h's. Every chip has the same 54 lines, and inputs read low.
 */
public final class FakeKernel implements SystemCalls, Clock {
  public final Host host;
  public final Map<Integer, String> holders = new TreeMap<>();

  /** What moved, a call each, such as "out 23=0 17=1". */
  public final List<String> calls = new ArrayList<>();

  /** By a device's name, "ioctl" and a request's last byte in hex, or "i2c" and an address. */
  public final Map<String, Integer> failures = new HashMap<>();

  public Runnable whileWaiting = () -> {};

  private final Path root;
  private final Map<String, String> labels = new HashMap<>();
  private final Map<Integer, String> files = new HashMap<>();
  private final Map<Integer, List<Integer>> requests = new HashMap<>();
  private final Map<Integer, Integer> addresses = new HashMap<>();
  private final Map<Integer, Integer> locks = new HashMap<>();
  private int nextFile = 3;
  private long now;

  public FakeKernel(Path root) {
    this.root = root;
    host = new Host(this, root, this);
  }

  public FakeKernel chip(String name, String label) {
    labels.put(name, label);
    return file("dev/" + name, "");
  }

  public FakeKernel file(String path, String text) {
    return file(path, text.getBytes(UTF_8));
  }

  /** Writes a property of the device tree. */
  public FakeKernel cells(String path, int... cells) {
    ByteBuffer bytes = ByteBuffer.allocate(cells.length * Integer.BYTES);
    bytes.asIntBuffer().put(cells);
    return file(path, bytes.array());
  }

  private FakeKernel file(String path, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(path).getParent());
      Files.write(root.resolve(path), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean hasOpenFiles() {
    return !files.isEmpty();
  }

  @Override
  public int open(Path device) {
    String name = device.getFileName().toString();
    if (failures.containsKey(name)) {
      return failures.get(name);
    }
    files.put(nextFile, name);
    return nextFile++;
  }

  @Override
  public void close(int file) {
    if (files.remove(file) == null) {
      throw new AssertionError("A descriptor was closed twice.");
    }
    locks.values().remove(file);
    List<Integer> lines = requests.remove(file);
    if (lines != null) {
      lines.forEach(holders::remove);
      calls.add("free " + lines);
    }
  }

  @Override
  public int ioctl(int file, int request, ByteBuffer structure) {
    Integer failure = failures.get("ioctl %02X".formatted(request & 0xFF));
    if (failure != null) {
      return failure;
    }
    return switch (request) {
      case 0x8044B401 -> describeChip(labels.get(files.get(file)), structure);
      case 0xC100B405 -> describeLine(structure);
      case 0xC250B407 -> request(structure);
      case 0xC110B40D -> configure(requests.get(file), structure, 0);
      case 0xC010B40E -> note("get", requests.get(file), structure.getLong(8), null);
      case 0xC010B40F ->
          note("set", requests.get(file), structure.getLong(8), structure.getLong(0));
      default -> Errno.EINVAL;
    };
  }

  private static int describeChip(String label, ByteBuffer info) {
    if (label == null) {
      return Errno.ENOTTY;
    }
    info.put(32, label.getBytes(UTF_8)).putInt(64, 54);
    return 0;
  }

  private int describeLine(ByteBuffer info) {
    String holder = holders.get(info.getInt(64));
    if (holder != null) {
      info.put(32, holder.getBytes(UTF_8)).putLong(72, 1);
    }
    return 0;
  }

  private int request(ByteBuffer request) {
    List<Integer> lines = new ArrayList<>();
    for (int i = 0; i < request.getInt(560); i++) {
      lines.add(request.getInt(4 * i));
    }
    if (lines.stream().anyMatch(holders::containsKey)) {
      return Errno.EBUSY;
    }
    String consumer = UTF_8.decode(request.slice(256, 32)).toString().trim();
    lines.forEach(line -> holders.put(line, consumer));
    files.put(nextFile, "lines");
    requests.put(nextFile, lines);
    request.putInt(588, nextFile++);
    calls.add("claim " + lines);
    return configure(lines, request, 288);
  }

  private int configure(List<Integer> lines, ByteBuffer config, int start) {
    int count = config.getInt(start + 8);
    for (int unused = start + 32 + 24 * count; unused < start + 272; unused++) {
      if (config.get(unused) != 0) {
        return Errno.EINVAL;
      }
    }
    long mask = config.getLong(start + 48);
    return config.getLong(start + 40) == 8
        ? note("out", lines, mask, config.getLong(start + 64) & config.getLong(start + 72))
        : note("in", lines, mask, null);
  }

  private int note(String call, List<Integer> lines, long mask, Long levels) {
    StringJoiner words = new StringJoiner(" ").add(call);
    for (int i = 0; i < lines.size(); i++) {
      if ((mask >> i & 1) != 0) {
        words.add(lines.get(i) + (levels == null ? "" : "=" + (levels >> i & 1)));
      }
    }
    calls.add(words.toString());
    return mask == 0 ? Errno.EINVAL : 0;
  }

  @Override
  public int ioctl(int file, int request, int address) {
    if (request != 0x0703) {
      return Errno.ENOTTY;
    }
    if (failureAt(address) == Errno.EBUSY) {
      return Errno.EBUSY;
    }
    addresses.put(file, address);
    return 0;
  }

  private int failureAt(int address) {
    return failures.getOrDefault("i2c %02X".formatted(address), 0);
  }

  @Override
  public int read(int file, byte[] bytes, int length) {
    bytes[0] = (byte) 0xFF;
    return transfer(file, "read", length);
  }

  @Override
  public int write(int file, byte[] bytes, int length) {
    return transfer(file, "write " + HexFormat.of().formatHex(bytes, 0, length), length);
  }

  private int transfer(int file, String call, int length) {
    int address = addresses.get(file);
    calls.add("%02X %s".formatted(address, call));
    now += 90_000L * (length + 1);
    return failureAt(address) < 0 ? failureAt(address) : length;
  }

  @Override
  public int lock(int file, int offset) {
    return locks.computeIfAbsent(offset, free -> file) == file ? 0 : Errno.EAGAIN;
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public void waitUntil(long deadline) {
    now = Math.max(now, deadline);
    whileWaiting.run();
  }
}
