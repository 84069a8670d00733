package dev.lcd4j.internal.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Options kept in a file: one or more on a line, as they would be typed, or as {@code name =
 * value}. A {@code #} at the start of a word begins a comment, as does a {@code ;} at the start of
 * a line. The backslash that continues a shell command is ignored.
 */
public final class OptionFile {
  // No pattern here may go back over a run of spaces or digits, as a line can be 64 KiB of them.
  private static final Pattern ENTRY =
      Pattern.compile("(?s)-{0,2}([A-Za-z][\\w-]*+)(?:\\s*+[=:]\\s*+|\\s++|$)(.*)");
  private static final Pattern COMMENT = Pattern.compile("(?:^| )#|^ *+;| \\\\$");
  private static final Pattern NEXT_ENTRY = Pattern.compile(" (?=--)");
  private static final Pattern HASH_OF_COLOUR =
      Pattern.compile("(?i)(colou?r[ =:]{1,40})#(?=\\p{XDigit}{6}(?: |$))");

  private OptionFile() {}

  /** Hands out each entry's name and value, in order. */
  public static void read(Path file, BiConsumer<String, Setting> entries) throws IOException {
    parse(TextFiles.small(file, "option file"), file, entries);
  }

  public static void parse(String text, @Nullable Path file, BiConsumer<String, Setting> entries) {
    List<String> lines = TextFiles.lines(text);
    for (int line = 1; line <= lines.size(); line++) {
      String whole = HASH_OF_COLOUR.matcher(lines.get(line - 1)).replaceAll("$1");
      for (String entry : NEXT_ENTRY.split(COMMENT.split(whole, 2)[0], -1)) {
        Matcher parts = ENTRY.matcher(entry.strip());
        if (parts.matches()) {
          entries.accept(parts.group(1), new Setting(unquoted(parts.group(2)), file, line));
        } else if (!entry.isBlank()) {
          entries.accept(entry.strip(), new Setting("", file, line));
        }
      }
    }
  }

  private static String unquoted(String value) {
    boolean quoted = value.matches("(?s)\".*\"|'.*'|“.*”|‘.*’");
    return quoted ? value.substring(1, value.length() - 1) : value;
  }
}
