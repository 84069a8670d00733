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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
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

  private static List<Thread> repairThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(t -> t.getName().equals("lcd4j-repair"))
        .toList();
  }

  private static <T> Future<T> inAnotherThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void intervalRepairsWithoutTheCallerOnOneDaemonThreadThatCloseStops(Mode mode) throws Exception {
    Semaphore updates = new Semaphore(0);
    MockBus bus = mode.builder(MODEL).onUpdate(screen -> updates.release()).build();
    try (Display lcd = Display.open(MODEL, bus, HEALING)) {
      lcd.show("T=21 é");
      assertThat(repairThreads()).singleElement().matches(Thread::isDaemon);
      bus.inject().powerCut();
      long wholeRepairAfterTheCut = lcd.repairCount() + 1;
      while (lcd.repairCount() < wholeRepairAfterTheCut) {
        assertThat(updates.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
      }
      assertThat(bus).shows("T=21 é");
    }
    assertThat(repairThreads()).isEmpty();
  }

  @Test
  void thereIsNoThreadUnlessItIsAskedFor() {
    try (Display lcd = Display.open(MODEL, MockBus.of(MODEL))) {
      lcd.show("idle");
      assertThat(repairThreads()).isEmpty();
    }
  }

  @Test
  void frameIsNeverTorn() throws Exception {
    Set<List<String>> seen = new HashSet<>();
    MockBus bus = MockBus.builder(MODEL).onUpdate(screen -> seen.add(screen.rows())).build();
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
    MockBus bus = MockBus.of(MODEL);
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
