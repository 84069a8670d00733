package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.LcdException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.Objects;
import java.util.function.Consumer;

/** The {@link Writer} that {@code Display.terminal} returns. */
final class TerminalWriter extends Writer {
  private final Consumer<CharSequence> type;
  private final Runnable catchUp;
  private volatile boolean behind;

  TerminalWriter(Consumer<CharSequence> type, Runnable catchUp) {
    this.type = type;
    this.catchUp = catchUp;
  }

  @Override
  public void write(char[] text, int offset, int length) {
    try {
      type.accept(CharBuffer.wrap(text, offset, length));
    } catch (LcdException e) {
      // The text is remembered, and a buffer that got an exception would hand it over again.
      behind = true;
    }
  }

  @Override
  public void write(String text, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, text.length());
    type.accept(CharBuffer.wrap(text, offset, offset + length));
  }

  @Override
  public void write(int character) {
    type.accept(String.valueOf((char) character));
  }

  @Override
  public void flush() {
    if (behind) {
      catchUp.run();
      behind = false;
    }
  }

  // The display belongs to whoever opened it.
  @Override
  public void close() {
    flush();
  }
}
