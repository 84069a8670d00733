package dev.lcd4j.text;

/** Picks the ANSI escape sequences out of one stream of chars. Not thread-safe. */
public final class EscapeFilter {
  /**
   * Room for a hyperlink's address, yet a sequence that never ends cannot hide all that follows.
   */
  static final int MAX_LENGTH = 4096;

  private static final char BEL = 0x07;
  private static final char CAN = 0x18;
  private static final char SUB = 0x1A;
  private static final char ESC = 0x1B;
  private static final char CSI = 0x9B;
  private static final char ST = 0x9C;

  private enum State {
    TEXT,
    ESCAPE,
    INTERMEDIATE,
    PARAMETERS,
    STRING
  }

  private State state = State.TEXT;
  private int length;

  /** Starts outside any sequence. */
  public EscapeFilter() {}

  /**
   * Takes the next char, and tells whether it is outside every escape sequence. Other control
   * characters pass. A newline or form feed ends an unterminated sequence, and passes too.
   */
  public boolean passes(char c) {
    // Inside a string, this begins the terminator ESC \, which is a two-char sequence in itself.
    if (c == ESC || c == CSI) {
      state = c == ESC ? State.ESCAPE : State.PARAMETERS;
      length = 1;
      return false;
    }
    if (state == State.TEXT) {
      return true;
    }
    if (c == '\n' || c == '\f' || c == CAN || c == SUB || ++length > MAX_LENGTH) {
      state = State.TEXT;
      return true;
    }
    if (state == State.STRING) {
      if (c == BEL || c == ST) {
        state = State.TEXT;
      }
      return false;
    }
    return passesInSequence(c);
  }

  private boolean passesInSequence(char c) {
    // As on a terminal, a control acts without ending the sequence.
    if (Character.isISOControl(c)) {
      return true;
    }
    if (c > '~') {
      state = State.TEXT;
      return true;
    }
    if (state == State.PARAMETERS) {
      state = c < '@' ? State.PARAMETERS : State.TEXT;
    } else if (c < '0') {
      state = State.INTERMEDIATE;
    } else {
      state = state == State.ESCAPE ? introducedBy(c) : State.TEXT;
    }
    return false;
  }

  private static State introducedBy(char c) {
    return switch (c) {
      case '[' -> State.PARAMETERS;
      case ']', 'P', 'X', '^', '_' -> State.STRING; // OSC, DCS, SOS, PM, APC
      default -> State.TEXT;
    };
  }
}
