package dev.lcd4j.cli.command;

import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.WiringOptions;
import dev.lcd4j.cli.wiring.Circuit;
import dev.lcd4j.cli.wiring.Diagram;
import dev.lcd4j.cli.wiring.PinTable;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.host.linux.HeaderUses;
import dev.lcd4j.internal.host.linux.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "wiring", description = "Prints the pin table for these options.")
final class WiringCommand implements Callable<Integer> {
  private static final I2cAddress USUAL_CONTROLLER = new I2cAddress(1, 0x3E);

  @ParentCommand LcdCommand lcd;

  @Option(names = "--svg", paramLabel = "FILE", description = "Also draw the circuit.")
  @Nullable Path svg;

  @Option(names = "--buffered", description = "Add 74HCT buffers, as an ST7066U may need.")
  boolean buffered;

  @Override
  public Integer call() throws IOException {
    Circuit circuit = withKeysAndPwm(circuit()).beside(HeaderUses.of(Host.LOCAL));
    lcd.environment.out().println(PinTable.text(circuit).stripTrailing());
    if (svg != null) {
      try {
        Files.writeString(svg, Diagram.svg(circuit));
      } catch (IOException e) {
        throw UserFiles.cannotWrite(svg, e);
      }
    }
    return LcdCommand.DONE;
  }

  private Circuit withKeysAndPwm(Circuit circuit) {
    DisplayOptions options = lcd.options.forDisplay(false);
    OptionalInt pwm = options.backlightPwm();
    circuit.requireFree(options.keys(), pwm);
    boolean low = lcd.options.has(dev.lcd4j.internal.config.Option.BACKLIGHT_ACTIVE_LOW);
    Polarity polarity = low ? Polarity.ACTIVE_LOW : Polarity.ACTIVE_HIGH;
    return (pwm.isEmpty()
            ? circuit
            : circuit.withPwm(lcd.options.model(), pwm.getAsInt(), polarity))
        .withKeys(options.keys());
  }

  private Circuit circuit() {
    Model model = lcd.options.model();
    WiringOptions given = lcd.options.wiring;
    Connection.of(lcd.options, lcd.environment, Pace.ONCE); // It refuses a wiring that cannot work.
    if (given.i2c().isEmpty() && !lcd.options.hasOwnI2c()) {
      GpioWiring wiring = given.gpio(false).orElseGet(() -> Circuit.suggestedWiring(model));
      return buffered ? Circuit.buffered(model, wiring) : Circuit.gpio(model, wiring);
    }
    if (buffered) {
      throw new IllegalArgumentException("--buffered is for a module on GPIO pins, not on I²C.");
    }
    I2cAddress place = given.i2c().orElse(USUAL_CONTROLLER);
    return lcd.options.hasOwnI2c()
        ? Circuit.ownI2c(model, place.bus(), place.address())
        : Circuit.backpack(model, given.backpackLayout(), place.bus(), place.address());
  }
}
