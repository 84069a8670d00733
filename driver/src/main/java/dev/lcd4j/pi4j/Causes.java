package dev.lcd4j.pi4j;

import java.util.Objects;

/** Pi4J wraps what the kernel said in several layers. */
final class Causes {
  private static final int DEEPEST = 16;

  private Causes() {}

  static String root(Throwable thrown) {
    Throwable root = thrown;
    for (int depth = 0; depth < DEEPEST && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
  }
}
