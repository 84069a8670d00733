package dev.lcd4j.cli.input;

import dev.lcd4j.internal.config.TextFiles;
import dev.lcd4j.internal.config.TextReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the files that a user names, with messages that say what is wrong with them. */
public final class UserFiles {
  private UserFiles() {}

  public static Reader openOrStandardInput(@Nullable Path file, Environment environment)
      throws IOException {
    return new TextReader(file == null ? environment.in() : TextFiles.open(file));
  }

  /** Returns all of a file, or with none of standard input, up to the size of a page. */
  public static String page(@Nullable Path file, Environment environment) throws IOException {
    try (Reader in = openOrStandardInput(file, environment)) {
      return new BoundedText().addAll(in);
    }
  }

  /**
   * Returns a path that {@link java.io.File} can open. That goes by the name as text, so for a name
   * which the locale cannot spell it is a link, which lasts as long as this process.
   */
  public static Path spellable(Path file) {
    if (file.toString().indexOf(0xFFFD) < 0) {
      return file;
    }
    try {
      Path folder = Files.createTempDirectory("lcd");
      folder.toFile().deleteOnExit();
      Path link = Files.createSymbolicLink(folder.resolve("link"), file.toAbsolutePath());
      link.toFile().deleteOnExit();
      return link;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The name " + file + " needs a UTF-8 locale. Set LC_ALL=C.UTF-8.", e);
    }
  }

  public static IOException cannotWrite(Path file, IOException e) {
    return new IOException(
        "Cannot write " + file + ": " + TextFiles.reason(e, "its folder is missing"), e);
  }
}
