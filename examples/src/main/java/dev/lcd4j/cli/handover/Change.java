package dev.lcd4j.cli.handover;

import dev.lcd4j.font.Glyph;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one run can hand to another. Nothing in it is ever run or opened.
 *
 * @param text what lies over the running output; with no lines, its rows are given back
 * @param glyphs the sender's custom characters for that text
 * @param scrolls whether a notice's long lines scroll
 * @param time how long a notice and its backlight last; zero for a change that stays
 */
public record Change(
    @Nullable Text text,
    Map<String, Glyph> glyphs,
    boolean scrolls,
    Duration time,
    @Nullable BacklightChange light) {
  static final Duration LONGEST = Duration.ofDays(365);

  public Change {
    if (time.isNegative() || time.compareTo(LONGEST) > 0 || (text == null && !time.isZero())) {
      throw new IllegalArgumentException("A notice has text, and lasts for up to a year.");
    }
  }

  public static Change of(BacklightChange light) {
    return new Change(null, Map.of(), false, Duration.ZERO, light);
  }
}
