package dev.lcd4j;

/** A drawing that a display repeats. See {@link Display#animate}. */
public sealed interface Animation permits Animator {
  /**
   * Leaves the last frame on the glass, and shows no more. It is safe from any thread, and twice.
   */
  void stop();
}
