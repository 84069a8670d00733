package dev.lcd4j.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemClockTest {
  private final Clock clock = Clock.system();

  private static long timesParked() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.getThreadInfo(Thread.currentThread().getId()).getWaitedCount();
  }

  @Test
  void millisecondParksAndMicrosecondsDoNot() {
    long before = timesParked();
    clock.waitFor(Duration.ofNanos(50_000));
    assertThat(timesParked()).isEqualTo(before);

    // A thread that is held up for a moment has too little left to park for.
    for (int tries = 0; tries < 100 && timesParked() == before; tries++) {
      clock.waitFor(Duration.ofMillis(1));
    }
    assertThat(timesParked()).isGreaterThan(before);
  }

  @Test
  void interruptNeitherShortensAWaitNorIsLost() {
    Thread.currentThread().interrupt();
    long deadline = clock.now() + 2_000_000;
    clock.waitUntil(deadline);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(clock.now()).isGreaterThanOrEqualTo(deadline);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1})
  void ticksNeedAPeriodAboveZero(long millis) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> clock.every(Duration.ofMillis(millis), tick -> {}))
        .withMessageContaining("above zero");
  }
}
