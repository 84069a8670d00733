package dev.lcd4j.mock.driver.screen;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;

/** Takes the displays' log in place of the console, as an application's appender would. */
final class Warnings extends StreamHandler implements AutoCloseable {
  final List<LogRecord> seen = new CopyOnWriteArrayList<>();
  private final Logger logger = Logger.getLogger("dev.lcd4j.Display");
  private final Consumer<String> appender;

  Warnings() {
    this(message -> {});
  }

  Warnings(Consumer<String> appender) {
    this.appender = appender;
    logger.setUseParentHandlers(false);
    logger.addHandler(this);
  }

  @Override
  public void publish(LogRecord entry) {
    seen.add(entry);
    appender.accept(entry.getMessage());
  }

  @Override
  public void close() {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }
}
