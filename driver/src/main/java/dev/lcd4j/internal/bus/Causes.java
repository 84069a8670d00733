package dev.lcd4j.internal.bus;

import java.util.Objects;
import java.util.stream.Stream;

/** Looks behind a failure, as Pi4J and the driver both wrap the real reason in their own. */
public final class Causes {
  private static final int DEEPEST = 16;

  private Causes() {}

  /** Returns a failure and then its causes. They may form a circle, so their number is limited. */
  static Stream<Throwable> of(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST);
  }

  /** Returns whether an exception of some type lies behind a failure. */
  public static boolean include(Throwable failure, Class<? extends Throwable> type) {
    return of(failure).anyMatch(type::isInstance);
  }

  /** Returns the message of the deepest cause. */
  public static String root(Throwable failure) {
    Throwable root = of(failure).reduce(failure, (outer, inner) -> inner);
    return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
  }
}
