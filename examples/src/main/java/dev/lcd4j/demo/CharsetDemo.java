package dev.lcd4j.demo;

import dev.lcd4j.frame.Frame;
import java.util.List;

/** Pages of letters and symbols. Each needs few enough drawn glyphs to fit the slots. */
public final class CharsetDemo implements Demo {
  private static final List<String> PAGES =
      List.of(
          "ASCII: ABC xyz 0123456789 !?#$%&*+-/<=>@[\\]^_{|}~",
          "Latin: Café Grüße señor Ærø",
          "Polish: Łódź, Kraków",
          "Czech: Příliš žluť",
          "Greek: Ωμέγα αβπ",
          "Cyrillic: ПРИВЕТ, МИР",
          "Kana: ｺﾝﾆﾁﾊ ガラス",
          "Units: 21°C 5µs 10kΩ €9 £8 ¥7",
          "Icons: ← ↑ → ↓ ♥ ♪ ✓ ★");

  @Override
  public void draw(Frame frame, long tick) {
    int ticksPerPage = 3 * TICKS_PER_SECOND;
    String page = PAGES.get((int) (tick / ticksPerPage % PAGES.size()));
    if (frame.rows() * frame.columns() >= 32) {
      frame.textWrapped(page);
    } else {
      frame.marquee(page, tick % ticksPerPage);
    }
  }
}
