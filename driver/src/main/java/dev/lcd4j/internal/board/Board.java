package dev.lcd4j.internal.board;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The computer's pins beside the display's own, which keys and a PWM backlight use. */
public interface Board {
  /** Hears what the keys' contacts do, with their bounce. {@link KeyPins#pins} names them. */
  interface Contacts {
    /** Gives the contacts that are closed, at the start and again after edges have been lost. */
    void levels(Set<Key> closed);

    /** Gives one contact's level after an edge. It may be the level that it had before. */
    void edge(Key contact, boolean closed, long nanos);

    /** Says that the pins have been freed, and no more edges will come. */
    void failed(LcdException cause);
  }

  /** A PWM output. It keeps running when the program ends, so there is nothing to close. */
  interface Dimmer {
    /** Sets the share of the time for which the backlight is lit, from 0 to 1, without a blink. */
    void set(double share);

    /** Returns the share that some program has set, if any. */
    OptionalDouble get();
  }

  /** Returns the pins that the display itself needs, each with a name such as "D6". */
  Map<Integer, String> displayPins();

  /** Returns the GPIO chip that the display's wiring names, if any. */
  Optional<String> chip();

  /** Returns whether time is virtual, so that listeners run on the thread that causes an event. */
  boolean isStepped();

  /** Claims the keys' pins or throws an {@link LcdException}, and returns what frees them. */
  Runnable watch(KeyPins keys, Contacts contacts);

  /** Returns a pin's PWM unchanged, or throws if there is none or this user may not set it. */
  Dimmer dimmer(int pin, Polarity polarity);
}
