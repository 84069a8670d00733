package dev.lcd4j.mock.internal.circuit;

/** What one end does to a wire. Users see each as the {@code Level} of the same name. */
public enum Drive {
  LOW,
  HIGH,
  FLOATING;

  public static Drive of(boolean high) {
    return high ? HIGH : LOW;
  }
}
