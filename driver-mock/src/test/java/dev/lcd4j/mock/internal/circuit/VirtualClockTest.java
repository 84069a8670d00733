package dev.lcd4j.mock.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class VirtualClockTest {
  private final VirtualClock clock = new VirtualClock();
  private final List<String> ticks = new ArrayList<>();

  private Runnable every(int millis, String name) {
    return clock.every(
        Duration.ofMillis(millis), tick -> ticks.add(name + tick + "@" + clock.now() / 1_000_000));
  }

  @Test
  void ticksComeInOrderAtTheirTimesUntilStopped() {
    Runnable stop = every(30, "a");
    every(50, "b");
    clock.advance(Duration.ofMillis(29));
    assertThat(ticks).isEmpty();
    clock.advance(Duration.ofMillis(31));
    stop.run();
    clock.advance(Duration.ofMillis(40));
    assertThat(ticks).containsExactly("a1@30", "b1@50", "a2@60", "b2@100");
  }

  @Test
  void timeSpentOnTheBusGivesNoTick() {
    every(30, "a");
    clock.waitFor(Duration.ofSeconds(1));
    clock.advance(Duration.ofMillis(30));
    assertThat(ticks).containsExactly("a1@1030");
  }

  @Test
  void tickCanStartOthers() {
    clock.every(Duration.ofMillis(60), tick -> every(10, "inner"));
    clock.advance(Duration.ofMillis(80));
    assertThat(ticks).containsExactly("inner1@70", "inner2@80");
  }

  @Test
  void timeThatCannotPassIsRefused() {
    assertThatThrownBy(() -> clock.advance(Duration.ofNanos(-1))).hasMessageContaining("forward");
    assertThatThrownBy(() -> clock.advance(Duration.ofSeconds(Long.MAX_VALUE)))
        .hasMessageContaining("century");
    assertThatThrownBy(() -> every(0, "")).hasMessageContaining("above zero");
  }

  @Test
  void inRealTimeTicksComeByThemselves() throws InterruptedException {
    MockBus bus = MockBus.builder(Model.PLAIN_8X1).realTime().build();
    CountDownLatch three = new CountDownLatch(3);
    Runnable stop = bus.clock().every(Duration.ofMillis(1), tick -> three.countDown());
    assertThat(three.await(20, TimeUnit.SECONDS)).isTrue();
    stop.run();
    assertThatThrownBy(() -> bus.advance(Duration.ZERO)).hasMessageContaining("realTime()");
  }
}
