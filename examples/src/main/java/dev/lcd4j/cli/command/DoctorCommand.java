package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.doctor.Finding.Kind;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.TextFiles;
import dev.lcd4j.internal.host.linux.HeaderUses;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.I2cScan;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "doctor", description = "Checks the host and the wiring, and says what to change.")
final class DoctorCommand implements Callable<Integer> {
  private static final String INDENT = "       ";
  private static final String UNKNOWN_AT_3E =
      """
      Nothing was sent to 0x3E: three kinds of display use that address, and the test for one can
      damage another. For a Grove, give --model grove or grove-rgb. For an AQM, give --model
      aqm0802 or aqm1602, and --supply 5 if it runs on 5 V. For a backpack, give --layout ywrobot.
      "lcd setup" helps you to tell them apart.""";

  @ParentCommand LcdCommand lcd;

  private boolean faulty;

  @Override
  public Integer call() throws IOException {
    Options options = lcd.options;
    Model model = options.model();
    if (isUnknownAt3e(options)) {
      printHeading();
      print(new Finding(Kind.FAULT, UNKNOWN_AT_3E));
      return LcdCommand.FAULT;
    }
    try (Run run = Run.brief(lcd)) {
      Connection connection = run.connection();
      Map<Signal, Integer> pins = connection.pins();
      Optional<Wiring> i2c = options.wiring.i2c().map(options.wiring::at);
      printHeading();
      if (options.isSimulated()) {
        describeHost();
        if (!options.has(Option.GPIO_CHIP)) {
          HeaderUses.idleHighWarning(pins).ifPresent(text -> print(new Finding(Kind.NOTE, text)));
        }
        print(new Finding(Kind.NOTE, "The module below is simulated. No real one was touched."));
      } else {
        Wiring wiring = i2c.orElseGet(() -> options.wiring.gpio(false).orElseThrow());
        Doctor.checkHost(wiring).forEach(this::print);
        if (faulty) {
          options.addressDoubt().ifPresent(doubt -> print(new Finding(Kind.NOTE, doubt)));
        }
      }
      // The simulator's own bus does not tell a backpack from pins.
      Bus untouched = i2c.map(wiring -> wiring.toBus(Clock.system())).orElse(connection.bus());
      Doctor.voltageTraps(model, untouched).forEach(this::print);
      if (faulty) {
        print(new Finding(Kind.NOTE, "The module was not tested."));
      } else {
        run.useBus(bus -> Doctor.checkModule(model, bus, pins)).forEach(this::print);
      }
      Doctor.checkKeysAndPwm(connection.bus(), options.forDisplay(false)).forEach(this::print);
    }
    return faulty ? LcdCommand.FAULT : LcdCommand.DONE;
  }

  /** To an ST7032, a backpack's bytes are instructions, and some switch its booster on. */
  private static boolean isUnknownAt3e(Options options) {
    return options.wiring.i2c().filter(place -> place.address() == I2cScan.UNREAD).isPresent()
        && !options.wiring.hasLayout()
        && !options.has(Option.MODEL);
  }

  /** Without a wiring, what the host has is worth knowing, and nothing about it is a fault. */
  private void describeHost() {
    if (!lcd.options.wiring.isGiven()) {
      for (Finding finding : Doctor.checkHost(Wiring.gpio())) {
        print(finding.kind() == Kind.FAULT ? new Finding(Kind.NOTE, finding.text()) : finding);
      }
    }
  }

  private void print(Finding finding) {
    faulty |= finding.kind() == Kind.FAULT;
    String label =
        switch (finding.kind()) {
          case PASS -> "ok";
          case NOTE -> "note";
          case FAULT -> "FAULT";
        };
    print(label, finding.text());
  }

  private void printHeading() {
    Report.heading(lcd.options, Host.LOCAL).forEach(this::print);
  }

  private void print(String label, String text) {
    String lines =
        Report.withoutHome(text)
            .lines()
            .map(TextFiles::printable)
            .collect(Collectors.joining("\n" + INDENT));
    lcd.environment.out().printf("%-7s%s%n", label, lines);
  }
}
