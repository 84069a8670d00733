package dev.lcd4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.i2c.I2C;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.I2cPort;

/**
 * Connects a wiring to Pi4J objects that your application already has. You do not need this for the
 * Pi's own pins: a wiring uses those by default.
 *
 * <pre>{@code
 * Wiring shared = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22)
 *     .through(Pi4jPorts.gpio(context));
 * }</pre>
 *
 * <p>Close the display before you shut the context down.
 */
public final class Pi4jPorts {
  private Pi4jPorts() {}

  /**
   * {@return write-only pins from a context's digital output provider} They are made when the
   * display opens, and removed when it closes.
   *
   * @param context the application's context
   */
  public static Gpio gpio(Context context) {
    return new ContextPins(context);
  }

  /**
   * {@return write-only pins over outputs that you made} The wiring names each by its address. They
   * stay yours when the display closes.
   *
   * @param outputs the outputs, in any order
   */
  public static Gpio gpio(DigitalOutput... outputs) {
    return new GivenPins(outputs);
  }

  /**
   * {@return the port of a backpack, or of a module with I²C of its own} The device stays yours
   * when the display closes. For a backlight's chip, a second device is made in the same context,
   * and stays there until that shuts down.
   *
   * @param device the expander or the controller, from any provider
   */
  public static I2cPort i2c(I2C device) {
    return new Pi4jI2cPort(device, false);
  }
}
