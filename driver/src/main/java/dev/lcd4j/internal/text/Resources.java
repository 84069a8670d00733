package dev.lcd4j.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Reads this package's tables: UTF-8 lines of words, with {@code //} before a comment line.
 *
 * <p>A command that shows one screen spends its time starting. So each table is read when it is
 * first needed, by plain loops: the first stream, regex or normaliser costs more than a table.
 */
final class Resources {
  private Resources() {}

  /** Returns the words of each line that is neither empty nor a comment. */
  static List<List<String>> read(String name) {
    List<List<String>> lines = new ArrayList<>();
    for (String line : lines(name)) {
      lines.add(words(line));
    }
    return lines;
  }

  /** Returns each line that is neither empty nor a comment. */
  static List<String> lines(String name) {
    List<String> lines = new ArrayList<>();
    for (String line : text(name).split("\n", -1)) {
      if (!line.isBlank() && !line.startsWith("//")) {
        lines.add(line);
      }
    }
    return lines;
  }

  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(line);
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  // Asking the module spares a search of the JDK's own files, but not every class loader answers
  // it.
  private static @Nullable InputStream open(String name) throws IOException {
    InputStream in =
        Resources.class.getModule().getResourceAsStream("dev/lcd4j/internal/text/" + name);
    return in == null ? Resources.class.getResourceAsStream(name) : in;
  }

  private static String text(String name) {
    try (InputStream in = open(name)) {
      if (in == null) {
        throw new IllegalStateException(
            "dev/lcd4j/internal/text/"
                + name
                + " is missing. Keep lcd4j's resources when repackaging it.");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read dev/lcd4j/internal/text/" + name + ".", e);
    }
  }
}
