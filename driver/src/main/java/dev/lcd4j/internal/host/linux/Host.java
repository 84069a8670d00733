package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The machine that this runs on: its system calls, its files and its clock. */
public final class Host {
  /** The real one. It loads no native code until a device is opened. */
  public static final Host LOCAL = new Host(null, Path.of("/"), Clock.system());

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);
  private static final Duration RETRY = Duration.ofMillis(10);

  private final Path root;
  private final Clock clock;
  private @Nullable SystemCalls calls;
  private @Nullable Error loadFailure;

  /** Makes a host whose /dev, /proc and /sys are under {@code root}; null is the real calls. */
  public Host(@Nullable SystemCalls calls, Path root, Clock clock) {
    this.calls = calls;
    this.root = root;
    this.clock = clock;
  }

  /** Throws unless this is Linux. */
  public void requireLinux() {
    String system = System.getProperty("os.name", "");
    if (this == LOCAL && !system.equals("Linux")) {
      throw new LcdException(
          ("GPIO and I²C need Linux, and this is %s. Run this on a Raspberry Pi or another Linux"
                  + " board, or use the simulator (--simulate, or MockBus in Java).")
              .formatted(system));
    }
  }

  /** Returns what the board calls itself, if it says. */
  public Optional<String> board() {
    String name = text(file("/proc/device-tree/model"));
    if (!name.isEmpty()) {
      return Optional.of(name);
    }
    // A container hides the device tree, but Raspberry Pi's kernel repeats the name here.
    Matcher model = Pattern.compile("(?m)^Model\\s*: (.+)$").matcher(text(file("/proc/cpuinfo")));
    return model.find() ? Optional.of(model.group(1)) : Optional.empty();
  }

  /** Returns whether the processor is as old as a Pi 1's. */
  public boolean isArmV6() {
    return text(file("/proc/cpuinfo")).contains("ARMv6");
  }

  /** Returns whether a name from {@link #board} is a Raspberry Pi's. */
  public static boolean isRaspberryPi(String board) {
    return board.startsWith("Raspberry Pi");
  }

  /** Returns whether this runs in a container, which has only the devices that it was given. */
  public boolean isContainer() {
    return Files.exists(file("/.dockerenv"))
        || Files.exists(file("/run/.containerenv"))
        || Files.exists(file("/run/systemd/container"))
        || Files.exists(file("/run/secrets/kubernetes.io"));
  }

  /**
   * Returns the speed that an I²C bus is set to, if the system says. A channel of a multiplexer is
   * a folder within that of its parent adapter, and runs on the parent's clock.
   */
  public OptionalInt i2cKilohertz(int bus) {
    Path adapter;
    try {
      adapter = file("/sys/bus/i2c/devices/i2c-" + bus).toRealPath();
    } catch (IOException e) {
      return OptionalInt.empty();
    }
    int hertz = 0;
    for (; adapter != null; adapter = adapter.getParent()) {
      byte[] cell = bytes(adapter.resolve("of_node/clock-frequency"));
      if (cell.length == Integer.BYTES
          && String.valueOf(adapter.getFileName()).startsWith("i2c-")) {
        hertz = Math.max(hertz, ByteBuffer.wrap(cell).getInt());
      }
    }
    return hertz > 0 ? OptionalInt.of((hertz - 1) / 1000 + 1) : OptionalInt.empty();
  }

  /** Returns the numbers of the I²C buses that have a device file, from the lowest. */
  public List<Integer> i2cBuses() {
    return list("/dev", "i2c-").stream()
        .map(device -> device.getFileName().toString().substring("i2c-".length()))
        .filter(number -> number.matches("\\d{1,3}"))
        .map(Integer::valueOf)
        .toList();
  }

  synchronized SystemCalls calls() {
    if (loadFailure != null) { // A second try would only say that the first had failed.
      throw new LcdException(cannotLoad(loadFailure), loadFailure);
    }
    if (calls == null) {
      try {
        calls = Libc.load();
      } catch (Error e) { // JNA throws a plain Error for a native library of another version.
        loadFailure = e;
        throw new LcdException(cannotLoad(e), e);
      }
    }
    return calls;
  }

  private static String cannotLoad(Error failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    if (cause instanceof ClassNotFoundException) {
      return "JNA is missing. Add net.java.dev.jna:jna to the application's dependencies.";
    }
    return ("JNA cannot unpack or load its native library (%s). Give it a folder that can be"
            + " written and is not mounted noexec, with -Djna.tmpdir=FOLDER.")
        .formatted(String.valueOf(cause.getMessage()).strip().replaceAll("\\s+", " "));
  }

  /** Opens a device that members of a group may use, and returns its descriptor. */
  int open(Path device, String group) {
    int file = calls().open(device);
    if (file == Errno.EACCES) {
      throw new LcdException(noPermission(device, group));
    }
    if (file < 0) {
      throw new LcdException(
          ("Cannot open %s: %s. In a container, pass it in with --device; in a service, allow it"
                  + " with DeviceAllow.")
              .formatted(device, Errno.describe(file)));
    }
    return file;
  }

  /** Makes one request of a GPIO chip, and returns the kernel's result. */
  int askChip(Path device, int request, ByteBuffer structure) {
    int file = open(device, "gpio");
    int result = calls().ioctl(file, request, structure);
    calls().close(file);
    return result;
  }

  /** Returns the sentence for a device that this user may not open. */
  public static String noPermission(Path device, String group) {
    return ("No permission for %s. Run \"sudo usermod -aG %s $USER\", then log in again. Where only"
            + " root may use it, a udev rule must first give it to that group.")
        .formatted(device, group);
  }

  /** Tries to take a display for a few seconds, and then says that it is in use. */
  public void awaitLock(String place, BooleanSupplier take) {
    long deadline = clock.now() + LONGEST_WAIT.toNanos();
    while (!take.getAsBoolean()) {
      if (clock.now() >= deadline) {
        throw InUseException.report(
            ("The display %s is in use: another program or Display has held it for %d seconds."
                    + " Stop or close that one first.")
                .formatted(place, LONGEST_WAIT.toSeconds()));
      }
      clock.waitFor(RETRY);
    }
  }

  void waitFor(Duration time) {
    clock.waitFor(time);
  }

  /** Returns the file for an absolute path. */
  Path file(String path) {
    return root.resolve(path.substring(1));
  }

  /** Returns a small file's content, which is empty if it is missing or hidden. */
  static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      return new byte[0];
    }
  }

  /** As {@link #bytes}, without the line end or the NUL that the kernel adds. */
  static String text(Path file) {
    return new String(bytes(file), StandardCharsets.UTF_8).trim();
  }

  /** Returns the entries of a folder that start so. */
  List<Path> list(String folder, String prefix) {
    List<Path> found = new ArrayList<>(list(file(folder)));
    found.removeIf(entry -> !entry.getFileName().toString().startsWith(prefix));
    return found;
  }

  /** Returns the entries of a folder, with number 2 before number 10; none if it is hidden. */
  static List<Path> list(Path folder) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      entries.forEach(found::add);
    } catch (IOException | DirectoryIteratorException e) {
      return List.of();
    }
    found.sort(Comparator.comparing((Path path) -> path.toString().length()).thenComparing(p -> p));
    return found;
  }
}
