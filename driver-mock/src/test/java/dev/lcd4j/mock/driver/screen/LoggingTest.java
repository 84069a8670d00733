package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** An application's log goes to the display that has a fault to log. */
class LoggingTest {
  private static final Model MODEL = Model.PLAIN_16X2;

  private final MockBus bus = Mode.FOUR_BIT_BUSY.bus(MODEL);

  @Test
  void displayIsNotLockedWhileAFaultIsLogged() {
    Display lcd = Display.open(MODEL, bus);
    lcd.show("first");
    // An appender waits for its own lock, whose holder is writing to the display.
    try (Warnings warnings =
        new Warnings(
            message ->
                CompletableFuture.runAsync(() -> lcd.print(1, 0, "other thread"))
                    .orTimeout(10, TimeUnit.SECONDS)
                    .join())) {
      bus.inject().powerCut();
      lcd.show("second");
      assertThat(warnings.seen).hasSize(1);
    }
    assertThat(bus).shows("second", "other thread");
  }

  @Test
  void logIsNotEnteredAgainFromItsOwnWrite() throws InterruptedException {
    Display lcd = Display.open(MODEL, bus);
    PrintWriter log = new PrintWriter(new BufferedWriter(lcd.terminal()), true);
    CountDownLatch logged = new CountDownLatch(1);
    try (Warnings warnings =
        new Warnings(
            message -> {
              log.println("fault");
              logged.countDown();
            })) {
      bus.inject().powerCut();
      log.println("started");
      assertThat(logged.await(30, TimeUnit.SECONDS)).isTrue();
      assertThat(warnings.seen).hasSize(1);
    }
    assertThat(bus).shows("started", "fault");
  }

  @Test
  void repairThreadOutlivesALogThatThrows() throws InterruptedException {
    Semaphore updates = new Semaphore(0);
    CountDownLatch logged = new CountDownLatch(1);
    MockBus watched =
        Mode.FOUR_BIT_BUSY.builder(MODEL).realTime().onUpdate(s -> updates.release()).build();
    try (Display lcd =
            Display.open(MODEL, watched, DisplayOptions.DEFAULT.repairEvery(Duration.ofMillis(1)));
        Warnings warnings =
            new Warnings(
                message -> {
                  try {
                    lcd.print(1, 0, "fault");
                  } finally {
                    logged.countDown();
                  }
                })) {
      lcd.show("kept");
      watched.inject().absentModule();
      assertThat(logged.await(30, TimeUnit.SECONDS)).isTrue();
      long before = lcd.repairCount();
      watched.inject().mendAll();
      while (lcd.repairCount() == before) {
        assertThat(updates.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
      }
      assertThat(watched).shows("kept", "fault");
      assertThat(warnings.seen.get(0).getMessage()).startsWith("Cannot repair the display");
    }
  }

  @Test
  void portThatLogsToTheDisplayDoesNotBreakIntoATransfer() {
    Display[] lcd = new Display[1];
    boolean[] once = {false};
    MockBus logging =
        MockBus.builder(MODEL)
            .onTransfer(
                transfer -> {
                  if (once[0]) {
                    once[0] = false;
                    lcd[0].print(1, 0, "nested");
                  }
                })
            .build();
    lcd[0] = Display.open(MODEL, logging);
    once[0] = true;
    lcd[0].print(0, 0, "outer");
    lcd[0].print(0, 5, "!");
    assertThat(logging).shows("outer!", "nested").hasNoFaults();
  }

  @Test
  void bufferThatIsFlushedTwiceWhileTheModuleIsAwayShowsItsTextOnce() throws IOException {
    Display lcd = Display.open(MODEL, bus);
    Writer out = new BufferedWriter(lcd.terminal());
    bus.inject().absentModule();
    out.write("once");
    assertThatThrownBy(out::flush).isInstanceOf(LcdException.class);
    assertThatThrownBy(out::flush).isInstanceOf(LcdException.class);
    bus.inject().mendAll();
    out.flush();
    assertThat(bus).shows("once");
  }

  @Test
  void everyWayOfWritingKeepsItsTextAndLeavesTheFaultToFlush() throws IOException {
    Display lcd = Display.open(MODEL, bus);
    Writer out = lcd.terminal();
    List<ThrowingCallable> ways =
        List.of(
            () -> out.write("a"),
            () -> out.write('b'),
            () -> out.write(new char[] {'c'}),
            () -> out.append('d').append("e\n"),
            () -> new PrintWriter(out).printf("Pump %d ready", 2));
    for (ThrowingCallable way : ways) {
      bus.inject().absentModule();
      assertThatCode(way).doesNotThrowAnyException();
      assertThatThrownBy(out::flush).isInstanceOf(LcdException.class);
      bus.inject().mendAll();
      out.flush();
    }
    assertThat(bus).shows("abcde", "Pump 2 ready");
  }
}
