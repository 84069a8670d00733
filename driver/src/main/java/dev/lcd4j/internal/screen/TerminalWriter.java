package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.LcdException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.Objects;
import java.util.function.Consumer;

/** The {@link Writer} that {@code Display.terminal} returns. */
final class TerminalWriter extends Writer {
  private static final ThreadLocal<Boolean> WRITING = ThreadLocal.withInitial(() -> false);

  private final Consumer<CharSequence> type;
  private final Runnable catchUp;
  private volatile boolean behind;

  TerminalWriter(Consumer<CharSequence> type, Runnable catchUp) {
    this.type = type;
    this.catchUp = catchUp;
  }

  /**
   * Runs what may write to the log. A terminal's caller may be that very log, half-way through a
   * write, so then another thread runs it.
   */
  static void outsideTheWriter(Runnable logging) {
    if (WRITING.get()) {
      Thread thread = new Thread(logging, "lcd4j-log");
      thread.setDaemon(true);
      thread.start();
    } else {
      logging.run();
    }
  }

  @Override
  public void write(char[] text, int offset, int length) {
    type(CharBuffer.wrap(text, offset, length));
  }

  // Writer's own versions of these two would hold its monitor while the listeners run.
  @Override
  public void write(String text, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, text.length());
    type(CharBuffer.wrap(text, offset, offset + length));
  }

  @Override
  public void write(int character) {
    type(String.valueOf((char) character));
  }

  private void type(CharSequence text) {
    try {
      whileWriting(() -> type.accept(text));
    } catch (LcdException e) {
      // The text is remembered. After an exception, a buffer would hand it over again, and printf
      // would drop the rest of its line.
      behind = true;
    }
  }

  @Override
  public void flush() {
    if (behind) {
      whileWriting(catchUp);
      behind = false;
    }
  }

  private static void whileWriting(Runnable call) {
    boolean before = WRITING.get();
    WRITING.set(true);
    try {
      call.run();
    } finally {
      WRITING.set(before);
    }
  }

  // The display belongs to whoever opened it.
  @Override
  public void close() {
    flush();
  }
}
