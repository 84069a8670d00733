package dev.lcd4j.cli.input;

import dev.lcd4j.keys.Key;
import java.util.function.Consumer;

/** Picks the arrow keys and Enter out of the bytes that a terminal sends. */
public final class ArrowKeys {
  private static final int ESCAPE = 0x1B;
  private static final int DELETE = 0x7F;

  private enum State {
    PLAIN,
    AFTER_ESCAPE,
    IN_SEQUENCE
  }

  private final Consumer<Key> keys;
  private State state = State.PLAIN;

  public ArrowKeys(Consumer<Key> keys) {
    this.keys = keys;
  }

  /** Takes the next byte. A sequence may come in parts, and Esc alone does nothing. */
  public void accept(int next) {
    if (next == ESCAPE) {
      state = State.AFTER_ESCAPE;
    } else if (state == State.AFTER_ESCAPE && (next == '[' || next == 'O')) {
      state = State.IN_SEQUENCE;
    } else if (state != State.IN_SEQUENCE || next < ' ') {
      state = State.PLAIN;
      plain(next);
    } else if (next >= '@') {
      state = State.PLAIN;
      endOfSequence(next);
    }
  }

  private void plain(int character) {
    switch (character) {
      case '\n', '\r', ' ' -> keys.accept(Key.SELECT);
      case '\b', DELETE -> keys.accept(Key.LEFT);
      default -> {}
    }
  }

  private void endOfSequence(int letter) {
    switch (letter) {
      case 'A' -> keys.accept(Key.UP);
      case 'B' -> keys.accept(Key.DOWN);
      case 'C' -> keys.accept(Key.RIGHT);
      case 'D' -> keys.accept(Key.LEFT);
      default -> {}
    }
  }
}
