package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.I2cAddress;
import dev.lcd4j.cli.options.WiringOptions;
import dev.lcd4j.cli.wiring.Circuit;
import dev.lcd4j.cli.wiring.Diagram;
import dev.lcd4j.cli.wiring.PinTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "wiring", description = "Prints the pin table for these options.")
final class WiringCommand implements Callable<Integer> {
  @ParentCommand LcdCommand lcd;

  @Option(names = "--svg", paramLabel = "FILE", description = "Also draw the circuit.")
  @Nullable Path svg;

  @Override
  public Integer call() throws IOException {
    Circuit circuit = circuit();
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

  private Circuit circuit() {
    Model model = lcd.options.model();
    WiringOptions given = lcd.options.wiring;
    Connection.of(lcd.options, lcd.environment, Pace.ONCE); // It refuses a wiring that cannot work.
    Optional<I2cAddress> backpack = given.i2c();
    if (backpack.isPresent()) {
      return Circuit.backpack(
          model, given.backpackLayout(), backpack.get().bus(), backpack.get().address());
    }
    return Circuit.gpio(model, given.gpio(false).orElseGet(() -> Circuit.suggestedWiring(model)));
  }
}
