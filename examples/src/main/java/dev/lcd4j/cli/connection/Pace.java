package dev.lcd4j.cli.connection;

/** When a command changes the screen. */
public enum Pace {
  ONCE,
  /** At each tick, while it {@linkplain Connection#await waits}. */
  ANIMATED,
  /** Whenever input comes. */
  STREAMED
}
