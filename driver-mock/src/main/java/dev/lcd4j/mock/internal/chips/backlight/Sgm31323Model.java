package dev.lcd4j.mock.internal.chips.backlight;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.mock.internal.chips.ChipModel;
import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;
import java.util.Arrays;
import java.util.Random;

/** The SGM31323, as working drivers use it, with red, green and blue on its three channels. */
final class Sgm31323Model extends BacklightChipModel {
  private static final int CONTROL = 0;
  private static final int CHANNELS = 4;
  private static final int CURRENT = 6;
  private static final int RESET = 0b111;
  private static final int ALWAYS_ON = 0b01;
  private static final int HIGHEST_CURRENT = 191;
  private static final long RESET_TIME = 200_000;

  private final int[] registers = new int[10];
  private long wasReset = ChipModel.LONG_AGO;

  Sgm31323Model(int address, Observer observer) {
    super(address, observer);
  }

  @Override
  public void reset() {
    Arrays.fill(registers, 0);
    wasReset = ChipModel.LONG_AGO;
  }

  @Override
  public void scramble(Random random) {
    Arrays.setAll(registers, register -> random.nextInt(0x100));
  }

  @Override
  void set(long time, int register, int value) {
    if (observer.check(Rule.WRITE_WHILE_BUSY, time, time - wasReset, RESET_TIME)) {
      return;
    }
    if (register >= registers.length) {
      observer.broken(Rule.FORBIDDEN, time);
    } else if (register == CONTROL && (value & RESET) == RESET) {
      reset();
      wasReset = time;
    } else {
      registers[register] = value;
    }
  }

  /**
   * A current of zero still glows, and one beyond the 192 steps is no brighter than the last. A
   * channel that is left to a timer counts as dark.
   */
  private int level(int channel) {
    boolean on = ((registers[CHANNELS] >> (2 * channel)) & 0b11) == ALWAYS_ON;
    int current = Math.min(registers[CURRENT + channel], HIGHEST_CURRENT);
    return on ? Math.max(1, (current * 4 + 2) / 3) : 0;
  }

  @Override
  public Colour colour() {
    return new Colour(level(0), level(1), level(2));
  }
}
