package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.doctor.Finding.Kind;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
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
    try (Run run = Run.brief(lcd)) {
      Connection connection = run.connection();
      Map<Signal, Integer> pins = connection.pins();
      boolean needsGpio = !lcd.options.isSimulated() && !pins.isEmpty();
      for (Finding finding : Doctor.checkHost(lcd.options.wiring.isGiven() ? pins : Map.of())) {
        boolean harmless = finding.kind() == Kind.FAULT && !needsGpio;
        print(harmless ? new Finding(Kind.NOTE, finding.text()) : finding);
      }
      if (lcd.options.isSimulated()) {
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
