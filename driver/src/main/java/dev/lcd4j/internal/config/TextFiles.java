package dev.lcd4j.internal.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Reads the files that a user names, with messages that say what is wrong with them. */
public final class TextFiles {
  private static final int SMALL = 65_536;
  private static final int LONGEST_HALF = 400;

  private TextFiles() {}

  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("Cannot read " + file + ": it is a folder. Give a file.");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new IOException("Cannot read " + file + ": " + reason(e, "there is no such file"), e);
    }
  }

  /** Returns the text of an option file or a glyph file. */
  static String small(Path file, String kind) throws IOException {
    try (Reader in = new TextReader(open(file))) {
      StringWriter text = new StringWriter();
      char[] chunk = new char[1024];
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        text.write(chunk, 0, count);
        if (text.getBuffer().length() > SMALL) {
          throw new IOException(file + " is over 64 KiB, so it is no " + kind + ".");
        }
      }
      return text.toString();
    }
  }

  /** Returns the lines, with each kind of space as a plain one. */
  static List<String> lines(String text) {
    return text.replace("\uFEFF", "").replaceAll("\\h", " ").lines().toList();
  }

  public static String reason(IOException e, String ifMissing) {
    if (e instanceof NoSuchFileException) {
      return ifMissing + ". Check the path.";
    } else if (e instanceof AccessDeniedException) {
      return "no permission.";
    }
    return (e instanceof FileSystemException system ? system.getReason() : e.getMessage()) + ".";
  }

  /** A message may quote the user's text, which must not steer their terminal or flood a log. */
  public static String printable(String message) {
    String line = message.replaceAll("\\p{Cc}", "?");
    return line.length() <= 2 * LONGEST_HALF + 1
        ? line
        : line.substring(0, LONGEST_HALF) + "…" + line.substring(line.length() - LONGEST_HALF);
  }
}
