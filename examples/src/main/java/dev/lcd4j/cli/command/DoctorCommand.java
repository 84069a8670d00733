package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.connection.Hardware;
import dev.lcd4j.cli.connection.LinuxBackpack;
import dev.lcd4j.cli.options.I2cAddress;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.doctor.Finding.Kind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "doctor", description = "Checks the host and the wiring, and says what to change.")
final class DoctorCommand implements Callable<Integer> {
  private static final String INDENT = "       ";

  @ParentCommand LcdCommand lcd;

  private boolean faulty;

  @Override
  public Integer call() throws IOException {
    Model model = lcd.options.model();
    try (Run run = new Run(lcd, false)) {
      Connection connection = run.connection();
      Map<Signal, Integer> pins = connection.pins();
      boolean needsGpio = !lcd.options.isSimulated() && !pins.isEmpty();
      for (Finding finding : Doctor.checkHost(lcd.options.wiring.isGiven() ? pins : Map.of())) {
        boolean harmless = finding.kind() == Kind.FAULT && !needsGpio;
        print(harmless ? new Finding(Kind.NOTE, finding.text()) : finding);
      }
      if (connection instanceof Hardware hardware) {
        hardware.backpack().map(this::scan).ifPresent(this::print);
      } else {
        print(new Finding(Kind.NOTE, "The module below is simulated. No real one was touched."));
      }
      Doctor.voltageTraps(model, connection.bus()).forEach(this::print);
      if (faulty) {
        print(new Finding(Kind.NOTE, "The module was not tested."));
      } else {
        run.useBus(bus -> Doctor.checkModule(model, bus, pins)).forEach(this::print);
      }
    }
    return faulty ? LcdCommand.FAULT : LcdCommand.DONE;
  }

  private Finding scan(LinuxBackpack backpack) {
    try {
      return judge(lcd.options.wiring.backpack().orElseThrow(), backpack.scan());
    } catch (LcdException e) {
      return new Finding(Kind.FAULT, String.valueOf(e.getMessage()));
    }
  }

  static Finding judge(I2cAddress wanted, List<Integer> answering) {
    if (answering.isEmpty()) {
      return new Finding(
          Kind.FAULT,
          "No backpack answers on I²C bus " + wanted.bus() + ". Check SDA, SCL and its power.");
    }
    String list =
        "Backpack addresses that answer: "
            + answering.stream().map("0x%02X"::formatted).collect(Collectors.joining(", "));
    return answering.contains(wanted.address())
        ? new Finding(Kind.PASS, list + ".")
        : new Finding(
            Kind.FAULT,
            "Nothing answers at 0x%02X. %s. Try --i2c %d:0x%02X"
                .formatted(wanted.address(), list, wanted.bus(), answering.get(0)));
  }

  private void print(Finding finding) {
    faulty |= finding.kind() == Kind.FAULT;
    String label =
        switch (finding.kind()) {
          case PASS -> "ok";
          case NOTE -> "note";
          case FAULT -> "FAULT";
        };
    lcd.environment.out().printf("%-7s%s%n", label, finding.text().replace("\n", "\n" + INDENT));
  }
}
