package dev.lcd4j.internal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An option's value, and where it was given.
 *
 * @param file null if it was in no file
 * @param line from 1, or 0 if it was not in a text
 */
public record Setting(String value, @Nullable Path file, int line) {
  public static Setting of(String value) {
    return new Setting(value, null, 0);
  }

  /** Returns an error that begins with the file and the line. */
  public IllegalArgumentException mistake(RuntimeException cause) {
    return new IllegalArgumentException(TextFiles.printable(place() + cause.getMessage()), cause);
  }

  /** Returns how a message about this begins. */
  String place() {
    if (line == 0) {
      return "";
    }
    return file == null ? "Line " + line + ": " : file + ", line " + line + ": ";
  }

  /** Returns the file to read that this names: in the working folder, or beside the option file. */
  public Path input() {
    Path named = UserPaths.of(value);
    if (file == null || Files.exists(named)) {
      return named;
    }
    Path beside = file.resolveSibling(named);
    try {
      Path besideTarget = file.toRealPath().resolveSibling(named); // The option file may be a link.
      return !Files.exists(beside) && Files.exists(besideTarget) ? besideTarget : beside;
    } catch (IOException e) {
      return beside;
    }
  }
}
