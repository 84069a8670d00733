package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.WrongChipException;
import dev.lcd4j.internal.bus.i2c.Registers;
import java.util.Optional;

/**
 * Finds which chip a backpack has, whatever its state and its layout.
 *
 * <p>A write of one byte sets a PCF8574's pins, but only chooses a register of an MCP. So single
 * bytes come first, and a register is written only when they have ruled a PCF8574 out. No pin of an
 * MCP moves, and a PCF8574 keeps E low and its backlight as it was.
 */
public final class ChipProbe {
  // In every named layout of a PCF8574, bit 0 is RS or D4, and R/W is on bit 1 or bit 5. A byte
  // with bit 5 set is not the number of any register of an MCP.
  private static final int HARMLESS = 0x01;
  private static final int EITHER_RW = 0x22;
  private static final int NO_REGISTER = 0x20;
  private static final int USUAL_BACKLIGHT = 0x08;
  private static final int GPIO_REGISTERS = 0x19;
  private static final int ALL_HIGH = 0xFF;

  // Two registers that move no pin. 08 can be written only on an MCP23017 with BANK=0; on any other
  // MCP, 01 is IPOL. If the chip is a PCF8574 after all, neither number raises E or R/W.
  private static final int INTERRUPT_CONTROL = 0x08;
  private static final int POLARITY = 0x01;

  // IOCON, or with BANK=0 an interrupt mask. Only an MCP23017 has this bit of it.
  private static final int CONFIGURATION = 0x05;
  private static final int MIRROR = 0x40;

  private final Registers chip;

  private ChipProbe(I2cPort port) {
    chip = new Registers(port);
  }

  /** Returns the chip, or nothing if it answers as none of the three. */
  public static Optional<Expander> identify(I2cPort port) {
    return new ChipProbe(port).isPcf8574() ? Optional.of(Expander.PCF8574) : identifyMcp(port);
  }

  /** As {@link #identify}, for a chip that does not give back what it is sent. */
  static Optional<Expander> identifyMcp(I2cPort port) {
    ChipProbe probe = new ChipProbe(port);
    if (!probe.holdsAValue(INTERRUPT_CONTROL) && !probe.holdsAValue(POLARITY)) {
      return Optional.empty();
    }
    return Optional.of(probe.hasTwoPorts() ? Expander.MCP23017 : Expander.MCP23008);
  }

  private boolean isPcf8574() {
    int found = chip.port().read();
    for (int again = 0; again < 2; again++) {
      if (chip.port().read() != found) {
        return false; // An MCP goes on to its next register, unless it was told to stay.
      }
    }
    if ((found & EITHER_RW) == EITHER_RW && found != ALL_HIGH) {
      return chip.get(ALL_HIGH) == found; // The lows are the module's, in a read cycle.
    }
    // On the usual board the backlight's bit reads low even while it is high.
    int pins = Pcf8574Port.isUsualBoardDark(found) ? found : found | USUAL_BACKLIGHT;
    int first = chip.get(pins);
    if (differ(first, found)) {
      return false;
    } else if ((first & USUAL_BACKLIGHT) != 0) {
      pins = found;
    }
    // An MCP could give back both its GPIO register's number and that of the one before.
    boolean doubtful = (pins & ~GPIO_REGISTERS) == 0;
    boolean follows = echoes(pins ^ HARMLESS) && (!doubtful || echoes(pins | NO_REGISTER));
    chip.pointAt(pins);
    return follows;
  }

  private boolean echoes(int pins) {
    return !differ(chip.get(pins), pins) && !differ(chip.port().read(), pins);
  }

  private static boolean differ(int some, int others) {
    return ((some ^ others) & ~USUAL_BACKLIGHT) != 0;
  }

  private boolean holdsAValue(int register) {
    int found = chip.get(register);
    int mark = found == 0 ? HARMLESS : 0;
    chip.set(register, mark);
    boolean holds = chip.get(register) == mark;
    if (holds) {
      chip.set(register, found);
    }
    return holds;
  }

  private boolean hasTwoPorts() {
    int configuration = chip.get(CONFIGURATION);
    chip.set(CONFIGURATION, configuration | MIRROR);
    boolean kept = (chip.get(CONFIGURATION) & MIRROR) != 0;
    chip.set(CONFIGURATION, configuration);
    return kept;
  }

  /** Returns the refusal of a chip that is not the layout's. It names the layout to give. */
  public static LcdException mismatch(Optional<Expander> found, BackpackLayout layout) {
    String cure =
        found
            .map(ChipProbe::cure)
            .orElse("Check the address; \"lcd setup\" lists the ones that answer.");
    return WrongChipException.report(
        "The chip at the backpack's address does not answer as %s%s. %s"
            .formatted(
                withArticle(layout.expander()),
                found.map(chip -> ", but as " + withArticle(chip)).orElse(""),
                cure));
  }

  private static String cure(Expander found) {
    return switch (found) {
      case PCF8574 ->
          "Leave out --layout: most backpacks with that chip have the usual one, ywrobot.";
      case MCP23008 ->
          "For Adafruit's backpack, give --layout mcp23008 (in Java, BackpackLayout.MCP23008).";
      case MCP23017 ->
          "For Adafruit's RGB LCD plate, give --layout adafruit-plate (in Java,"
              + " BackpackLayout.ADAFRUIT_PLATE).";
    };
  }

  /** Returns a chip's name as it stands in a sentence. */
  public static String withArticle(Expander chip) {
    return (chip == Expander.PCF8574 ? "a " : "an ") + chip;
  }
}
