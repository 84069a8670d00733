package dev.lcd4j.cli.input;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * The user's terminal, set to hand over each key at once and not to echo it. It is set back on
 * closing, and also when a signal ends the program.
 */
public final class RawTerminal implements AutoCloseable {
  private static final int STTY_SECONDS = 2;

  private final Redirect device;
  private final InputStream in;
  private final String settings;
  private final Thread onSignal = new Thread(this::restore, "lcd-terminal");

  private RawTerminal(Redirect device) throws IOException {
    this.device = device;
    settings = stty("-g");
    File file = device.file();
    in = file == null ? new FileInputStream(FileDescriptor.in) : new FileInputStream(file);
  }

  /** Returns nothing if there is no terminal, or if this program runs in its background. */
  public static Optional<RawTerminal> open() {
    if (isInBackground()) {
      return Optional.empty();
    }
    // Standard input may be a pipe that brings the command's data.
    return open(Redirect.INHERIT).or(() -> open(Redirect.from(new File("/dev/tty"))));
  }

  private static Optional<RawTerminal> open(Redirect device) {
    try {
      RawTerminal terminal = new RawTerminal(device);
      Runtime.getRuntime().addShutdownHook(terminal.onSignal);
      terminal.stty("-icanon", "-echo");
      return Optional.of(terminal);
    } catch (IOException noTerminal) {
      return Optional.empty();
    }
  }

  // Setting the terminal from there would stop the program. After the name come the state, the
  // parent, the process group, the session, the terminal, and the group that is in the foreground.
  private static boolean isInBackground() {
    try {
      String status = Files.readString(Path.of("/proc/self/stat"));
      String[] fields = status.substring(status.lastIndexOf(") ") + 2).split(" ", -1);
      return !fields[5].equals("-1") && !fields[5].equals(fields[2]);
    } catch (IOException notLinux) {
      return false;
    }
  }

  private String stty(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("stty"));
    command.addAll(List.of(arguments));
    Process stty =
        new ProcessBuilder(command).redirectInput(device).redirectError(Redirect.DISCARD).start();
    try (InputStream output = stty.getInputStream()) {
      if (stty.waitFor(STTY_SECONDS, TimeUnit.SECONDS) && stty.exitValue() == 0) {
        return new String(output.readAllBytes(), US_ASCII).strip();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    stty.destroyForcibly();
    throw new IOException("stty cannot set the terminal.");
  }

  /** Hands over what has been typed so far. Once there is enough, the rest is left to be read. */
  public void poll(IntConsumer bytes, BooleanSupplier enough) throws IOException {
    for (int waiting = in.available(); waiting > 0 && !enough.getAsBoolean(); waiting--) {
      bytes.accept(in.read());
    }
  }

  private void restore() {
    try {
      if (!isInBackground()) {
        stty(settings);
      }
    } catch (IOException gone) {
      // The terminal was closed, so there is nothing to set back.
    }
  }

  @Override
  public void close() throws IOException {
    restore();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException signalled) {
      // The hook is running, and does the same.
    }
    in.close();
  }
}
