package dev.lcd4j.internal.config;

import java.util.List;

/**
 * The options that only the command uses. The library ignores them, but must tell them from typos.
 */
public final class CommandOptions {
  /** Makes {@code /etc/lcd.conf} the default option file. */
  public static final String DEFAULT = "default";

  public static final List<String> NAMES =
      List.of(
          DEFAULT,
          "align",
          "big",
          "buffered",
          "count",
          "file",
          "for",
          "gif",
          "idle",
          "interval",
          "no-wrap",
          "page-seconds",
          "png",
          "row",
          "sample-rate",
          "save",
          "scroll",
          "scroll-step",
          "seconds",
          "svg",
          "timeout",
          "title",
          "trace",
          "verbose",
          "wire");

  private CommandOptions() {}
}
