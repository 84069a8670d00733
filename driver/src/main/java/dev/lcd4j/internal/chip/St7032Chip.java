package dev.lcd4j.internal.chip;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.Supply;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** An ST7032: an HD44780 behind I²C of its own, with a second table that sets its drive voltage. */
final class St7032Chip extends Hd44780Chip {
  private static final int SECOND_TABLE = 0x01;
  private static final int BIAS_AND_OSCILLATOR = 0x14;
  private static final int BOOSTER_AND_CONTRAST_HIGH = 0x50;
  private static final int BOOSTER = 0x04;
  private static final int FOLLOWER_ON_TIMES_TWO = 0x6C;
  private static final int CONTRAST_LOW = 0x70;
  private static final Duration FOLLOWER_START = Duration.ofMillis(200);

  // Both give the screen 4.5 V.
  private static final int CONTRAST_ON_THREE_VOLTS = 32;
  private static final int CONTRAST_ON_FIVE_VOLTS = 9;

  // The booster doubles the supply, and may not be given more than 3.5 V.
  private final boolean boosted;

  St7032Chip(ModuleSpec module, Bus bus, int kilohertz) {
    // Clear takes a little over an HD44780's 410 cycles, so it is timed as a slower one.
    super(module, bus, slowed(kilohertz, 34.0 / 35));
    boosted = module.supply() == Supply.THREE_VOLTS;
  }

  @Override
  public void start(Modes modes) {
    takeOverAndClear(modes);
  }

  @Override
  public void resynchronise(Modes modes) {
    bus.restart();
    send(functionSet(), SETTLING);
    send(functionSet() | SECOND_TABLE);
    send(BIAS_AND_OSCILLATOR);
    sendContrast(modes);
    send(FOLLOWER_ON_TIMES_TWO, FOLLOWER_START);
    send(functionSet());
    writeFromHome();
  }

  @Override
  public void apply(Modes wanted, @Nullable Modes sent) {
    if (sent != null && !sent.contrast().equals(wanted.contrast())) {
      send(functionSet() | SECOND_TABLE);
      sendContrast(wanted);
      send(functionSet()); // The second table hides Set CGRAM Address.
    }
    super.apply(wanted, sent);
  }

  private void sendContrast(Modes modes) {
    int contrast =
        modes.contrast().orElse(boosted ? CONTRAST_ON_THREE_VOLTS : CONTRAST_ON_FIVE_VOLTS);
    send(CONTRAST_LOW | (contrast & 0xF));
    send(BOOSTER_AND_CONTRAST_HIGH | (boosted ? BOOSTER : 0) | contrast >> 4);
  }
}
