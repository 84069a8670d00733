package dev.lcd4j.internal.host.linux;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds the pins of a Raspberry Pi's header that an enabled I²C, SPI, UART or I²S uses. The kernel
 * shows them as free, and claiming one breaks its interface until a reboot.
 */
public final class HeaderUses {
  private static final int HIGHEST = 27;
  private static final int DEEPEST = 8;
  private static final Map<String, String> NODES =
      Map.of("i2c", "I²C", "spi", "SPI", "serial", "the UART", "i2s", "I²S");
  private static final Pattern HEADER = Pattern.compile("brcm,bcm(2835|2711)-gpio|,rp1-gpio");
  private static final Pattern PIN_NAME = Pattern.compile("\\bgpio(\\d{1,2})\\b");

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
