package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThreadsTest {
  private static final Model MODEL = Model.PLAIN_16X2;
  private static final DisplayOptions HEALING =
      DisplayOptions.DEFAULT.repairEvery(Duration.ofMillis(2));

  private static <T> Future<T> inAnotherThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void inRealTimeTheIntervalRepairsOnADaemonThreadThatCloseStops(Mode mode) throws Exception {
    BlockingQueue<Thread> updaters = new LinkedBlockingQueue<>();
    MockBus bus =
        mode.builder(MODEL).realTime().onUpdate(s -> updaters.add(Thread.currentThread())).build();
    Display lcd = Display.open(MODEL, bus, HEALING);
    lcd.show("T=21 é");
    bus.inject().powerCut();
    long wholeRepairAfterTheCut = lcd.repairCount() + 2;
    while (lcd.repairCount() < wholeRepairAfterTheCut) {
      assertThat(updaters.poll(30, TimeUnit.SECONDS)).isNotNull();
    }
    assertThat(bus).shows("T=21 é");
    updaters.clear();
    Thread repairer = updaters.poll(30, TimeUnit.SECONDS);
    lcd.close();
    repairer.join(30_000);
    assertThat(repairer).matches(Thread::isDaemon).matches(thread -> !thread.isAlive());
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void intervalFollowsTheMocksClockUntilClose(Mode mode) {
    MockBus bus = mode.bus(MODEL);
    Display lcd =
        Display.open(MODEL, bus, DisplayOptions.DEFAULT.repairEvery(Duration.ofSeconds(5)));
    lcd.show("T=21 é");
    bus.inject().powerCut();
    bus.advance(Duration.ofMillis(4999));
    assertThat(bus).shows();
    bus.advance(Duration.ofMillis(1));
    assertThat(bus).shows("T=21 é");
    bus.advance(Duration.ofSeconds(55));
    lcd.close();
    bus.advance(Duration.ofMinutes(10));
    assertThat(lcd.repairCount()).isEqualTo(12);
  }

  @Test
  void nothingRunsInTheBackgroundUnlessItIsAskedFor() {
    MockBus bus = MockBus.of(MODEL);
    Display.open(MODEL, bus).show("idle");
    bus.clearTraffic();
    bus.advance(Duration.ofDays(1));
    assertThat(bus.traffic().pulses()).isZero();
  }

  @Test
  void frameIsNeverTorn() throws Exception {
    Set<List<String>> seen = new HashSet<>();
    MockBus bus =
        MockBus.builder(MODEL).realTime().onUpdate(screen -> seen.add(screen.rows())).build();
    try (Display lcd = Display.open(MODEL, bus, HEALING)) {
      List<Future<Integer>> writers = new ArrayList<>();
      for (int seed : new int[] {1, 2, 3}) {
        writers.add(
            inAnotherThread(
                () -> {
                  IntStream.range(0, 200).forEach(i -> lcd.show(Samples.fill(MODEL, seed)));
                  return seed;
                }));
      }
      for (Future<Integer> writer : writers) {
        writer.get(60, TimeUnit.SECONDS);
      }
    }
    seen.remove(List.of(" ".repeat(16), " ".repeat(16)));
    assertThat(seen)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(1, 2, 3).map(s -> List.of(Samples.fill(MODEL, s))).toList());
    assertThat(bus).hasNoFaults();
  }

  @Test
  void interruptStopsNoByteAndIsKept() {
    MockBus bus =
        MockBus.builder(MODEL).onTransfer(transfer -> Thread.currentThread().interrupt()).build();
    try (Display lcd = Display.open(MODEL, bus)) {
      lcd.show("whole", "frame");
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(bus).shows("whole", "frame").hasNoFaults();
  }

  @Test
  void closeFromAnotherThreadEndsAWriterWithAClearError() throws Exception {
    MockBus bus = MockBus.builder(MODEL).realTime().build();
    Display lcd = Display.open(MODEL, bus, HEALING);
    CountDownLatch writing = new CountDownLatch(10);
    Future<Throwable> end =
        inAnotherThread(
            () ->
                catchThrowable(
                    () -> {
                      for (int i = 0; i < 10_000_000; i++) {
                        lcd.show(Samples.fill(MODEL, i % 2));
                        writing.countDown();
                      }
                    }));
    assertThat(writing.await(60, TimeUnit.SECONDS)).isTrue();
    lcd.close();
    lcd.close();
    assertThat(end.get(60, TimeUnit.SECONDS))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("The display is closed.");
    assertThat(bus.screen().rows())
        .isIn(List.of(Samples.fill(MODEL, 0)), List.of(Samples.fill(MODEL, 1)));
    assertThat(bus.holdsPins()).isFalse();
  }

  @Test
  void drawingThatThrowsChangesNothing() {
    MockBus bus = MockBus.of(MODEL);
    Display lcd = Display.open(MODEL, bus);
    lcd.show("before");
    assertThatThrownBy(
            () ->
                lcd.draw(
                    frame -> {
                      frame.text("half");
                      throw new ArithmeticException("mine");
                    }))
        .hasMessage("mine");
    lcd.print(1, 0, "after");
    assertThat(bus).shows("before", "after");
  }
}
