package dev.lcd4j.internal.bus.gpio;

/**
 * Says when to first ask a controller's busy flag. A poll that finds it set delays the next one by
 * five pin calls, so this learns how long the controller takes, and aims just past that. It only
 * saves time: the flag alone says that the controller is ready.
 */
final class PollTimer {
  // In nanoseconds. Creeping earlier until a poll is too early follows an oscillator that drifts.
  private static final long LATER = 500;
  private static final long EARLIER = 25;

  // Only Clear and Return Home take longer, and they say nothing about the other instructions.
  private static final long LONGEST_LEARNT = 500_000;

  private final long leastDelay;
  private long learnt;
  private long started;
  private long worstCase;

  PollTimer(long leastDelay) {
    this.leastDelay = leastDelay;
  }

  /** Notes a transfer that has just ended, and the longest that it can keep the controller busy. */
  void start(long now, long worstCase) {
    started = now;
    this.worstCase = worstCase;
    learnt = Math.max(0, learnt - EARLIER);
  }

  long firstPoll() {
    return started + Math.max(leastDelay, Math.min(learnt, worstCase));
  }

  /** Notes that the flag was still set at a time. */
  void foundBusy(long time) {
    if (worstCase <= LONGEST_LEARNT) {
      learnt = Math.min(time - started + LATER, worstCase);
    }
  }
}
