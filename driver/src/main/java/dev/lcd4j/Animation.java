package dev.lcd4j;

/** A drawing that a display repeats. See {@link Display#animate}. */
public sealed interface Animation permits Animator {
  /**
   * Leaves the last frame on the screen, and shows no more. You can call it from any thread, and
   * more than once. Once it has returned, a drawing that is still running on another thread changes
   * nothing.
   */
  void stop();
}
