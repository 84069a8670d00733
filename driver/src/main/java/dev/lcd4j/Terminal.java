package dev.lcd4j;

import java.io.Writer;
import java.nio.CharBuffer;
import java.util.Objects;
import java.util.function.Consumer;

/** The {@link Writer} that {@link Display#terminal} returns. */
final class Terminal extends Writer {
  private final Consumer<CharSequence> display;

  Terminal(Consumer<CharSequence> display) {
    this.display = display;
  }

  @Override
  public void write(char[] text, int offset, int length) {
    display.accept(CharBuffer.wrap(text, offset, length));
  }

  @Override
  public void write(String text, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, text.length());
    display.accept(CharBuffer.wrap(text, offset, offset + length));
  }

  // Each write has reached the glass when it returns.
  @Override
  public void flush() {}

  // The display belongs to whoever opened it.
  @Override
  public void close() {}
}
