package dev.lcd4j.mock.internal.chips;

/** The instruction set and the two lines of RAM that most controllers have in common. */
abstract class CompatibleModel extends ChipModel {
  static final int FUNCTION_SET = 0x20;
  static final int SHIFT = 0x10;

  private static final int SECOND_LINE = 0x40;

  boolean twoLines;
  boolean displayOn;

  private final int line;
  private boolean shiftOnWrite;
  private int shift;

  /** Makes a controller with so many cells in each of its two lines. */
  CompatibleModel(Socket socket, int line) {
    super(socket, 8);
    this.line = line;
  }

  /** Returns the nanoseconds that an instruction takes. */
  abstract long timeOf(int instruction);

  static boolean isClearOrHome(int instruction) {
    return instruction >= 0x01 && instruction <= 0x03;
  }

  @Override
  void resetModes() {
    twoLines = false;
    displayOn = false;
    shiftOnWrite = false;
    shift = 0;
  }

  @Override
  public void assumeStarted(boolean eightLines, boolean oneLine) {
    eightBit = eightLines;
    twoLines = !oneLine;
    displayOn = true;
  }

  @Override
  public boolean beginsStartUp(int instruction) {
    return Integer.highestOneBit(instruction) == FUNCTION_SET;
  }

  @Override
  final String execute(long time, int code) {
    busyForNanos(time, timeOf(code));
    return decode(time, code);
  }

  /** Carries out an instruction, and returns its name. */
  String decode(long time, int code) {
    switch (Integer.highestOneBit(code)) {
      case 0x80 -> {
        setCounter(defined(code & 0x7F), false);
        return counter == (code & 0x7F) ? "DDRAM address" : "DDRAM address, an undefined one";
      }
      case 0x40 -> {
        setCounter(code & 0x3F, true);
        return "CGRAM address";
      }
      case FUNCTION_SET -> {
        eightBit = (code & 0x10) != 0;
        twoLines = (code & 0x08) != 0;
        return eightBit ? "function set, 8-bit" : "function set, 4-bit";
      }
      case SHIFT -> {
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
    shift = Math.floorMod(shift + (left ? 1 : -1), 2 * line);
  }

  /** The datasheet leaves the gaps undefined. Here they run on into the next line. */
  private int defined(int address) {
    if (!twoLines) {
      return address % (2 * line);
    }
    int column = address % SECOND_LINE;
    return column < line ? address : (~address & SECOND_LINE) + column - line;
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
      return Math.floorMod(counter + (up ? 1 : -1), 2 * line);
    }
    int place = counter / SECOND_LINE * line + counter % SECOND_LINE;
    int next = Math.floorMod(place + (up ? 1 : -1), 2 * line);
    return next / line * SECOND_LINE + next % line;
  }

  @Override
  public boolean isVisible() {
    return displayOn;
  }

  @Override
  public boolean drivesCell(int cellAddress) {
    return socket.oneLineScreen() ? cellAddress < 2 * line : cellAddress % SECOND_LINE < line;
  }

  @Override
  public int sourceOf(int cellAddress, int dotRow) {
    // In the mode that the screen was not made for, only the first line's cells are driven.
    if (twoLines == socket.oneLineScreen() && cellAddress >= line) {
      return -1;
    } else if (!twoLines) {
      return (cellAddress + shift) % (2 * line) * 8 + dotRow;
    }
    int column = (cellAddress % SECOND_LINE + shift) % line;
    return ((cellAddress & SECOND_LINE) + column) * 8 + dotRow;
  }
}
