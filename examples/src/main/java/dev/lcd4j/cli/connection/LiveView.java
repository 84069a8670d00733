package dev.lcd4j.cli.connection;

import dev.lcd4j.mock.Screen;
import java.io.PrintWriter;

/** Redraws the simulated screen in one place on a terminal. */
final class LiveView {
  private static final String ESC = "\033";
  private static final String SAVE_CURSOR = ESC + "7";
  private static final String RESTORE_CURSOR = ESC + "8";
  private static final String ERASE_BELOW = ESC + "[J";

  // The frame's two edges, and room to type a line without scrolling the saved place away.
  private static final int EXTRA_LINES = 4;

  private final PrintWriter out;
  private String shown = "";

  LiveView(PrintWriter out) {
    this.out = out;
  }

  /** Lets a message be printed. The next screen goes below it, and so does not erase it. */
  synchronized void interrupt(Runnable print) {
    print.run();
    shown = "";
  }

  synchronized void show(Screen screen) {
    String text = screen.toString();
    if (shown.isEmpty()) {
      int lines = screen.model().rows() + EXTRA_LINES;
      out.print("\n".repeat(lines) + ESC + "[" + lines + "A" + SAVE_CURSOR);
    }
    if (!text.equals(shown)) {
      // A curses program at the other end of the pipe stops the terminal from adding the CR.
      out.print(RESTORE_CURSOR + text.replace("\n", ESC + "[K\r\n") + "\r\n" + ERASE_BELOW);
      out.flush();
      shown = text;
    }
  }
}
