package dev.lcd4j.mock.chips;

/** The HD44780, from its datasheet. */
public final class Hd44780Model extends ChipModel {
  private static final int LONG_CYCLES = 410;
  private static final int LINE = 40;
  private static final int SECOND_LINE = 0x40;

  // After the first and the second 8-bit function set that follow power-up.
  private static final long[] START_UP_WAITS = {4_100_000, 100_000};

  private boolean twoLines;
  private boolean displayOn;
  private boolean shiftOnWrite;
  private int shift;
  private int startUpStep;
  private long lastStartUpStep;

  public Hd44780Model(int index, int kilohertz, Observer observer) {
    super(index, 8, kilohertz, observer);
  }

  @Override
  void resetModes() {
    twoLines = false;
    displayOn = false;
    shiftOnWrite = false;
    shift = 0;
    startUpStep = 0;
  }

  @Override
  public void assumeStarted(boolean eightLines, boolean oneLine) {
    eightBit = eightLines;
    twoLines = !oneLine;
    displayOn = true;
    startUpStep = Integer.MAX_VALUE;
  }

  /** Notes that the power has been on for an unknown time, so start-up waits cannot be judged. */
  public void assumeWarm() {
    startUpStep = Integer.MAX_VALUE;
  }

  @Override
  String execute(long time, int code) {
    checkStartUp(time, code);
    busyFor(time, code >= 0x01 && code <= 0x03 ? LONG_CYCLES : SHORT_CYCLES);
    switch (Integer.highestOneBit(code)) {
      case 0x80 -> {
        setCounter(defined(code & 0x7F), false);
        return counter == (code & 0x7F) ? "DDRAM address" : "DDRAM address, an undefined one";
      }
      case 0x40 -> {
        setCounter(code & 0x3F, true);
        return "CGRAM address";
      }
      case 0x20 -> {
        eightBit = (code & 0x10) != 0;
        twoLines = (code & 0x08) != 0;
        return eightBit ? "function set, 8-bit" : "function set, 4-bit";
      }
      case 0x10 -> {
        return move((code & 0x08) != 0, (code & 0x04) != 0);
      }
      case 0x08 -> {
        displayOn = (code & 0x04) != 0;
        cursor = cursorStyle(code & UNDERLINE_AND_BLINK);
        return displayOn ? "display on" : "display off";
      }
      case 0x04 -> {
        increment = (code & 0x02) != 0;
        shiftOnWrite = (code & 0x01) != 0;
        return "entry mode";
      }
      case 0x02 -> {
        home();
        shift = 0;
        return "return home";
      }
      case 0x01 -> {
        clear();
        shift = 0;
        return "clear";
      }
      default -> {
        return "no operation";
      }
    }
  }

  private void checkStartUp(long time, int code) {
    if ((code & 0xF0) != 0x30 || startUpStep > START_UP_WAITS.length) {
      startUpStep = Integer.MAX_VALUE;
      return;
    }
    if (startUpStep > 0) {
      long wait = START_UP_WAITS[startUpStep - 1];
      observer.check(Rule.START_UP, time, time - lastStartUpStep, wait);
    }
    startUpStep++;
    lastStartUpStep = time;
  }

  private String move(boolean display, boolean right) {
    if (display) {
      shiftView(!right);
      return "display shift";
    }
    step(right);
    setCounter(counter, inCgram);
    return "cursor shift";
  }

  private void shiftView(boolean left) {
    shift = Math.floorMod(shift + (left ? 1 : -1), 2 * LINE);
  }

  /** The datasheet leaves the gaps undefined. Here they run on into the next line. */
  private int defined(int address) {
    if (!twoLines) {
      return address % (2 * LINE);
    }
    int column = address % SECOND_LINE;
    return column < LINE ? address : (~address & SECOND_LINE) + column - LINE;
  }

  @Override
  String store(long time, int value) {
    (inCgram ? cgram : ddram)[counter] = value;
    step(increment);
    if (shiftOnWrite && !inCgram) {
      shiftView(increment);
    }
    return inCgram ? "CGRAM" : "DDRAM";
  }

  @Override
  int nextDdramAddress(boolean up) {
    if (!twoLines) {
      return Math.floorMod(counter + (up ? 1 : -1), 2 * LINE);
    }
    int place = counter / SECOND_LINE * LINE + counter % SECOND_LINE;
    int next = Math.floorMod(place + (up ? 1 : -1), 2 * LINE);
    return next / LINE * SECOND_LINE + next % LINE;
  }

  @Override
  public boolean isVisible() {
    return displayOn;
  }

  @Override
  public int sourceOf(int glassAddress, int dotRow) {
    if (!twoLines) {
      return glassAddress >= SECOND_LINE ? -1 : (glassAddress + shift) % (2 * LINE) * 8 + dotRow;
    }
    int column = (glassAddress % SECOND_LINE + shift) % LINE;
    return ((glassAddress & SECOND_LINE) + column) * 8 + dotRow;
  }
}
