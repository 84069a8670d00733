package dev.lcd4j.cli.input;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Standard output or error, which a stopping command can give up if its reader has stalled. */
final class Outlet extends PrintWriter {
  private static final Duration PATIENCE = Duration.ofMillis(500);

  private final Bytes bytes;

  private Outlet(Bytes bytes) {
    // Whatever the locale: cron and systemd leave it as ASCII.
    super(bytes, true, StandardCharsets.UTF_8);
    this.bytes = bytes;
  }

  static Outlet of(FileDescriptor stream) {
    return new Outlet(new Bytes(new FileOutputStream(stream).getChannel()));
  }

  void dropIfStalled() {
    if (bytes.writing && System.nanoTime() - bytes.since > PATIENCE.toNanos()) {
      try {
        bytes.channel.close(); // Unlike a stream's, this ends a write that is under way.
      } catch (IOException e) {
        setError();
      }
    }
  }

  private static final class Bytes extends OutputStream {
    final FileChannel channel;
    volatile long since;
    volatile boolean writing;

    Bytes(FileChannel channel) {
      this.channel = channel;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] values, int offset, int length) throws IOException {
      since = System.nanoTime();
      writing = true;
      try {
        for (ByteBuffer rest = ByteBuffer.wrap(values, offset, length); rest.hasRemaining(); ) {
          channel.write(rest);
        }
      } finally {
        writing = false;
      }
    }
  }
}
