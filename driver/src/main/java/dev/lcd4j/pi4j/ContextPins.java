package dev.lcd4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.Causes;
import dev.lcd4j.internal.host.gpiod.GpiodPins;

/** Pins that are made in the application's Pi4J context, by whichever provider it has. */
record ContextPins(Context context) implements Gpio {
  private static final String GPIOD_PROVIDER = "gpiod-digital-output";

  // Other providers number their lines in their own ways.
  @Override
  public int highestPin() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Pin claim(int number, Signal signal, boolean high) {
    try {
      DigitalOutputConfig config =
          DigitalOutput.newConfigBuilder(context)
              .id("lcd4j-" + number)
              .address(number)
              .initial(high ? DigitalState.HIGH : DigitalState.LOW)
              .build();
      DigitalOutput output = context.create(config);
      return atLevel(new OutputPin(output, context, () -> release(output, number)), high);
    } catch (RuntimeException e) {
      throw new LcdException(
          "Pi4J cannot make GPIO %d (%s) an output: %s. Check that nothing else uses it."
              .formatted(number, signal.label(), Causes.root(e)),
          e);
    }
  }

  // The ffm provider requests a line without its first level.
  private static Pin atLevel(Pin pin, boolean high) {
    try {
      pin.set(high);
      return pin;
    } catch (RuntimeException e) {
      pin.close();
      throw e;
    }
  }

  private void release(DigitalOutput output, int number) {
    if (!context.isShutdown()) {
      context.shutdown(output.id());
      if (GPIOD_PROVIDER.equals(output.provider().id())) {
        GpiodPins.releaseSharedLine(number);
      }
    }
  }
}
