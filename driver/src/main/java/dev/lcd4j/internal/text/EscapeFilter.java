package dev.lcd4j.internal.text;

import org.jspecify.annotations.Nullable;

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

  private static final int LARGEST_NUMBER = 9999;
  private static final int PALETTE_LENGTH = "E]Pnrrggbb".length();

  private enum State {
    TEXT,
    ESCAPE,
    INTERMEDIATE,
    PARAMETERS,
    UNKNOWN_PARAMETERS,
    COMMAND,
    PALETTE,
    STRING
  }

  private State state = State.TEXT;
  private int length;
  private final int[] numbers = new int[2];
  private int separators;
  private @Nullable Escape completed;
  private char kind;

  /** Starts outside any sequence. */
  public EscapeFilter() {}

  /**
   * Takes the next char, and tells whether it is outside every escape sequence. Other control
   * characters pass. A newline or form feed ends an unterminated sequence, and passes too.
   */
  public boolean passes(char c) {
    completed = null;
    // Inside a string, this begins the terminator ESC \, which is a two-char sequence in itself.
    if (c == ESC || c == CSI) {
      state = c == ESC ? State.ESCAPE : State.PARAMETERS;
      kind = Escape.CONTROL;
      length = 1;
      numbers[0] = 0;
      numbers[1] = 0;
      separators = 0;
      return false;
    }
    if (state == State.TEXT) {
      return true;
    }
    if (c == '\n' || c == '\f' || c == CAN || c == SUB || ++length > MAX_LENGTH) {
      state = State.TEXT;
      return true;
    }
    if (state == State.COMMAND || state == State.PALETTE || state == State.STRING) {
      state = inString(c);
      return false;
    }
    return passesInSequence(c);
  }

  /** Returns the sequence that the last char completed, if it is of a kind that can be obeyed. */
  @Nullable Escape completed() {
    return completed;
  }

  // The Linux console's two commands for its palette have no terminator.
  private State inString(char c) {
    if (c == BEL || c == ST) {
      return State.TEXT;
    }
    return switch (state) {
      case COMMAND -> c == 'R' ? State.TEXT : c == 'P' ? State.PALETTE : State.STRING;
      case PALETTE -> length == PALETTE_LENGTH ? State.TEXT : State.PALETTE;
      default -> State.STRING;
    };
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
      state = parameter(c);
    } else if (state == State.UNKNOWN_PARAMETERS) {
      state = c < '@' ? state : State.TEXT;
    } else if (c < '0') {
      kind = state == State.ESCAPE ? c : ' '; // None that is obeyed has two.
      state = State.INTERMEDIATE;
    } else {
      state = state == State.ESCAPE ? introducedBy(c) : complete(kind, c);
    }
    return false;
  }

  private State parameter(char c) {
    if (c >= '@') {
      return complete(kind, c);
    }
    if (c == ';') {
      separators++;
    } else if (c == Escape.PRIVATE) {
      kind = c;
    } else if (c < '0' || c > '9') {
      return State.UNKNOWN_PARAMETERS;
    } else if (separators < numbers.length) {
      numbers[separators] = Math.min(numbers[separators] * 10 + c - '0', LARGEST_NUMBER);
    }
    return State.PARAMETERS;
  }

  private State introducedBy(char c) {
    return switch (c) {
      case '[' -> State.PARAMETERS;
      case ']' -> State.COMMAND;
      case 'P', 'X', '^', '_' -> State.STRING; // DCS, SOS, PM, APC
      default -> complete(Escape.PLAIN, c);
    };
  }

  private State complete(char ofKind, char letter) {
    completed = new Escape(ofKind, letter, numbers[0], numbers[1]);
    return State.TEXT;
  }
}
