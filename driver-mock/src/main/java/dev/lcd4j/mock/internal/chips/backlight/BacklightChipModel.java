package dev.lcd4j.mock.internal.chips.backlight;

import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;
import dev.lcd4j.mock.internal.chips.i2c.I2cChip;
import java.util.Optional;

/**
 * A backlight chip: a write is a register's number, then its value. Unless a chip's datasheet says
 * more, it takes one value in a transfer and cannot be read.
 */
public abstract class BacklightChipModel implements I2cChip, BacklightModel {
  final Observer observer;

  private final int address;
  private int register;
  private int bytes;

  BacklightChipModel(int address, Observer observer) {
    this.address = address;
    this.observer = observer;
  }

  /** Returns the chip of a kind of backlight. Of those that {@link Light#RGB} may be, the first. */
  public static Optional<BacklightChipModel> of(Light light, Observer observer) {
    return switch (light) {
      case NONE, WIRED -> Optional.empty();
      case RGB, GROVE_V4 -> Optional.of(new Pca9633Model(0x62, observer));
      case WAVESHARE_RGB -> Optional.of(new Pca9633Model(0x60, observer));
      case GROVE_V5 -> Optional.of(new Sgm31323Model(0x30, observer));
      case WAVESHARE_MONO -> Optional.of(new Sn3193Model(0x6B, observer));
    };
  }

  abstract void set(long time, int register, int value);

  /** Takes a transfer's first byte, and returns whether it acknowledges. */
  boolean select(int value) {
    register = value;
    return true;
  }

  /** Takes the value that has so many before it in the transfer. */
  void take(long time, int before, int value) {
    if (before == 0) {
      set(time, register, value);
    } else {
      observer.broken(Rule.FORBIDDEN, time);
    }
  }

  boolean answers(int called, boolean read) {
    return called == address && !read;
  }

  @Override
  public final boolean start(long time, int called, boolean read) {
    bytes = 0;
    return answers(called, read);
  }

  @Override
  public final boolean write(long time, int value) {
    if (bytes++ == 0) {
      return select(value);
    }
    take(time, bytes - 2, value);
    return true;
  }
}
