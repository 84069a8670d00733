package dev.lcd4j.cli.command;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.cli.connection.Connection;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One use of the module, which ends tidily whether the command returns, fails or is signalled. */
final class Run implements AutoCloseable {
  private final LcdCommand lcd;
  private final Connection connection;
  private final DisplayOptions options;
  private final Thread onSignal = new Thread(this::stop, "lcd-stop");
  private @Nullable Display display;
  private boolean started;
  private boolean closed;

  /** Checks the options; nothing is claimed or written yet. */
  Run(LcdCommand lcd, boolean longRunning) {
    this.lcd = lcd;
    options = lcd.options.forDisplay(longRunning);
    connection = Connection.of(lcd.options, lcd.environment, longRunning);
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  Connection connection() {
    return connection;
  }

  synchronized Display open() throws IOException {
    display = useBus(bus -> Display.open(lcd.options.model(), bus, options));
    return display;
  }

  /** Does bounded work on the bus, which a signal waits for. */
  synchronized <T> T useBus(Function<Bus, T> work) throws IOException {
    if (closed) {
      throw new IllegalStateException("The command is stopping.");
    }
    connection.start();
    started = true;
    return work.apply(connection.bus());
  }

  private void stop() {
    lcd.stopping = true;
    try {
      finish();
    } catch (IOException | RuntimeException e) {
      lcd.report(e);
    }
  }

  private synchronized void finish() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    if (display != null) {
      display.close();
    }
    if (started) {
      connection.finish(display != null);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      finish();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException e) {
        lcd.stopping = true; // The hook is running already.
      }
    }
  }
}
