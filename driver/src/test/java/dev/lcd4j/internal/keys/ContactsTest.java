package dev.lcd4j.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.screen.Log;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins.Steps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Raw edges, as the kernel gives them, into the debounce and the decoder. */
class ContactsTest {
  private static final Key A = Key.CLOCKWISE;
  private static final Key B = Key.ANTICLOCKWISE;
  private static final Key BUTTON = Key.SELECT;
  private static final long MS = 1_000_000;
  // The closed contacts in each state of a clockwise cycle, from Bourns' diagram.
  private static final List<Set<Key>> CYCLE = List.of(Set.of(), Set.of(A), Set.of(A, B), Set.of(B));

  private final StringBuilder heard = new StringBuilder();
  private final Timers timers = new Timers();

  private static final class Timers implements Clock {
    private record Due(long time, Runnable task) {}

    final List<Due> waiting = new ArrayList<>();
    long now;

    @Override
    public long now() {
      return now;
    }

    @Override
    public void waitUntil(long deadline) {
      waiting.sort(Comparator.comparingLong(Due::time));
      if (waiting.isEmpty() || waiting.get(0).time() > deadline) {
        now = deadline;
      } else {
        now = Math.max(now, waiting.get(0).time());
        waiting.remove(0).task().run();
        waitUntil(deadline);
      }
    }

    @Override
    public Runnable after(Duration delay, Runnable task) {
      Due due = new Due(now + delay.toNanos(), task);
      waiting.add(due);
      return () -> waiting.remove(due);
    }

    @Override
    public Runnable every(Duration period, LongConsumer onTick) {
      return after(Duration.ofDays(1), () -> onTick.accept(1));
    }
  }

  private GpioKeys keys(Steps steps, Set<Key> closed) {
    Dispatcher events = new Dispatcher(timers);
    events.mailboxes.add(
        new Mailbox(
            event ->
                heard.append(
                    switch (event.key()) {
                      case CLOCKWISE -> "+";
                      case ANTICLOCKWISE -> "-";
                      default -> event.kind() + " ";
                    }),
            new Log(timers),
            true));
    GpioKeys keys = new GpioKeys(steps, events, cause -> heard.append("failed"));
    keys.levels(closed);
    return keys;
  }

  @ParameterizedTest
  @CsvSource({"FULL,4,0", "FULL,4,2", "HALF,2,0", "HALF,2,2", "QUARTER,1,0", "QUARTER,1,3"})
  void eachDetentIsOneEventAtAFlickWithBounceAndReversals(Steps steps, int edges, int place) {
    Random random = new Random(place);
    GpioKeys keys = keys(steps, CYCLE.get(place));
    StringBuilder turned = new StringBuilder();
    long time = 0;
    for (int detent = 0; detent < 300; detent++) {
      int way = random.nextBoolean() ? 1 : -1;
      boolean readLate = random.nextBoolean(); // Then no timer runs between the edges.
      for (int edge = 0; edge < edges; edge++, time += 5 * MS / 2) {
        Set<Key> from = CYCLE.get(place);
        place = Math.floorMod(place + way, 4);
        Key pin = from.contains(A) == CYCLE.get(place).contains(A) ? B : A;
        boolean closed = !from.contains(pin);
        int bounces = 2 * random.nextInt(4);
        long gap = bounces == 0 ? 0 : random.nextLong(2 * MS / bounces);
        for (int i = 0; i <= bounces; i++) {
          if (readLate) {
            timers.now = time + i * gap;
          } else {
            timers.waitUntil(time + i * gap);
          }
          // The kernel reads the level after the interrupt, so it may give one level twice.
          keys.edge(pin, closed == (i % 2 == 0 || random.nextInt(4) == 0), time + i * gap);
        }
      }
      turned.append(way > 0 ? "+" : "-");
      time += random.nextInt(10) == 0 ? 50 * MS : 0;
    }
    timers.waitUntil(time + 5 * MS);
    assertThat(heard).hasToString(turned.toString());
    assertThat(timers.waiting).as("timers of an idle knob").isEmpty();
  }

  @Test
  void quarterStepReversalCountsThoughTheKernelMissedTheFirstLevelOfTheBounce() {
    GpioKeys keys = keys(Steps.QUARTER, Set.of());
    keys.edge(A, false, 0); // It had bounced open again by the time that the kernel looked.
    keys.edge(A, true, 3 * MS / 2);
    keys.edge(A, false, 5 * MS / 2);
    timers.waitUntil(10 * MS);
    assertThat(heard).hasToString("+-");
  }

  private void walk(GpioKeys keys, int... places) {
    for (int place : places) {
      timers.waitUntil(timers.now + 3 * MS);
      keys.edge(A, CYCLE.get(place).contains(A), timers.now);
      keys.edge(B, CYCLE.get(place).contains(B), timers.now);
    }
  }

  @Test
  void detentThatIsBegunAndGivenUpIsNothing() {
    walk(keys(Steps.FULL, Set.of()), 1, 2, 3, 2, 1, 0, 3, 0, 1, 0);
    assertThat(heard).isEmpty();
  }

  @Test
  void knobThatWasBetweenDetentsAtTheStartFindsItsRest() {
    GpioKeys keys = keys(Steps.FULL, Set.of(A, B));
    walk(keys, 3, 0);
    timers.waitUntil(60_000 * MS);
    walk(keys, 3, 2, 1, 0, 1, 2, 3, 0);
    assertThat(heard).hasToString("-+");
  }

  @Test
  void afterLostEdgesTheDetentThatWasBegunIsForgotten() {
    GpioKeys keys = keys(Steps.FULL, Set.of());
    walk(keys, 1, 2, 3);
    keys.levels(Set.of(A));
    walk(keys, 0, 1, 2, 3, 0);
    assertThat(heard).hasToString("+");
  }

  private static void edges(GpioKeys keys, boolean first, int... millis) {
    for (int i = 0; i < millis.length; i++) {
      keys.edge(BUTTON, first == (i % 2 == 0), millis[i] * MS);
    }
  }

  @Test
  void bouncingButtonGivesOnePressAtItsFirstEdge() {
    GpioKeys keys = keys(Steps.FULL, Set.of());
    edges(keys, true, 0);
    assertThat(heard).hasToString("PRESS ");
    edges(keys, false, 1, 2, 9, 15, 200, 205, 300, 301, 303);
    assertThat(heard).hasToString("PRESS ");
    timers.waitUntil(400 * MS);
    assertThat(heard).hasToString("PRESS RELEASE ");
    assertThat(timers.waiting).as("timers of an idle button").isEmpty();
  }

  @Test
  void doublePressThatIsReadAllAtOnceIsTwoPresses() {
    edges(keys(Steps.FULL, Set.of()), true, 0, 60, 110);
    assertThat(heard).hasToString("PRESS RELEASE PRESS ");
  }

  @Test
  void bounceThatIsReadAfterTheReleaseIsNoPress() {
    GpioKeys keys = keys(Steps.FULL, Set.of());
    edges(keys, true, 0, 100);
    timers.waitUntil(500 * MS);
    edges(keys, true, 101, 102);
    timers.waitUntil(600 * MS);
    assertThat(heard).hasToString("PRESS RELEASE ");
  }
}
