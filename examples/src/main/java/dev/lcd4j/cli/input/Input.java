package dev.lcd4j.cli.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a command follows: one stream of text, or on a named pipe one for each writer in turn. */
public interface Input extends Closeable {
  /** Returns the next stream, once the last has been read to its end; null if none can follow. */
  @Nullable Reader next() throws IOException;

  /** Opens a file, or with none standard input. */
  static Input open(@Nullable Path file, Environment environment) throws IOException {
    if (file != null && NamedPipe.isAt(file)) {
      return new NamedPipe(file);
    }
    Reader only = UserFiles.openOrStandardInput(file, environment);
    return new Input() {
      private boolean given;

      @Override
      public @Nullable Reader next() {
        Reader next = given ? null : only;
        given = true;
        return next;
      }

      @Override
      public void close() throws IOException {
        only.close();
      }
    };
  }
}
