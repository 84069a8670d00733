package dev.lcd4j.mock.internal.chips;

import dev.lcd4j.controller.Power;
import java.util.OptionalInt;

/**
 * The HD66717, from the Wintek's datasheet. Where that is silent the model takes the strict
 * reading: a chip that is not awake takes no text, and standby is left through its oscillator.
 */
public final class Hd66717Model extends ChipModel {
  private static final int CLEAR_CYCLES = 310;
  private static final int LINE = 12;
  private static final int LINES = 5;
  private static final int MOST_LINES_DRIVEN = 4;
  private static final int UPSETTING_ADDRESS = 0x1B;
  private static final long OSCILLATOR_START = 10_000_000;

  private final int[] icons = new int[0x10];
  private boolean inIcons;
  private boolean upperBitsValid;
  private boolean charactersOn;
  private boolean booster;
  private Power power = Power.AWAKE;
  private boolean oscillating;
  private int linesDriven;
  private int tallLines;
  private int contrast;
  private int firstLine;
  private int firstDot;

  public Hd66717Model(Socket socket) {
    super(socket, 4);
  }

  @Override
  void resetModes() {
    inIcons = false;
    upperBitsValid = true;
    charactersOn = false;
    booster = false;
    power = Power.AWAKE;
    oscillating = true;
    linesDriven = 1;
    tallLines = 0;
    contrast = 0;
    firstLine = 0;
    firstDot = 0;
  }

  @Override
  public void assumeStarted(boolean eightLines, boolean oneLine) {
    charactersOn = true;
    booster = true;
    linesDriven = 2;
  }

  /** Its drivers begin with anything but an address of text or glyphs. */
  @Override
  public boolean beginsStartUp(int instruction) {
    return instruction < 0xA0;
  }

  @Override
  public boolean drivesCell(int cellAddress) {
    return hasRam(cellAddress) && cellAddress >> 4 < MOST_LINES_DRIVEN;
  }

  @Override
  String execute(long time, int code) {
    busyFor(time, code == 0x01 ? CLEAR_CYCLES : SHORT_CYCLES);
    if (code == 0x03) {
      if (!oscillating) {
        busyForNanos(time, OSCILLATOR_START);
      }
      oscillating = true;
      return "start oscillator";
    } else if (code >> 3 == 0b00011) {
      return setPower(time, code);
    } else if (power != Power.AWAKE && code >> 5 != 0b100) {
      return refuse(time);
    }
    return code >= 0x80 ? setAddress(time, code) : code >= 0x20 ? setView(code) : setMode(code);
  }

  private String setPower(long time, int code) {
    Power wanted = (code & 1) != 0 ? Power.STANDBY : (code & 2) != 0 ? Power.SLEEP : Power.AWAKE;
    if (!oscillating && wanted != Power.STANDBY) {
      return refuse(time);
    }
    booster = (code & 4) != 0;
    power = wanted;
    oscillating = wanted != Power.STANDBY;
    return "power control";
  }

  private String setMode(int code) {
    switch (Integer.highestOneBit(code)) {
      case 0x10 -> {
        charactersOn = (code & 4) != 0;
        return charactersOn ? "display on" : "display off";
      }
      case 0x08 -> {
        cursor = cursorStyle(code & 7);
        return "cursor control";
      }
      case 0x04 -> {
        increment = (code & 2) != 0;
        clockDivider = (code & 1) != 0 ? 4 : 1;
        return "entry mode";
      }
      case 0x02 -> {
        selectText(0);
        home();
        return "return home";
      }
      case 0x01 -> {
        selectText(0);
        clear();
        return "clear";
      }
      default -> {
        return "no operation";
      }
    }
  }

  private String setView(int code) {
    if (code >= 0x60) {
      firstLine = (firstLine & 4) | (code >> 3 & 3);
      firstDot = code & 7;
      return "scroll";
    } else if (code >= 0x40) {
      firstLine = (code >> 2 & 4) | (firstLine & 3);
      contrast = code & 0xF;
      return "contrast";
    }
    linesDriven = (code >> 3 & 3) + 1;
    tallLines = code & 7;
    return "display control";
  }

  private String setAddress(long time, int code) {
    if (code < 0xC0) {
      inIcons = code < 0xA0;
      upperBitsValid = false;
      setCounter(code & (inIcons ? 0x0F : 0x1F), !inIcons);
      return inIcons ? "annunciator or SEGRAM address" : "CGRAM address";
    } else if (code < 0xE0) {
      int halfSet = (code & 3) << 5 | (counter & 0x1F);
      if (halfSet == UPSETTING_ADDRESS) {
        return refuse(time);
      }
      selectText(halfSet);
      return "DDRAM address, upper bits";
    }
    int address = (counter & 0x60) | (code & 0x1F);
    if (!upperBitsValid || !hasRam(address) || address == UPSETTING_ADDRESS) {
      return refuse(time);
    }
    selectText(address);
    return "DDRAM address";
  }

  private static boolean hasRam(int address) {
    return (address & 0xF) < LINE && address >> 4 < LINES;
  }

  private void selectText(int address) {
    inIcons = false;
    upperBitsValid = true;
    setCounter(address, false);
  }

  @Override
  String store(long time, int value) {
    if ((power != Power.AWAKE && !inIcons) || (isInDdram() && !hasRam(counter))) {
      return refuse(time);
    }
    (inIcons ? icons : inCgram ? cgram : ddram)[counter] = isInDdram() ? value : value & 0x1F;
    step(increment);
    return inIcons ? "annunciators or SEGRAM" : inCgram ? "CGRAM" : "DDRAM";
  }

  @Override
  int ramAtCounter() {
    return inIcons ? icons[counter] : super.ramAtCounter();
  }

  @Override
  int nextDdramAddress(boolean up) {
    int by = up ? 1 : -1;
    if (inIcons) {
      return Math.floorMod(counter + by, icons.length);
    }
    int next = Math.floorMod((counter >> 4) * LINE + (counter & 0xF) + by, LINES * LINE);
    return ((next / LINE) << 4) | (next % LINE);
  }

  @Override
  boolean isInDdram() {
    return !inIcons && !inCgram;
  }

  @Override
  public boolean isVisible() {
    return charactersOn && booster && power == Power.AWAKE;
  }

  @Override
  public OptionalInt contrast() {
    return OptionalInt.of(contrast);
  }

  @Override
  public Power power() {
    return power;
  }

  @Override
  public int sourceOf(int cellAddress, int dotRow) {
    int screenLine = cellAddress >> 4;
    if (screenLine >= linesDriven) {
      return -1;
    }
    int dot = screenLine * 8 + dotRow + firstDot;
    for (int line = 0; ; line++) {
      int scale = (tallLines >> line & 1) + 1;
      if (dot < 8 * scale) {
        return ((((firstLine + line) % LINES) << 4) | (cellAddress & 0xF)) * 8 + dot / scale;
      }
      dot -= 8 * scale;
    }
  }
}
