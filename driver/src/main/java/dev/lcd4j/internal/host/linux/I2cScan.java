package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.i2c.UnreadPort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Looks at who answers on a bus. It reads one byte from each address, and writes no data. */
public final class I2cScan {
  /** The address of controllers with I²C of their own, which a read can hang. It is never read. */
  public static final int UNREAD = UnreadPort.ADDRESS;

  private static final int FIRST = 0x08;
  private static final int LAST = 0x77;

  // Two backlight chips that cannot be read, and clock chips that hang when they are.
  private static final Set<Integer> WRITE_ONLY = Set.of(0x30, 0x69, 0x6B);

  /**
   * An address that is taken.
   *
   * @param free whether it can be tried; if not, a kernel driver or another display has it
   * @param description a sentence or two on what is there, or what else it may be
   */
  public record Occupant(int address, boolean free, String description) {}

  private I2cScan() {}

  /** Returns whether a backpack or a display can have an address. */
  public static boolean suitsADisplay(int address) {
    return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3F);
  }

  /** Returns the occupants of a backpack's addresses, or throws if the bus cannot be opened. */
  public static List<Occupant> of(Host host, int bus) {
    return scan(host, bus, false);
  }

  /** As {@link #of}, for all addresses. 0x3E gets a write without data, which changes nothing. */
  public static List<Occupant> ofAll(Host host, int bus) {
    return scan(host, bus, true);
  }

  private static List<Occupant> scan(Host host, int bus, boolean all) {
    List<Occupant> found = new ArrayList<>();
    for (int address = FIRST; address <= LAST; address++) {
      if (suitsADisplay(address) || (all && !WRITE_ONLY.contains(address))) {
        try (I2cDevice device = new I2cDevice(host, bus)) {
          look(device, address, all).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  private static Optional<Occupant> look(I2cDevice device, int address, boolean all) {
    if (!device.select(address)) {
      String other = "0x%02X belongs to a kernel driver. It is not a display.".formatted(address);
      return Optional.of(
          new Occupant(
              address, false, suitsADisplay(address) ? device.ownedByKernel(address) : other));
    } else if (!device.tryLock(address)) {
      String sentence = "0x%02X is a display that another program is using.";
      return Optional.of(new Occupant(address, false, sentence.formatted(address)));
    } else if (address == UNREAD && !all) {
      return Optional.empty();
    }
    int result = address == UNREAD ? device.write(new byte[0], 0) : device.read(new byte[1]);
    if (result == Errno.ETIMEDOUT) {
      // Each further address would take a second more.
      throw new LcdException(
          "The I²C bus is stuck. Check that SDA and SCL have pull-ups and that nothing holds one"
              + " low, and cut the power of every board on it once.");
    } else if (address == UNREAD && (result == Errno.EOPNOTSUPP || result == Errno.EINVAL)) {
      String sentence =
          "0x3E cannot be checked with this adapter. A Grove or an AQM would be there.";
      return Optional.of(new Occupant(address, true, sentence));
    }
    return result < 0 ? Optional.empty() : Optional.of(answering(address));
  }

  /** Returns what an address that answers may be. */
  public static Occupant answering(int address) {
    String backpack = "It may be a backpack, but also %s, which a write could switch.";
    String guess =
        switch (address) {
          case 0x38 -> backpack.formatted("an AHT20 sensor or a relay board");
          case 0x3C, 0x3D -> backpack.formatted("an SSD1306 OLED or a relay board");
          case UNREAD -> "It may be a Grove or AQM display, a backpack, or a relay board.";
          case 0x2D, 0x60, 0x62, 0x70 ->
              "It is not a display, but it may be the backlight's chip of one at 0x3E.";
          default ->
              suitsADisplay(address)
                  ? backpack.formatted("a relay board or another expander")
                  : "It is some other device, as no display has that address.";
        };
    return new Occupant(address, true, "0x%02X answers. %s".formatted(address, guess));
  }
}
