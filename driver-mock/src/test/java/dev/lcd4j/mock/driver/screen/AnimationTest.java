package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Animation;
import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.mock.MockBus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;

class AnimationTest {
  private static final Model MODEL = Model.PLAIN_16X2;
  private static final Duration PERIOD = Duration.ofMillis(300);

  private final MockBus bus = MockBus.builder(MODEL).busyFlag().build();
  private final Display lcd = Display.open(MODEL, bus);

  private static void count(Frame frame, long tick) {
    frame.row(0).text("tick " + tick);
  }

  @Test
  void drawsAtOnceAndThenOnceInEachPeriodWithoutDrift() {
    lcd.show("old", "old");
    lcd.animate(PERIOD, AnimationTest::count);
    assertThat(bus).shows("tick 0");
    bus.advance(PERIOD.minusNanos(1));
    assertThat(bus).shows("tick 0");
    bus.advance(Duration.ofNanos(1));
    assertThat(bus).shows("tick 1");
    bus.advance(PERIOD.multipliedBy(999));
    assertThat(bus).shows("tick 1000").hasNoFaults();
  }

  @Test
  void stopLeavesTheLastFrame() {
    Animation animation = lcd.animate(PERIOD, AnimationTest::count);
    bus.advance(PERIOD);
    animation.stop();
    animation.stop();
    bus.advance(PERIOD);
    assertThat(bus).shows("tick 1");
  }

  @Test
  void whateverReplacesTheScreenEndsIt() {
    List<Consumer<Display>> ends =
        List.of(
            display -> display.show(""),
            display -> display.draw(frame -> {}),
            Display::clear,
            display -> display.animate(PERIOD, (frame, tick) -> {}));
    for (Consumer<Display> end : ends) {
      lcd.animate(PERIOD, AnimationTest::count);
      end.accept(lcd);
      bus.advance(PERIOD);
      assertThat(bus).shows("");
    }
  }

  @Test
  void stoppingAReplacedOneLeavesItsSuccessorRunning() {
    Animation first = lcd.animate(PERIOD, (frame, tick) -> frame.row(0).text("first"));
    lcd.animate(PERIOD, AnimationTest::count);
    first.stop();
    bus.advance(PERIOD);
    assertThat(bus).shows("tick 1");
  }

  @Test
  void closeEndsItAndNothingIsDrawnAfterwards() {
    List<Long> ticks = new ArrayList<>();
    Animation animation = lcd.animate(PERIOD, (frame, tick) -> ticks.add(tick));
    lcd.close();
    bus.advance(PERIOD);
    animation.stop();
    assertThat(ticks).containsExactly(0L);
    assertThatIllegalStateException().isThrownBy(() -> lcd.animate(PERIOD, AnimationTest::count));
  }

  @Test
  void drawingThatThrowsIsLoggedAndTheNextFrameShows() {
    RuntimeException bug = new IllegalStateException("no song");
    try (Warnings warnings = new Warnings()) {
      lcd.animate(
          PERIOD,
          (frame, tick) -> {
            count(frame, tick);
            if (tick == 1) {
              throw bug;
            }
          });
      bus.advance(PERIOD);
      assertThat(bus).shows("tick 0");
      bus.advance(PERIOD);
      assertThat(bus).shows("tick 2");
      assertThat(warnings.seen).map(LogRecord::getThrown).containsExactly(bug);
    }
  }

  @Test
  void drawingThatThrowsFailsTheTestWithItsException() {
    RuntimeException bug = new IllegalStateException("no song");
    try (Warnings unused = new Warnings()) {
      lcd.animate(
          PERIOD,
          (frame, tick) -> {
            if (tick == 3) {
              throw bug;
            }
          });
      bus.advance(PERIOD.multipliedBy(9));
    }
    assertThatThrownBy(() -> assertThat(bus).hasNoFaults())
        .isInstanceOf(AssertionError.class)
        .cause()
        .isSameAs(bug);
    bus.clearFaults();
    assertThat(bus).hasNoFaults();
  }

