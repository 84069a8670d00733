package dev.lcd4j.mock.internal.chips.backlight;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;
import java.util.Arrays;
import java.util.Random;

/** The SN3193, as working drivers use it, with one LED on its first output. */
final class Sn3193Model extends BacklightChipModel {
  private static final int SHUTDOWN = 0x00;
  private static final int MODE = 0x02;
  private static final int PWM = 0x04;
  private static final int UPDATE = 0x07;
  private static final int OUTPUTS = 0x1D;
  private static final int RESET = 0x2F;

  private static final int ENABLED = 0x20;
  private static final int SHUT_DOWN = 0x01;
  private static final int BREATHING = 0x20;

  private final int[] registers = new int[OUTPUTS + 1];
  private int latched;

  Sn3193Model(int address, Observer observer) {
    super(address, observer);
  }

  @Override
  public void reset() {
    Arrays.fill(registers, 0);
    registers[SHUTDOWN] = SHUT_DOWN;
    latched = 0;
  }

  @Override
  public void scramble(Random random) {
    Arrays.setAll(registers, register -> random.nextInt(0x100));
    latched = random.nextInt(0x100);
  }

  @Override
  void set(long time, int register, int value) {
    if (register == RESET) {
      reset();
    } else if (register == UPDATE) {
      latched = (registers[OUTPUTS] & 1) * registers[PWM];
    } else if (register < registers.length) {
      registers[register] = value;
    } else {
      observer.broken(Rule.FORBIDDEN, time);
    }
  }

  /** An output that is left to breathe counts as dark. */
  @Override
  public Colour colour() {
    boolean running = (registers[SHUTDOWN] & (ENABLED | SHUT_DOWN)) == ENABLED;
    int level = running && (registers[MODE] & BREATHING) == 0 ? latched : 0;
    return new Colour(level, level, level);
  }

  @Override
  public boolean hasColours() {
    return false;
  }
}
