package dev.lcd4j.bus;

import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The computer's pins beside the display's own, which keys and a PWM backlight use. Applications do
 * not need this: it lets a {@linkplain Bus#board bus} such as the mock stand in for the kernel.
 *
 * <p>Only lcd4j implements this interface and those inside it, and they may gain methods.
 */
public interface Board {
  /**
   * Hears what the keys' contacts do, bounce and all. They are named as in {@link KeyPins#pins}.
   */
  interface Contacts {
    /**
     * Gives all levels at the start, and again after edges have been lost.
     *
     * @param closed the contacts that are closed
     */
    void levels(Set<Key> closed);

    /**
     * Gives one contact's level after an edge. It may be the level that it had before.
     *
     * @param contact which
     * @param closed whether it is closed now
     * @param nanos when; only the differences between these times matter
     */
    void edge(Key contact, boolean closed, long nanos);

    /**
     * Says that the pins have been freed, and no more edges will come.
     *
     * @param cause why
     */
    void failed(LcdException cause);
  }

  /** A PWM output. It keeps running when the program ends, so there is nothing to close. */
  interface Dimmer {
    /** Throws an {@link LcdException} if there is no such output or no permission to set it. */
    default void check() {}

    /**
     * Sets the output from any state, without a blink.
     *
     * @param share the part of the time for which the backlight is lit, from 0 to 1
     */
    void set(double share);

    /** {@return the share that some program has set, if any} */
    OptionalDouble get();
  }

  /** {@return the pins that the display itself needs, each with a name such as "D6"} */
  Map<Integer, String> displayPins();

  /** {@return the GPIO chip that the display's wiring names, if any} */
  Optional<String> chip();

  /** {@return whether time is virtual, so that listeners run on the thread that causes an event} */
  boolean hasVirtualTime();

  /**
   * Claims the keys' pins, and reports their levels and then their edges.
   *
   * @param keys the pins, which may be none
   * @param contacts what to tell
   * @return what frees the pins
   * @throws LcdException if they cannot be had
   */
  Runnable watch(KeyPins keys, Contacts contacts);

  /**
   * {@return the PWM output on a pin} Nothing is touched yet.
   *
   * @param pin the BCM number
   * @param polarity the level that lights the backlight
   */
  Dimmer dimmer(int pin, Polarity polarity);
}
