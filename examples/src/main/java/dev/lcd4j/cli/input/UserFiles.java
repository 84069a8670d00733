package dev.lcd4j.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the files that a user names, with messages that say what is wrong with them. */
public final class UserFiles {
  private static final int SMALL = 65_536;

  private UserFiles() {}

  public static Reader open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("Cannot read " + file + ": it is a folder. Give a file.");
    }
    try {
      return new TextReader(Files.newInputStream(file));
    } catch (IOException e) {
      throw new IOException("Cannot read " + file + ": " + reason(e, "there is no such file"), e);
    }
  }

  public static Reader openOrStandardInput(@Nullable Path file, Environment environment)
      throws IOException {
    return file == null ? new TextReader(environment.in()) : open(file);
  }

  /** Returns all of a file, or with none of standard input, up to the size of a page. */
  public static String page(@Nullable Path file, Environment environment) throws IOException {
    try (Reader in = openOrStandardInput(file, environment)) {
      return BoundedText.page().addAll(in);
    }
  }

  /** Returns the lines of a file of settings, with each kind of space as a plain one. */
  public static List<String> smallFile(Path file, String kind) throws IOException {
    try (Reader in = open(file)) {
      String refusal = file + " is over 64 KiB, so it is no " + kind + ".";
      return new BoundedText(SMALL, refusal).addAll(in).replaceAll("\\h", " ").lines().toList();
    }
  }

  public static IOException mistake(Path file, int line, RuntimeException cause) {
    return new IOException(file + ", line " + line + ": " + cause.getMessage(), cause);
  }

  public static IOException cannotWrite(Path file, IOException e) {
    return new IOException("Cannot write " + file + ": " + reason(e, "its folder is missing"), e);
  }

  private static String reason(IOException e, String ifMissing) {
    if (e instanceof NoSuchFileException) {
      return ifMissing + ". Check the path.";
    } else if (e instanceof AccessDeniedException) {
      return "no permission.";
    }
    return (e instanceof FileSystemException system ? system.getReason() : e.getMessage()) + ".";
  }
}
