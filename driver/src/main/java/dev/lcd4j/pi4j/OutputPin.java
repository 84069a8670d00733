package dev.lcd4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import org.jspecify.annotations.Nullable;

/** A pin over Pi4J's public API, which cannot make an output an input. */
record OutputPin(DigitalOutput output, @Nullable Context context, Runnable release) implements Pin {
  @Override
  public void set(boolean high) {
    // With gpiod, a line that has outlived its context is a dangling native pointer.
    if (context != null && context.isShutdown()) {
      throw new LcdException("The Pi4J context has been shut down. Close the display before that.");
    }
    output.state(high ? DigitalState.HIGH : DigitalState.LOW);
  }

  @Override
  public void close() {
    release.run();
  }
}
