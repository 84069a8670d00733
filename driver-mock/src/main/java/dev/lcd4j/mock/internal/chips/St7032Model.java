package dev.lcd4j.mock.internal.chips;

import dev.lcd4j.controller.Supply;
import java.util.OptionalInt;

/** The ST7032, from its datasheet. It makes the screen's voltage itself, once it is told to. */
public final class St7032Model extends CompatibleModel {
  private static final int RATED_KILOHERTZ = 380;
  private static final long FOLLOWER_SETTLES = 200_000_000;
  private static final double[] RATIOS = {1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75};
  private static final double DRIVE_VOLTS = 4.5;

  private boolean extended;
  private boolean inIcons;
  private boolean doubleHeight;
  private boolean booster;
  private boolean follower;
  private int ratio;
  private int contrast;
  private long followerStarted;

  public St7032Model(Socket socket) {
    super(socket, 40);
  }

  @Override
  void resetModes() {
    super.resetModes();
    extended = false;
    inIcons = false;
    doubleHeight = false;
    booster = false;
    follower = false;
    ratio = 2;
    contrast = 0x20;
    followerStarted = LONG_AGO;
  }

  @Override
  long timeOf(int instruction) {
    return isClearOrHome(instruction) ? scaled(1_080_000, RATED_KILOHERTZ) : dataTime();
  }

  @Override
  long dataTime() {
    return scaled(26_300, RATED_KILOHERTZ);
  }

  @Override
  String decode(long time, int code) {
    observer.check(Rule.START_UP, time, time - followerStarted, FOLLOWER_SETTLES);
    followerStarted = LONG_AGO;
    int kind = Integer.highestOneBit(code);
    if (kind == FUNCTION_SET) {
      return setFunction(time, code);
    } else if (extended && (kind == SHIFT || kind == 0x40)) {
      return decodeExtended(time, code);
    }
    if (code >= 0x40 || isClearOrHome(code)) {
      inIcons = false;
    }
    return super.decode(time, code);
  }

  private String setFunction(long time, int code) {
    if ((code & 0x0C) == 0x0C || (code & 0x02) != 0) { // Two tall lines; a bit that must be 0.
      return refuse(time);
    }
    twoLines = (code & 0x08) != 0;
    doubleHeight = (code & 0x04) != 0;
    extended = (code & 0x01) != 0;
    return extended ? "function set, extended instructions" : "function set";
  }

  private String decodeExtended(long time, int code) {
    switch (code >> 4) {
      case 4 -> {
        inIcons = true;
        return "icon address";
      }
      case 5 -> {
        booster = (code & 0x04) != 0;
        contrast = (code & 0x03) << 4 | (contrast & 0x0F);
        if (booster && isOnFiveVolts()) {
          observer.broken(Rule.OVERVOLTAGE, time);
        }
        return booster ? "booster on, and contrast" : "booster off, and contrast";
      }
      case 6 -> {
        boolean on = (code & 0x08) != 0;
        followerStarted = on && !follower ? time : LONG_AGO;
        follower = on;
        ratio = code & 0x07;
        return on ? "follower on" : "follower off";
      }
      case 7 -> {
        contrast = (contrast & 0x30) | (code & 0x0F);
        return "contrast, low bits";
      }
      default -> {
        return "bias and oscillator";
      }
    }
  }

  @Override
  String store(long time, int value) {
    if (inIcons) {
      return "icons";
    }
    if (!inCgram && value >= 0x08 && value < FIRST_ROM_CODE) {
      observer.broken(Rule.FORBIDDEN, time); // A factory option makes these glyphs, or ROM.
    }
    return super.store(time, value);
  }

  @Override
  boolean isInDdram() {
    return !inIcons && super.isInDdram();
  }

  private boolean isOnFiveVolts() {
    return socket.supply() == Supply.FIVE_VOLTS;
  }

  /** The screen is blank unless some contrast could bring it to its voltage. */
  @Override
  public boolean isVisible() {
    double supply = isOnFiveVolts() ? 5 : 3.3;
    double highest = Math.min(supply * (booster ? 2 : 1), supply * 0.99 * RATIOS[ratio]);
    return displayOn && follower && highest >= DRIVE_VOLTS;
  }

  @Override
  public OptionalInt contrast() {
    return OptionalInt.of(contrast);
  }

  @Override
  public int sourceOf(int cellAddress, int dotRow) {
    return doubleHeight
        ? super.sourceOf(cellAddress & 0x3F, ((cellAddress >> 6) * 8 + dotRow) / 2)
        : super.sourceOf(cellAddress, dotRow);
  }
}
