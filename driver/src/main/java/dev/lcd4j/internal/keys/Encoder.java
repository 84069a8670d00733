package dev.lcd4j.internal.keys;

import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent.Kind;
import dev.lcd4j.keys.KeyPins.Steps;
import java.time.Duration;

/**
 * Follows an encoder through the four states of its contacts, and gives a detent when it reaches
 * the next state of rest. Bounce goes back and forth between two states, and so adds up to nothing.
 *
 * <p>A quarter-step encoder rests in every state, so there only time tells bounce from a reversal.
 */
final class Encoder {
  static final int A = 1;
  static final int B = 2;

  // Clockwise, the closed contacts are: none, A, both, B. This is each state's place in that cycle.
  private static final int[] PLACE = {0, 1, 3, 2};
  // Contacts bounce for up to 2 ms, and a quick flick gives an edge every 2.5 ms.
  private static final long BOUNCE_NANOS = 2_100_000;
  private static final long QUIET_NANOS = 300_000;
  private static final Duration SETTLE_TIME = Duration.ofMillis(3);
  // No finger holds a knob between two detents for this long.
  private static final long REST_NANOS = 10_000_000_000L;

  private final Dispatcher events;
  private final int edgesPerDetent;
  private final SettleTimer settled;
  private boolean started;
  private int levels;
  private int state;
  private int restingPlace;
  private int travel;
  private long firstEdge;
  private long lastEdge = Long.MAX_VALUE;
  private int bouncing;

  Encoder(Steps steps, Dispatcher events) {
    this.events = events;
    settled = new SettleTimer(events, SETTLE_TIME, this::follow);
    edgesPerDetent =
        switch (steps) {
          case FULL -> 4;
          case HALF -> 2;
          case QUARTER -> 1;
        };
  }

  /** Takes the closed contacts when no edge led to them. A detent that was begun is forgotten. */
  void assume(int closed) {
    levels = closed;
    state = closed;
    travel = 0;
    bouncing = 0;
    lastEdge = Long.MAX_VALUE;
    if (!started && closed == (A | B)) {
      restingPlace = PLACE[closed]; // A few full-step encoders rest with both contacts closed.
    }
    started = true;
  }

  void edge(int contact, boolean closed, long nanos) {
    int changed = closed ? levels | contact : levels & ~contact;
    if (edgesPerDetent == 1) {
      // The kernel reads the level late, so even an edge that changes nothing dates the bounce.
      settleLater(contact, nanos);
      levels = changed;
    } else {
      learnRest(nanos);
      levels = changed;
      follow();
    }
    lastEdge = nanos;
  }

  // The knob may have been between two detents when it was first read.
  private void learnRest(long nanos) {
    int place = PLACE[state];
    if (nanos - REST_NANOS >= lastEdge && place % 2 == 0 && !isAtRest()) {
      restingPlace = place;
      travel = 0;
    }
  }

  private void settleLater(int contact, long nanos) {
    if (contact != bouncing
        || (nanos - firstEdge >= BOUNCE_NANOS && nanos - lastEdge >= QUIET_NANOS)) {
      follow();
      bouncing = contact;
      firstEdge = nanos;
    }
    settled.set();
  }

  private void follow() {
    if (levels == state) {
      return;
    }
    travel += Math.floorMod(PLACE[levels] - PLACE[state], 4) == 1 ? 1 : -1;
    state = levels;
    if (isAtRest()) {
      if (2 * Math.abs(travel) > edgesPerDetent) {
        events.publish(travel > 0 ? Key.CLOCKWISE : Key.ANTICLOCKWISE, Kind.PRESS);
      }
      travel = 0;
    }
  }

  private boolean isAtRest() {
    return (PLACE[state] - restingPlace) % edgesPerDetent == 0;
  }
}
