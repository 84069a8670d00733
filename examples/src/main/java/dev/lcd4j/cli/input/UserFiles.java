package dev.lcd4j.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the files that a user names, with messages that say what is wrong with them. */
public final class UserFiles {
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
