package dev.lcd4j.internal.config;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A mistake in one option, for which {@link Settings#locate} can find the file and the line. */
public final class BadOption extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  final Option option;

  public BadOption(Option option, String message) {
    super(message);
    this.option = option;
  }

  public BadOption(Option option, RuntimeException cause) {
    super(cause.getMessage(), cause);
    this.option = option;
  }

  /** Does a step whose refusal can only be one option's fault. */
  public static <T extends @Nullable Object> T blame(Option option, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw new BadOption(option, e);
    }
  }
}
