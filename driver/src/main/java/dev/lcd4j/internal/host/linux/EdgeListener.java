package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.LcdException;
import java.util.Set;

/** As {@link dev.lcd4j.bus.Board.Contacts}, by pin. */
interface EdgeListener {
  void levels(Set<Integer> closed);

  void edge(int pin, boolean closed, long nanos);

  void failed(LcdException cause);
}
