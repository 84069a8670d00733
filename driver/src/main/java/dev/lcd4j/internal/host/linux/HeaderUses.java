package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.Signal;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the pins of a Raspberry Pi's header that an enabled I²C, SPI, UART or I²S uses. Most
 * kernels show them as free, and claiming one breaks its interface until a reboot. Raspberry Pi's
 * newer ones show them as used, but do not say by what.
 */
public final class HeaderUses {
  private static final int HIGHEST = 27;
  private static final int DEEPEST = 8;
  private static final Map<String, String> NODES =
      Map.of("i2c", "I²C", "spi", "SPI", "serial", "the UART", "i2s", "I²S");
  private static final Pattern HEADER = Pattern.compile("brcm,bcm(2835|2711)-gpio|,rp1-gpio");
  private static final Pattern PIN_NAME = Pattern.compile("\\bgpio(\\d{1,2})\\b");

  // Pulled up on the board (I²C), or driven high when idle (SPI's selects, the UART's TXD).
  private static final Set<Integer> IDLE_HIGH = Set.of(2, 3, 7, 8, 14);

  private final Host host;
  private final Map<Integer, String> uses = new TreeMap<>();
  // From the device tree: by phandle, the pins of a setting, and who has chosen that setting.
  private final Map<Integer, List<Integer>> settings = new HashMap<>();
  private final Map<Integer, String> users = new HashMap<>();

  private HeaderUses(Host host) {
    this.host = host;
  }

  /** Returns the interface of each such pin, or nothing on another board. It only reads files. */
  public static Map<Integer, String> of(Host host) {
    HeaderUses found = new HeaderUses(host);
    if (host.board().filter(Host::isRaspberryPi).isPresent()) {
      found.readDevices();
      found.readNode(host.file("/proc/device-tree"), DEEPEST);
      found.users.forEach(
          (setting, user) ->
              found.settings.getOrDefault(setting, List.of()).forEach(pin -> found.add(user, pin)));
    }
    return found.uses;
  }

  /** Returns the interface that a pin of the header usually serves, if any. */
  public static Optional<String> usualInterface(int pin) {
    return Optional.ofNullable(
        switch (pin) {
          case 2, 3 -> "I²C";
          case 7, 8, 9, 10, 11 -> "SPI";
          case 14, 15 -> "the UART";
          case 18, 19, 20, 21 -> "I²S";
          default -> null;
        });
  }

  /** Returns a warning if R/W or E is on a pin which is high while no program holds it. */
  public static Optional<String> idleHighWarning(Map<Signal, Integer> pins) {
    String risk =
        IDLE_HIGH.contains(pins.getOrDefault(Signal.RW, -1))
            ? " With R/W high, as at boot, a 5 V module can put 5 V on the Pi's pins."
            : "";
    return Stream.of(Signal.RW, Signal.E, Signal.E2)
        .filter(signal -> IDLE_HIGH.contains(pins.getOrDefault(signal, -1)))
        .map(
            signal ->
                "Move %s off GPIO %d: the Pi can hold that pin high in spite of the pull-down."
                    .formatted(signal.label(), pins.get(signal)))
        .reduce((first, second) -> first + " " + second)
        .map(moves -> moves + risk);
  }

  /**
   * Returns the sentence for a pin of the header that is held.
   *
   * @param use what the pin was wanted for
   * @param enabled what {@link #of} returned
   */
  public static String heldMessage(
      int pin, String use, String holder, Map<Integer, String> enabled) {
    Optional<String> user = Optional.ofNullable(enabled.get(pin)).or(() -> usualInterface(pin));
    if (!holder.equals(HostPins.UNNAMED) || user.isEmpty()) {
      return HostPins.heldMessage(pin, use, holder);
    }
    return "GPIO %d (%s) is held by the kernel%s for %s. Choose another pin, or turn %4$s off."
        .formatted(pin, use, enabled.containsKey(pin) ? "" : ", probably", user.get());
  }