  @Test
  void drawingThatAnotherThreadHasEndedChangesNothing() {
    for (boolean byStop : new boolean[] {true, false}) {
      Animation[] running = new Animation[1];
      Runnable end = byStop ? () -> running[0].stop() : () -> lcd.show("tick 0");
      running[0] =
          lcd.animate(
              PERIOD,
              (frame, tick) -> {
                count(frame, tick);
                if (tick == 1) {
                  CompletableFuture.runAsync(end).orTimeout(30, SECONDS).join();
                  lcd.setBacklight(false);
                  lcd.print(1, 0, "late");
                  lcd.animate(PERIOD, (other, unused) -> other.text("later"));
                }
              });
      bus.advance(PERIOD.multipliedBy(3));
      assertThat(bus).shows("tick 0").hasBacklightColour(Colour.WHITE).hasNoFaults();
    }
  }

  @Test
  void drawingThatEndsItselfMayStillShowALastScreen() {
    lcd.animate(
        PERIOD,
        (frame, tick) -> {
          if (tick == 1) {
            lcd.show("Done");
            lcd.setBacklight(false);
          }
        });
    bus.advance(PERIOD.multipliedBy(3));
    assertThat(bus).shows("Done").hasBacklightColour(Colour.BLACK);
  }

  @Test
  void drawingThatHasEndedItselfChangesNothingOnceAnotherThreadHasShown() {
    lcd.animate(
        PERIOD,
        (frame, tick) -> {
          lcd.show("Done");
          CompletableFuture.runAsync(() -> lcd.show("Next")).orTimeout(30, SECONDS).join();
          lcd.setBacklight(false);
        });
    assertThat(bus).shows("Next").hasBacklightColour(Colour.WHITE);
  }

  @Test
  void drawingThatThrowsAfterEndingItselfFailsTheTest() {
    RuntimeException bug = new IllegalStateException("mine");
    try (Warnings warnings = new Warnings()) {
      lcd.animate(
          PERIOD,
          (frame, tick) -> {
            lcd.show("Done");
            throw bug;
          });
      assertThat(warnings.seen).hasSize(1);
    }
    assertThatThrownBy(() -> assertThat(bus).hasNoFaults()).cause().isSameAs(bug);
    bus.clearFaults();
  }

  @Test
  void outlivesAModuleThatIsAway() {
    try (Warnings warnings = new Warnings()) {
      lcd.animate(PERIOD, AnimationTest::count);
      bus.inject().absentModule();
      bus.advance(PERIOD.multipliedBy(3));
      bus.inject().mendAll();
      bus.advance(PERIOD);
      assertThat(bus).shows("tick 4");
      assertThat(warnings.seen).hasSize(1);
    }
  }

  @Test
  void overlayLeavesTheOtherCellsToOtherCalls() {
    lcd.animateOver(PERIOD, AnimationTest::count);
    lcd.print(1, 0, "stays");
    bus.advance(PERIOD);
    assertThat(bus).shows("tick 1", "stays");
  }

  @Test
  void badPeriodIsRefusedAndEndsNothing() {
    lcd.animate(PERIOD, AnimationTest::count);
    for (Duration period : List.of(Duration.ZERO, PERIOD.negated(), Duration.ofDays(366))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> lcd.animate(period, AnimationTest::count))
          .withMessageContaining("period");
    }
    bus.advance(PERIOD);
    assertThat(bus).shows("tick 1");
  }

  @Test
  void inRealTimeALateFrameIsSkippedAndTheDaemonThreadEnds() throws Exception {
    Display live = Display.open(MODEL, MockBus.builder(MODEL).realTime().build());
    CompletableFuture<Thread> thread = new CompletableFuture<>();
    List<Long> ticks = new ArrayList<>();
    // No frame can be drawn in a nanosecond, so each is late.
    live.animate(
        Duration.ofNanos(1),
        (frame, tick) -> {
          ticks.add(tick);
          if (ticks.size() == 3) {
            live.close();
            thread.complete(Thread.currentThread());
          }
        });
    thread.get(30, SECONDS).join(30_000);
    assertThat(thread.get().isAlive()).isFalse();
    assertThat(thread.get().isDaemon()).isTrue();
    assertThat(ticks).hasSize(3);
    assertThat(ticks.get(2) - ticks.get(1)).isGreaterThan(1);
  }
}
