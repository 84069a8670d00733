package dev.lcd4j.mock.internal.chips.i2c;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;

/** The MCP23008, and the MCP23017, which is two of its ports, from their datasheets. */
public final class Mcp230xxModel implements ExpanderModel {
  private static final int IODIR = 0;
  private static final int IPOL = 1;
  private static final int IOCON = 5;
  private static final int GPPU = 6;
  private static final int INTF = 7;
  private static final int INTCAP = 8;
  private static final int GPIO = 9;
  private static final int OLAT = 10;
  private static final int COUNT = 11;

  private static final int BANK = 0x80;
  private static final int SEQOP = 0x20;

  private final int ports;

  /** Each has port A in its low byte and port B in its high byte. IOCON is one for both. */
  private final int[] registers = new int[COUNT];

  private int pointer;
  private boolean pointerNext;

  /** Makes an MCP23008 with one port, or an MCP23017 with two. */
  public Mcp230xxModel(int ports) {
    this.ports = ports;
    reset();
  }

  @Override
  public void reset() {
    Arrays.fill(registers, 0);
    registers[IODIR] = 0xFFFF;
    pointer = 0;
  }

  @Override
  public void scramble(Random random) {
    for (int register = 0; register < COUNT; register++) {
      for (int port = 0; port < ports; port++) {
        set(register, port, random.nextInt(0x100));
      }
    }
    pointer = random.nextInt(COUNT);
  }

  @Override
  public void beginWrite() {
    pointerNext = true;
  }

  @Override
  public void write(int value) {
    if (pointerNext) {
      pointer = value;
      pointerNext = false;
      return;
    }
    if (pointsAtARegister()) {
      set(register(), port(), value);
    }
    advance(); // By the new IOCON, if that was just written.
  }

  private void set(int register, int port, int value) {
    if (register == IOCON) {
      registers[IOCON] = value & (ports == 1 ? 0x3E : 0xFE);
    } else if (register != INTF && register != INTCAP) {
      int target = register == GPIO ? OLAT : register;
      registers[target] = (registers[target] & ~(0xFF << (8 * port))) | (value << (8 * port));
    }
  }

  @Override
  public int read(IntSupplier levels) {
    int value = 0;
    if (pointsAtARegister()) {
      value =
          switch (register()) {
            case IOCON -> registers[IOCON];
            case GPIO -> (levels.getAsInt() ^ (registers[IPOL] & registers[IODIR])) >> (8 * port());
            default -> registers[register()] >> (8 * port());
          };
    }
    advance();
    return value & 0xFF;
  }

  /** Returns whether the two ports' registers alternate, as they do with BANK=0. */
  private boolean isPaired() {
    return ports == 2 && (registers[IOCON] & BANK) == 0;
  }

  private int register() {
    return isPaired() ? pointer >> 1 : pointer & 0x0F;
  }

  private int port() {
    return isPaired() ? pointer & 1 : pointer >> 4;
  }

  private boolean pointsAtARegister() {
    return register() < COUNT && port() < ports;
  }

  private void advance() {
    if ((registers[IOCON] & SEQOP) != 0) {
      pointer ^= isPaired() ? 1 : 0;
    } else if (isPaired()) {
      pointer = pointer + 1 < 2 * COUNT ? pointer + 1 : 0;
    } else {
      pointer = register() < OLAT ? pointer + 1 : ((port() + 1) % ports) << 4;
    }
  }

  @Override
  public int drivenHigh() {
    return ~registers[IODIR] & registers[OLAT];
  }

  @Override
  public int drivenLow() {
    return ~registers[IODIR] & ~registers[OLAT] & 0xFFFF;
  }

  @Override
  public int pulledUp() {
    return registers[IODIR] & registers[GPPU];
  }

  /** Recordings of a real MCP23017 show the pins moving before the acknowledge. */
  @Override
  public int latchClock() {
    return 8;
  }
}
