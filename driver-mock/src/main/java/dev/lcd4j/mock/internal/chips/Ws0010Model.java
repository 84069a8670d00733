package dev.lcd4j.mock.internal.chips;

import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Rom;
import java.util.List;

/**
 * The WS0010, from its datasheet. Where that is silent the model takes the strict reading: five
 * zero nibbles resynchronise it even as data, and a late function set is ignored.
 *
 * <p>Why the usual start-ups fail on a restart is not documented. The model assumes that once the
 * chip has been in 4-bit mode, its nibble counter turns with each pulse in either mode.
 */
public final class Ws0010Model extends CompatibleModel {
  private static final int RATED_KILOHERTZ = 250;
  private static final int RESYNC_ZEROS = 5;
  private static final List<Rom> FONT_TABLES =
      List.of(Rom.A00, Rom.WS0010_WESTERN, Rom.WS0010_CYRILLIC, Rom.WESTERN_0B);

  private int zeros;
  private boolean countsNibbles;
  private boolean lowHalfNext;
  private boolean takesFunction;
  private boolean graphics;
  private boolean powerOn;
  private int fontTable;

  public Ws0010Model(Socket socket) {
    super(socket, 64);
  }

  @Override
  void resetModes() {
    super.resetModes();
    zeros = 0;
    countsNibbles = false;
    lowHalfNext = false;
    takesFunction = true;
    graphics = false;
    powerOn = false; // The datasheet gives both.
    increment = false;
    fontTable = 0;
  }

  @Override
  public void assumeStarted(boolean eightLines, boolean oneLine) {
    super.assumeStarted(eightLines, oneLine);
    powerOn = true;
    increment = true;
  }

  @Override
  public boolean beginsStartUp(int instruction) {
    return instruction >> 4 == 0 || super.beginsStartUp(instruction);
  }

  @Override
  public long powerUpTime() {
    return 500_000_000;
  }

  /** The datasheet gives no time for anything but Clear. Working drivers allow ten cycles. */
  @Override
  long timeOf(int instruction) {
    if (instruction == 0x01) {
      return scaled(6_200_000, RATED_KILOHERTZ);
    }
    return instruction == 0 ? 0 : cycles(SHORT_CYCLES);
  }

  @Override
  public void pulse(long time, boolean data, boolean read, int lines) {
    boolean wasEightBit = eightBit;
    super.pulse(time, data, read, lines);
    lowHalfNext = wasEightBit ? countsNibbles && !lowHalfNext : !isAtFirstPulse();
    countsNibbles |= !eightBit;
    if (!read) {
      zeros = lines >> 4 == 0 ? Math.min(zeros + 1, RESYNC_ZEROS) : 0;
    }
    boolean resync = !read && zeros == RESYNC_ZEROS;
    lowHalfNext |= resync;
    if (!eightBit && (resync || (wasEightBit && lowHalfNext))) {
      expectLowHalf();
    }
  }

  @Override
  String decode(long time, int code) {
    int kind = Integer.highestOneBit(code);
    if (kind == FUNCTION_SET) {
      return setFunction(time, code);
    }
    // A resynchronisation is a new beginning, as the datasheet's function set follows it.
    takesFunction = (!eightBit && zeros == RESYNC_ZEROS) || (takesFunction && code == 0);
    if (kind == SHIFT && (code & 0b11) != 0) {
      return (code & 0b11) == 0b11 ? setMode(code) : refuse(time);
    } else if (graphics && code >= 0x40) {
      setCounter(code >= 0x80 ? code & 0x7F : counter, false);
      return "graphics address";
    }
    return super.decode(time, code);
  }

  private String setFunction(long time, int code) {
    takesFunction |= eightBit != ((code & 0x10) != 0);
    if (!takesFunction) {
      return "function set, ignored";
    }
    fontTable = code & 0b11;
    return super.decode(time, code);
  }

  private String setMode(int code) {
    graphics = (code & 0x08) != 0;
    powerOn = (code & 0x04) != 0;
    return (graphics ? "graphics mode" : "text mode") + (powerOn ? ", power on" : ", power off");
  }

  @Override
  String store(long time, int value) {
    takesFunction = false;
    String ram = super.store(time, value);
    return graphics ? "graphics" : ram;
  }

  @Override
  public boolean isVisible() {
    return displayOn && powerOn && !graphics;
  }

  @Override
  public Power power() {
    return powerOn ? Power.AWAKE : Power.SLEEP;
  }

  @Override
  public boolean isOled() {
    return true;
  }

  @Override
  public Rom rom(Rom fitted) {
    return FONT_TABLES.get(fontTable);
  }
}
