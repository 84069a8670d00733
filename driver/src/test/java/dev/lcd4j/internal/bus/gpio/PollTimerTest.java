package dev.lcd4j.internal.bus.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PollTimerTest {
  private static final long WORST_CASE = 52_632;
  private static final long POLL = 9000;

  private final PollTimer timer = new PollTimer(0);

  /** Returns how late the poll that finds the controller ready comes, on average. */
  private long lateness(long busyTime, int writes) {
    long total = 0;
    for (int write = 0; write < writes; write++) {
      timer.start(0, WORST_CASE);
      long asked = timer.firstPoll();
      for (; asked < busyTime; asked += POLL) {
        timer.foundBusy(asked);
      }
      total += asked - busyTime;
    }
    return total / writes;
  }

  @Test
  void pollsComeWithinAMicrosecondOfAnyOscillatorAndFollowItsDrift() {
    for (long busyTime : new long[] {37_037, 50_000, 28_571}) {
      lateness(busyTime, 1000);
      assertThat(lateness(busyTime, 1000)).isBetween(0L, 1000L);
    }
  }

  @Test
  void neitherClearNorAStuckFlagDelaysAPollPastTheTimedWait() {
    timer.start(0, 2_160_000);
    timer.foundBusy(1_500_000);
    timer.start(0, WORST_CASE);
    assertThat(timer.firstPoll()).isZero();
    timer.foundBusy(40_000_000);
    timer.start(0, WORST_CASE);
    assertThat(timer.firstPoll()).isLessThanOrEqualTo(WORST_CASE);
  }

  @Test
  void delayThatTheModuleAsksForAlwaysHolds() {
    PollTimer delayed = new PollTimer(80_000);
    delayed.start(1000, WORST_CASE);
    assertThat(delayed.firstPoll()).isEqualTo(81_000);
  }
}
