package example;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.i2c.I2C;
import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.pi4j.Pi4jPorts;
import java.util.stream.IntStream;

/** Has a Pi4J context of its own, calls each method of Pi4jPorts, and shuts the context down. */
public final class Application {
  private static final GpioWiring PINS = Wiring.gpio().rs(0).enable(2).data(4, 5, 6, 7);

  public static void main(String[] args) {
    Outputs outputs = new Outputs();
    Devices devices = new Devices();
    Context context = Pi4J.newContextBuilder().autoDetect().add(outputs, devices).build();

    show(PINS.through(Pi4jPorts.gpio(context)), outputs.glass, "Context");
    try (Pin reset = Pi4jPorts.gpio(context).claim(3, Signal.RESET, true)) {
      check((outputs.levels & 1 << 3) != 0, "A pin that is claimed high is high.");
    }
    check(context.registry().all().isEmpty(), "Closed pins leave the context.");

    DigitalOutput[] own =
        IntStream.of(0, 2, 4, 5, 6, 7)
            .mapToObj(line -> outputs.<DigitalOutput>create(line))
            .toArray(DigitalOutput[]::new);
    show(PINS.through(Pi4jPorts.gpio(own)), outputs.glass, "Outputs");

    show(Wiring.backpack(port(context, 0x27)), devices.glass, "Backpack");

    Wiring grove = Wiring.i2c(port(context, 0x3E));
    for (int opening = 0; opening < 2; opening++) {
      devices.lightRegisters[4] = 0;
      Display.open(Model.GROVE_RGB, grove).close();
      check(devices.lightRegisters[4] == 0x15, "The light chip is found, and lit.");
    }

    context.shutdown();
    System.out.println("Shut down");
  }

  private static I2cPort port(Context context, int address) {
    return Pi4jPorts.i2c(
        context.create(
            I2C.newConfigBuilder(context).provider("test-i2c").bus(1).device(address).build()));
  }

  private static void show(Wiring wiring, Glass glass, String word) {
    try (Display lcd = Display.open(Model.PLAIN_16X2, wiring)) {
      lcd.show(word);
    }
    glass.expect(word);
  }

  private static void check(boolean holds, String expected) {
    if (!holds) {
      throw new AssertionError(expected);
    }
  }
}