  /** Returns the sentences for a pin that looks free, but belongs to an enabled interface. */
  public static String wouldBreakMessage(int pin, String use, String user) {
    return ("GPIO %d (%s) belongs to %s, which is turned on. Claiming the pin would break that"
            + " until a reboot. Choose another pin, or turn %3$s off.")
        .formatted(pin, use, user);
  }

  /** Returns the pins that a node of the device tree is connected to, unless the tree is hidden. */
  static Optional<List<Integer>> routedTo(Host host, Path node) {
    HeaderUses found = new HeaderUses(host);
    found.readNode(host.file("/proc/device-tree"), DEEPEST);
    if (found.settings.isEmpty() || !Files.isDirectory(node)) {
      return Optional.empty();
    }
    return Optional.of(
        cells(node.resolve("pinctrl-0")).stream()
            .flatMap(setting -> found.settings.getOrDefault(setting, List.of()).stream())
            .toList());
  }

  /** A container hides the device tree, and the firmware sets the UART's pins outside it. */
  private void readDevices() {
    if (exists("/dev/i2c-1") || exists("/sys/bus/i2c/devices/i2c-1")) {
      add("I²C", 2, 3);
    }
    if (hasSpi(0)) {
      add("SPI", 9, 10, 11);
    }
    if (hasSpi(1)) {
      add("SPI", 19, 20, 21);
    }
    // A Pi 5's serial0 is its debug connector, ttyAMA10, unless the header's UART is on.
    boolean debugConnector = exists("/dev/ttyAMA10");
    if (exists(debugConnector ? "/dev/ttyAMA0" : "/dev/serial0")) {
      add("the UART", 14, 15);
    }
    if (host.list("/sys/bus/platform/devices", "").stream()
        .anyMatch(device -> device.toString().endsWith(".i2s"))) {
      add("I²S", 18, 19, 20, 21);
    }
  }

  private boolean hasSpi(int bus) {
    return exists("/sys/class/spi_master/spi" + bus)
        || !host.list("/dev", "spidev" + bus + ".").isEmpty();
  }

  private boolean exists(String path) {
    return Files.exists(host.file(path), LinkOption.NOFOLLOW_LINKS);
  }

  private void add(String user, int... pins) {
    for (int pin : pins) {
      if (pin >= 0 && pin <= HIGHEST) {
        uses.put(pin, user);
      }
    }
  }

  private void readNode(Path node, int depth) {
    String status = Host.text(node.resolve("status"));
    if (depth == 0 || !(status.isEmpty() || status.startsWith("ok"))) {
      return;
    }
    String user = NODES.get(node.getFileName().toString().replaceFirst("@.*", ""));
    if (user != null) {
      cells(node.resolve("pinctrl-0")).forEach(setting -> users.put(setting, user));
    }
    boolean header = HEADER.matcher(Host.text(node.resolve("compatible"))).find();
    for (Path child : children(node)) {
      if (header) {
        cells(child.resolve("phandle")).forEach(setting -> settings.put(setting, pins(child)));
      } else {
        readNode(child, depth - 1);
      }
    }
  }

  /** A setting lists numbers or names, itself or in its children. */
  private static List<Integer> pins(Path setting) {
    List<Path> nodes = new ArrayList<>(children(setting));
    nodes.add(setting);
    List<Integer> pins = new ArrayList<>();
    for (Path node : nodes) {
      pins.addAll(cells(node.resolve("brcm,pins")));
      PIN_NAME
          .matcher(Host.text(node.resolve("pins")))
          .results()
          .forEach(name -> pins.add(Integer.valueOf(name.group(1))));
    }
    return pins;
  }

  private static List<Path> children(Path node) {
    return Host.list(node).stream().filter(Files::isDirectory).toList();
  }

  private static List<Integer> cells(Path property) {
    List<Integer> cells = new ArrayList<>();
    for (IntBuffer all = ByteBuffer.wrap(Host.bytes(property)).asIntBuffer();
        all.hasRemaining(); ) {
      cells.add(all.get());
    }
    return cells;
  }
}
