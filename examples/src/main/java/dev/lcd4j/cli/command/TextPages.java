package dev.lcd4j.cli.command;

import dev.lcd4j.cli.handover.SharedScreen;
import dev.lcd4j.cli.handover.Text;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.frame.Frame;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Shows the pages of text that {@code frames} and {@code watch} have read. */
final class TextPages {
  private static final Duration REST = Duration.ofSeconds(1);

  private final SharedScreen screen;
  private final int rows;
  private final BiConsumer<Frame, String> longLine;

  TextPages(SharedScreen screen, Options options, boolean scroll) {
    this.screen = screen;
    rows = options.model().rows();
    longLine = scroll ? new Scroller(screen.clock(), options.scrollStep(), REST) : Frame::text;
  }

  void show(List<List<String>> pages) {
    screen.show(pages.stream().map(this::drawing).toList());
  }

  private Consumer<Frame> drawing(List<String> lines) {
    Text page = new Text(0, rows, lines, Text.Align.LEFT, false);
    return frame -> page.draw(frame, longLine);
  }
}
