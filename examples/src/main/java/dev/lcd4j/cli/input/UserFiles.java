package dev.lcd4j.cli.input;

import dev.lcd4j.internal.config.TextFiles;
import dev.lcd4j.internal.config.TextReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the files that a user names, with messages that say what is wrong with them. */
public final class UserFiles {
  private UserFiles() {}

  public static Reader open(Path file) throws IOException {
    return new TextReader(TextFiles.open(file));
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

  public static IOException cannotWrite(Path file, IOException e) {
    return new IOException(
        "Cannot write " + file + ": " + TextFiles.reason(e, "its folder is missing"), e);
  }
}
