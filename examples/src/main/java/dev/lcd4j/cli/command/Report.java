package dev.lcd4j.cli.command;

import dev.lcd4j.cli.options.Options;
import dev.lcd4j.internal.config.Option.Group;
import dev.lcd4j.internal.host.linux.Host;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the doctor says beside its findings, so that its output can be posted as it is. */
final class Report {
  private static final Pattern PERSONAL_FOLDER =
      Pattern.compile("(?:/var)?/(?:home|Users|media|run/media|run/user)/[^/\\s]+|/root\\b");

  private Report() {}

  /** Returns the lines that come before the findings, each with its label. */
  static Map<String, String> heading(Options options, Host host) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("lcd", new LcdCommand.Version().getVersion()[0] + " on Java " + Runtime.version());
    lines.put(
        "board",
        host.board().orElse("It does not give its name.")
            + (host.isContainer() ? " (in a container)" : ""));
    lines.put(
        "kernel",
        String.join(
            " ",
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("os.arch")));
    lines.put("wiring", wiring(options));
    return lines;
  }

  /** The options are the ones in force, also where they came from a file. */
  private static String wiring(Options options) {
    Map<String, String> values = new LinkedHashMap<>(Map.of("model", options.model().name()));
    values.putAll(
        options.values(EnumSet.complementOf(EnumSet.of(Group.GLYPHS)).toArray(Group[]::new)));
    return values.entrySet().stream()
        .filter(value -> !value.getValue().equals("false"))
        .map(
            value ->
                "--"
                    + value.getKey()
                    + (value.getValue().equals("true") ? "" : " " + value.getValue()))
        .collect(Collectors.joining(" "));
  }

  /** Hides the user's own folder, which a library's error or a device's link can name. */
  static String withoutHome(String text) {
    String home = System.getProperty("user.home", "");
    String hidden =
        home.length() > 1 ? text.replaceAll(Pattern.quote(home) + "(?![\\w-])", "~") : text;
    return PERSONAL_FOLDER.matcher(hidden).replaceAll("~");
  }
}
