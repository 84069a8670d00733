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

  private enum State {
    TEXT,
    ESCAPE,
    INTERMEDIATE,
    PARAMETERS,
    PRIVATE_PARAMETERS,
    STRING
  }

  private State state = State.TEXT;
  private int length;
  private final int[] numbers = new int[2];
  private int separators;
  private @Nullable Escape completed;
  private boolean isAtHome;
  private boolean clearedScreen;

  /** Starts outside any sequence. */
  public EscapeFilter() {}

  /**
   * Takes the next char, and tells whether it is outside every escape sequence. Other control
   * characters pass. A newline or form feed ends an unterminated sequence, and passes too.
   */
  public boolean passes(char c) {
    completed = null;
    clearedScreen = false;
    boolean passes = step(c);
    isAtHome &= !passes;
    return passes;
  }

  /**
   * Returns the sequence that the last char completed, unless it was private or of another kind.
   */
  public @Nullable Escape completed() {
    return completed;
  }

  /**
   * Tells whether the last char completed what {@code clear} or {@code reset} prints: {@code
   * ESC[2J}, {@code ESC[H ESC[J} or {@code ESC c}.
   */
  public boolean clearedScreen() {
    return clearedScreen;
  }

  private boolean step(char c) {
    // Inside a string, this begins the terminator ESC \, which is a two-char sequence in itself.
    if (c == ESC || c == CSI) {
      state = c == ESC ? State.ESCAPE : State.PARAMETERS;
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
      state = parameter(c);
    } else if (state == State.PRIVATE_PARAMETERS) {
      state = c < '@' ? state : State.TEXT;
    } else if (c < '0') {
      state = State.INTERMEDIATE;
    } else {
      state = state == State.ESCAPE ? introducedBy(c) : State.TEXT;
    }
    return false;
  }

  private State parameter(char c) {
    if (c >= '@') {
      complete(new Escape(c, numbers[0], numbers[1]));
      return State.TEXT;
    }
    if (c == ';') {
      separators++;
    } else if (c < '0' || c > '9') {
      return State.PRIVATE_PARAMETERS;
    } else if (separators < numbers.length) {
      numbers[separators] = Math.min(numbers[separators] * 10 + c - '0', LARGEST_NUMBER);
    }
    return State.PARAMETERS;
  }

  private void complete(Escape escape) {
    completed = escape;
    boolean erasesAll = escape.first() == 2 || (escape.first() == 0 && isAtHome);
    clearedScreen = escape.letter() == Escape.RESET || (escape.letter() == 'J' && erasesAll);
    isAtHome = escape.isHome();
  }

  private State introducedBy(char c) {
    if (c == 'c') {
      complete(new Escape(Escape.RESET, 0, 0));
    }
    return switch (c) {
      case '[' -> State.PARAMETERS;
      case ']', 'P', 'X', '^', '_' -> State.STRING; // OSC, DCS, SOS, PM, APC
      default -> State.TEXT;
    };
  }
}
