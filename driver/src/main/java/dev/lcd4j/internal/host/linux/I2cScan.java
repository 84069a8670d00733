package dev.lcd4j.internal.host.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Looks at the addresses that a backpack can have. It writes to none of them. */
public final class I2cScan {
  /** The address of controllers with I²C of their own, which a read can hang. It is never read. */
  public static final int UNREAD = 0x3E;

  /**
   * An address that is taken.
   *
   * @param free whether it answered a read; if not, a kernel driver or another display has it
   * @param description a sentence or two on what is there, or what else it may be
   */
  public record Occupant(int address, boolean free, String description) {}

  private I2cScan() {}

  /** Returns the occupants of a bus, or throws if it cannot be opened. */
  public static List<Occupant> of(Host host, int bus) {
    List<Occupant> found = new ArrayList<>();
    int[] addresses =
        IntStream.concat(IntStream.rangeClosed(0x20, 0x27), IntStream.rangeClosed(0x38, 0x3F))
            .toArray();
    for (int address : addresses) {
      try (I2cDevice device = new I2cDevice(host, bus)) {
        if (!device.select(address)) {
          found.add(new Occupant(address, false, device.ownedByKernel(address)));
        } else if (!device.tryLock(address)) {
          String sentence = "0x%02X is a display that another program is using.";
          found.add(new Occupant(address, false, sentence.formatted(address)));
        } else if (address != UNREAD && device.read(new byte[1]) >= 0) {
          String sentence = "0x%02X answers. It may be a backpack, but also %s.";
          found.add(new Occupant(address, true, sentence.formatted(address, others(address))));
        }
      }
    }
    return found;
  }

  private static String others(int address) {
    return switch (address) {
      case 0x38 -> "an AHT20 sensor or a relay board, which a write could switch";
      case 0x3C, 0x3D -> "an SSD1306 OLED or a relay board, which a write could switch";
      default -> "a relay board or another expander, which a write could switch";
    };
  }
}
