package dev.lcd4j.doctor;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.backpack.BackpackBus;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import dev.lcd4j.internal.bus.i2c.Registers;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds which chip a backpack has, whatever state it is in. An MCP's registers are left as they
 * were, and its pins do not move.
 */
final class ExpanderCheck {
  // On every MCP and with either BANK, this register moves no pin. A PCF8574 puts these two bytes
  // on its pins; with one bit each, they cannot raise R/W and E together in any layout.
  private static final int SPARE = 0x02;
  private static final int MARK = 0x08;

  // IOCON, or with BANK=0 an interrupt mask. Only an MCP23017 has this bit of it.
  private static final int CONFIGURATION = 0x05;
  private static final int MIRROR = 0x40;

  private ExpanderCheck() {}

  static Finding run(BackpackBus bus) {
    BackpackLayout layout = bus.layout();
    I2cLink link = new I2cLink(bus.port(), OptionalInt.empty(), bus.clock());
    link.open(() -> endReadCycle(link, layout));
    try {
      Registers chip = new Registers(link);
      return judge(echoes(chip) ? Expander.PCF8574 : identify(chip), layout);
    } finally {
      link.close();
    }
  }

  /** A PCF8574 powers up in a read cycle. To an MCP, one byte is only a register's number. */
  private static void endReadCycle(I2cLink link, BackpackLayout layout) {
    if (layout.expander() == Expander.PCF8574) {
      int enable = 1 << layout.bits().getOrDefault(Signal.E, 0);
      Integer rw = layout.bits().get(Signal.RW);
      link.write(new byte[] {(byte) ~enable}, 1);
      link.write(new byte[] {(byte) ~(enable | (rw == null ? 0 : 1 << rw))}, 1);
    }
  }

  /** Spares a healthy PCF8574 the test below, which raises R/W on most boards. */
  private static boolean echoes(Registers chip) {
    return IntStream.of(0, 1)
        .allMatch(pins -> chip.get(pins) == pins && chip.port().read() == pins);
  }

  private static Expander identify(Registers chip) {
    // A PCF8574's pins then have the register's number, and a pin that is set low reads low.
    int found = chip.get(SPARE);
    chip.set(SPARE, MARK);
    if (chip.get(SPARE) != MARK) {
      return Expander.PCF8574;
    }
    chip.set(SPARE, found);

    int configuration = chip.get(CONFIGURATION);
    chip.set(CONFIGURATION, configuration | MIRROR);
    boolean twoPorts = (chip.get(CONFIGURATION) & MIRROR) != 0;
    chip.set(CONFIGURATION, configuration);
    return twoPorts ? Expander.MCP23017 : Expander.MCP23008;
  }

  private static Finding judge(Expander found, BackpackLayout layout) {
    String chip = "The backpack's chip answers as " + article(found);
    if (found == layout.expander()) {
      return Finding.pass(chip + ", as its layout has it.");
    }
    String cure =
        switch (found) {
          case PCF8574 -> "Leave out --layout, or give another of that chip's.";
          case MCP23008 -> "For Adafruit's backpack, give --layout mcp23008";
          case MCP23017 -> "For Adafruit's RGB plate, give --layout adafruit-plate";
        };
    return Finding.fault(
        "%s, but the layout %s is for %s.\n%s"
            .formatted(chip, layout, article(layout.expander()), cure));
  }

  private static String article(Expander chip) {
    return (chip == Expander.PCF8574 ? "a " : "an ") + chip;
  }
}
