package dev.lcd4j.cli.command;

import dev.lcd4j.cli.input.Environment;
import java.time.Duration;

/** Tidies up on Ctrl-C or SIGTERM. Java waits for that, so nothing may hold it up for long. */
final class StopHook {
  private static final Duration LONGEST = Duration.ofSeconds(8);
  private static final Duration POLL = Duration.ofMillis(100);

  private final Thread hook;

  StopHook(Runnable tidy, Environment environment) {
    hook = new Thread(() -> supervise(new Thread(tidy, "lcd-tidy"), environment), "lcd-stop");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private static void supervise(Thread tidying, Environment environment) {
    tidying.start();
    try {
      for (long poll = 0; poll < LONGEST.dividedBy(POLL) && tidying.isAlive(); poll++) {
        environment.dropStalledOutput();
        tidying.join(POLL.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns false if a signal has come already. */
  boolean cancel() {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      return false;
    }
  }
}
