package dev.lcd4j.mock.internal.pictures;

import dev.lcd4j.bus.Clock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Records the screens of a run as a GIF. It holds only the present one, whose length is not yet
 * known. Times are in the GIF's unit, hundredths of a second. Thread-safe.
 */
public final class Recorder {
  private static final long NANOS_PER_UNIT = 10_000_000;
  private static final long BLINK = Look.BLINK.toNanos() / NANOS_PER_UNIT;

  // Browsers slow a shorter frame down to a tenth of a second.
  private static final long SHORTEST = 2;

  // So that a long pause neither stalls the animation nor fills the file with blinks.
  private static final long LONGEST = 6000;

  private static final long LAST_AT_LEAST = 100;

  private final Path file;
  private final GifFile gif;
  private final Clock clock;
  private @Nullable Look showing;
  private long recordedUntil;
  private long played;
  private @Nullable IOException failure;

  public Recorder(Path file, Clock clock) {
    this.file = file;
    this.clock = clock;
    gif = new GifFile(file);
  }

  /** Takes the screen that shows from now on. After one failure to write, it does nothing. */
  public synchronized void show(Look look) {
    if (failure != null || look.equals(showing)) {
      return;
    }
    long now = now();
    // The first frame is also the preview, so the blank screen at start-up is skipped.
    if (showing == null || (gif.isEmpty() && showing.isBlank())) {
      recordedUntil = now;
    } else if (now - recordedUntil >= SHORTEST) {
      write(showing, now - recordedUntil);
      recordedUntil = now;
    }
    showing = look;
  }

  /** Writes the last screen. More may follow, if a display is opened again. */
  public synchronized void finish() {
    if (failure != null) {
      throw cannotWrite(failure);
    }
    if (showing != null) {
      write(showing, Math.max(LAST_AT_LEAST, now() - recordedUntil));
      showing = null;
    }
  }

  private long now() {
    return Math.floorDiv(clock.now(), NANOS_PER_UNIT);
  }

  private void write(Look look, long length) {
    long end = played + Math.min(length, LONGEST);
    boolean blinks = look.blinks();
    try {
      while (played < end) {
        long phase = (played + SHORTEST - 1) / BLINK;
        long turn = (phase + 1) * BLINK;
        long until = blinks && end - turn >= SHORTEST ? turn : end;
        gif.add(look.inPhase(phase), (int) (until - played));
        played = until;
      }
    } catch (IOException e) {
      failure = e;
      throw cannotWrite(e);
    }
  }

  private UncheckedIOException cannotWrite(IOException cause) {
    return new UncheckedIOException(
        "Cannot write the GIF " + file + ": " + cause.getMessage() + ".", cause);
  }
}
