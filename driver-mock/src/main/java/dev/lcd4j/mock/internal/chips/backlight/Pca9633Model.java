package dev.lcd4j.mock.internal.chips.backlight;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.mock.internal.chips.ChipModel;
import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;
import java.util.Random;

/** The PCA9633, with blue, green and red on its first three outputs. */
final class Pca9633Model extends BacklightChipModel {
  private static final int MODE1 = 0;
  private static final int MODE2 = 1;
  private static final int PWM0 = 2;
  private static final int PWM3 = 5;
  private static final int GRPPWM = 6;
  private static final int GRPFREQ = 7;
  private static final int LEDOUT = 8;
  private static final int[] AT_POWER_ON = {
    0x11, 0x05, 0, 0, 0, 0, 0xFF, 0, 0, 0xE2, 0xE4, 0xE8, 0xE0
  };

  private static final int SLEEP = 0x10;
  private static final int ALLCALL = 0x01;
  private static final int INVRT = 0x10;
  private static final int ALL_CALL_ADDRESS = 0x70;
  private static final long OSCILLATOR_START = 500_000;

  private int[] registers = AT_POWER_ON.clone();
  private int pointer;
  private int increment;
  private long woke = ChipModel.LONG_AGO;
  private Colour shown = Colour.BLACK;

  Pca9633Model(int address, Observer observer) {
    super(address, observer);
  }

  @Override
  public void reset() {
    registers = AT_POWER_ON.clone();
    pointer = 0;
    increment = 0b100;
    woke = ChipModel.LONG_AGO;
    stop();
  }

  @Override
  public void scramble(Random random) {
    for (int register = MODE1; register <= LEDOUT; register++) {
      set(ChipModel.LONG_AGO, register, random.nextInt(0x100));
    }
    stop();
  }

  @Override
  boolean answers(int called, boolean read) {
    return super.answers(called, false)
        || (called == ALL_CALL_ADDRESS && (registers[MODE1] & ALLCALL) != 0);
  }

  @Override
  boolean select(int value) {
    if ((value & 0x1F) >= registers.length) {
      return false;
    }
    pointer = value & 0x0F;
    increment = value >> 5;
    return true;
  }

  @Override
  void take(long time, int before, int value) {
    set(time, pointer, value);
    advance();
  }

  @Override
  void set(long time, int register, int value) {
    if (register != MODE1) {
      observer.check(Rule.START_UP, time, time - woke, OSCILLATOR_START);
    } else if ((registers[MODE1] & ~value & SLEEP) != 0) {
      woke = time;
    }
    registers[register] = register == MODE1 ? value & 0x1F : value;
  }

  @Override
  public int read() {
    int value = registers[pointer] | (pointer == MODE1 ? increment << 5 : 0);
    advance();
    return value;
  }

  private void advance() {
    int next = (pointer + 1) % registers.length;
    pointer =
        switch (increment) {
          case 0b100 -> next;
          case 0b101 -> pointer == PWM3 ? PWM0 : next;
          case 0b110 -> pointer == GRPFREQ ? GRPPWM : next;
          case 0b111 -> pointer == GRPFREQ ? PWM0 : next;
          default -> pointer;
        };
  }

  @Override
  public void stop() {
    shown = new Colour(output(2), output(1), output(0));
  }

  /** A group that blinks counts by its average, as one that is dimmed does. */
  private int output(int led) {
    int duty = (registers[MODE1] & SLEEP) != 0 ? 0 : registers[PWM0 + led];
    int level =
        switch ((registers[LEDOUT] >> (2 * led)) & 0b11) {
          case 0b00 -> 0;
          case 0b01 -> 0xFF;
          case 0b10 -> duty;
          default -> duty * registers[GRPPWM] / 0xFF;
        };
    return (registers[MODE2] & INVRT) != 0 ? 0xFF - level : level;
  }

  @Override
  public Colour colour() {
    return shown;
  }
}
