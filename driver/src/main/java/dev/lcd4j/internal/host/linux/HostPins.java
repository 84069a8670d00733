package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.Gpio;
import java.util.Locale;
import java.util.Map;

/** Pins that lcd4j itself gets from the kernel, which knows who holds each. */
public interface HostPins extends Gpio {
  /** The name under which lcd4j holds its lines. */
  String CONSUMER = "lcd4j";

  /** The holder of a line for which the kernel gives no name. */
  String UNNAMED = "the kernel";

  /** Returns who holds each of the lines that is in use. It claims nothing. */
  Map<Integer, String> holders();

  @Override
  default boolean canRead() {
    return true;
  }

  /** Returns the sentence for a pin that was wanted for some use, but that someone else holds. */
  static String heldMessage(int number, String use, String holder) {
    if (holder.equals(UNNAMED)) {
      return ("GPIO %d (%s) is held by the kernel, for an interface such as I²C, SPI or a UART."
              + " Choose another pin, or turn that interface off.")
          .formatted(number, use);
    }
    String lower = holder.toLowerCase(Locale.ROOT);
    String cure =
        lower.startsWith("spi")
            ? "turn SPI off"
            : lower.contains("onewire") || lower.startsWith("w1") ? "turn 1-Wire off" : "stop it";
    return "GPIO %d (%s) is held by \"%s\". Choose another pin, or %s."
        .formatted(number, use, holder, cure);
  }
}
