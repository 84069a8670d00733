package dev.lcd4j.internal.host.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.bus.LcdException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class EdgeQueueTest implements EdgeListener {
  private static final int RISING = 1;
  private static final int FALLING = 2;

  private final List<String> heard = new ArrayList<>();
  private final EdgeQueue queue = new EdgeQueue(this, () -> Set.of(5, 13));

  @Override
  public void levels(Set<Integer> closed) {
    heard.add("closed " + new TreeSet<>(closed));
  }

  @Override
  public void edge(int pin, boolean closed, long nanos) {
    heard.add(pin + (closed ? " closes" : " opens"));
  }

  @Override
  public void failed(LcdException cause) {
    throw cause;
  }

  /** Takes each event's kind, line, number, and number on its line. */
  private void read(int... fields) {
    ByteBuffer events = ByteBuffer.allocate(fields.length / 4 * 48);
    for (int i = 0; i < fields.length; i++) {
      events.putInt(i / 4 * 48 + 8 + i % 4 * 4, fields[i]);
    }
    queue.add(events, events.capacity());
  }

  @Test
  void edgesThatChangedPlacesAreSortedEvenAcrossReads() {
    read(FALLING, 6, 2, 1);
    assertThat(heard).isEmpty();
    assertThat(queue.hasGap()).isTrue();
    read(RISING, 6, 4, 2, FALLING, 5, 1, 1, RISING, 5, 3, 2);
    assertThat(heard).containsExactly("5 closes", "6 closes", "5 opens", "6 opens");
    assertThat(queue.hasGap()).isFalse();
  }

  @Test
  void numberThatBounceSkippedLosesNothing() {
    read(FALLING, 5, 2, 1);
    queue.flush();
    read(FALLING, 6, 3, 1);
    assertThat(heard).containsExactly("5 closes", "6 closes");
  }

  @Test
  void overflowGivesTheLevelsFromBeforeTheEdgesThatAreLeft() {
    read(FALLING, 5, 1, 1);
    read(RISING, 6, 900, 450, FALLING, 5, 901, 451);
    assertThat(heard).containsExactly("5 closes", "closed [6, 13]", "6 opens", "5 closes");
    assertThat(queue.hasGap()).isFalse();
  }
}
