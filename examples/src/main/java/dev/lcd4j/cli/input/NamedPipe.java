package dev.lcd4j.cli.input;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lcd4j.internal.config.TextReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A named pipe's writers, one after another, until the pipe is removed. */
final class NamedPipe implements Input {
  private static final int TYPE_BITS = 0xF000;
  private static final int FIFO = 0x1000;
  private static final Duration POLL = Duration.ofMillis(20);

  private final Path file;
  private @Nullable PushbackInputStream bytes;
  private Optional<Object> opened = Optional.empty();

  NamedPipe(Path file) {
    this.file = file;
  }

  static boolean isAt(Path file) {
    return identity(file).isPresent() && Files.isReadable(file);
  }

  // A shell's pipe, as /dev/stdin or <(command), has no real path and gets no second writer.
  private static Optional<Object> identity(Path file) {
    try {
      Path real = file.toRealPath();
      boolean named =
          !real.startsWith("/dev/fd")
              && ((int) Files.getAttribute(real, "unix:mode") & TYPE_BITS) == FIFO;
      return named ? Optional.of(Files.getAttribute(real, "unix:ino")) : Optional.empty();
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  // The pipe stays open: a writer that came between a close and the next open would lose its text.
  @Override
  public @Nullable Reader next() throws IOException {
    while (true) {
      Optional<Object> there = identity(file);
      int first = bytes == null ? -1 : bytes.read();
      if (bytes != null && first >= 0) {
        bytes.unread(first);
        return new TextReader(bytes);
      } else if (there.isEmpty()) {
        return null;
      } else if (there.equals(opened)) {
        LockSupport.parkNanos(POLL.toNanos());
      } else {
        close();
        opened = there;
        bytes = new PushbackInputStream(open());
      }
    }
  }

  // Opening waits for a writer, and none can come once the pipe is removed. So we are one, briefly.
  @SuppressWarnings("try")
  private InputStream open() throws IOException {
    try (FileChannel writer = Files.isWritable(file) ? FileChannel.open(file, READ, WRITE) : null) {
      // Unlike a channel, this stream can tell how much is waiting in a pipe.
      return new FileInputStream(UserFiles.spellable(file).toFile());
    }
  }

  @Override
  public void close() throws IOException {
    if (bytes != null) {
      bytes.close();
    }
  }
}
