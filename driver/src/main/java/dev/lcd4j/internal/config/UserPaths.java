package dev.lcd4j.internal.config;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Turns a file's name, as a user writes it, into a path. */
public final class UserPaths {
  private UserPaths() {}

  /** No shell has expanded a {@code ~} that is in a file, or follows {@code =}. */
  public static Path of(String name) {
    if (name.indexOf(0) >= 0) {
      throw new IllegalArgumentException("A file's name cannot have a NUL character in it.");
    }
    Path literal = inAnyLocale(name);
    for (String start : List.of("~/", "$HOME/", "${HOME}/")) {
      if (name.startsWith(start) && !Files.exists(literal)) {
        return inAnyLocale(home() + "/" + name.substring(start.length()));
      }
    }
    // Java looks for a relative path below the working folder's name, even if it has misread that.
    String folder = System.getProperty("user.dir");
    boolean misread = folder.indexOf(0xFFFD) >= 0 && Files.isDirectory(Path.of("/proc/self/cwd"));
    return misread ? Path.of("/proc/self/cwd").resolve(literal) : literal;
  }

  private static String home() {
    String home = System.getenv("HOME");
    return home == null || home.isEmpty() ? System.getProperty("user.home") : home;
  }

  private static Path inAnyLocale(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      return fromUtf8(name);
    }
  }

  /**
   * Java encodes a name as the locale says, which may be ASCII, but takes a URI's bytes as given.
   */
  private static Path fromUtf8(String name) {
    Path path = Path.of(name.startsWith("/") ? "/" : "");
    for (String part : name.split("/", -1)) {
      if (!part.isEmpty()) {
        String escaped =
            HexFormat.of().withPrefix("%").formatHex(part.getBytes(StandardCharsets.UTF_8));
        path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
      }
    }
    return path;
  }
}
