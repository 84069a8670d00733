package dev.lcd4j.bench;

import dev.lcd4j.BackpackWiring;
import dev.lcd4j.Display;
import dev.lcd4j.I2cWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Traffic;
import java.io.IOException;
import java.util.List;

/**
 * A full frame over I²C, through the kernel's port: with no option given, and told that the bus is
 * never faster than its nominal speed. The time is the wire's, as the mock counts it.
 */
final class I2cTable {
  private static final double HD44780_MICROS = 10 * 1e3 / GpioRun.SLOWEST_KILOHERTZ;

  private final Targets targets;

  I2cTable(Targets targets) {
    this.targets = targets;
  }

  void print() throws IOException {
    System.out.println(
        "| Display | Bus, kHz | Limit, ms | Bytes | Transfers | ms | Told: bytes | Transfers | ms |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (int kilohertz : List.of(100, 400)) {
      double ratio = backpack("20x4, PCF8574", Model.LM4145, BackpackLayout.YWROBOT, kilohertz);
      if (kilohertz == 100) {
        targets.atMost("Backpack at 100 kHz, × four bytes a cell", ratio, 1.05);
      }
      backpack("20x4, MCP23008", Model.LM4145, BackpackLayout.MCP23008, kilohertz);
      backpack("16x2, RGB plate", Model.PLAIN_16X2, BackpackLayout.ADAFRUIT_PLATE, kilohertz);
      controller("16x2, Grove", Model.GROVE, 62, kilohertz);
      controller("16x2, AQM1602", Model.AQM1602, 29, kilohertz);
    }
  }

  /** A cell is E's two rises and two falls, and the next rise must wait for the controller. */
  private double backpack(String name, Model model, BackpackLayout layout, int kilohertz)
      throws IOException {
    double limit = printLimit(name, model, kilohertz, 3 + byteTimes(HD44780_MICROS, kilohertz));
    MockBus mock = MockBus.builder(model).backpack(layout).i2cKilohertz(kilohertz).build();
    BackpackWiring wiring =
        Wiring.backpack(StandInKernel.port(mock, 0x20, kilohertz, Commands.WORK)).layout(layout);
    double millis = printFrame(model, mock, wiring);
    printFrame(model, mock, wiring.i2cKilohertz(kilohertz));
    System.out.println();
    return millis / limit;
  }

  /** A cell is one byte, and as many more as fill the controller's longest write. */
  private void controller(String name, Model model, double micros, int kilohertz)
      throws IOException {
    printLimit(name, model, kilohertz, byteTimes(micros, kilohertz));
    MockBus mock = MockBus.builder(model).i2cKilohertz(kilohertz).build();
    I2cWiring wiring = Wiring.i2c(StandInKernel.port(mock, 0x3E, kilohertz, Commands.WORK));
    printFrame(model, mock, wiring);
    printFrame(model, mock, wiring.i2cKilohertz(kilohertz));
    System.out.println();
  }

  private static int byteTimes(double micros, int kilohertz) {
    return (int) Math.ceil(micros * kilohertz / 9e3);
  }

  private static double printLimit(String name, Model model, int kilohertz, int bytesPerCell) {
    double millis = model.rows() * model.columns() * bytesPerCell * 9.0 / kilohertz;
    System.out.printf("| %s | %d | %.2f |", name, kilohertz, millis);
    return millis;
  }

  private static double printFrame(Model model, MockBus mock, Wiring wiring) {
    try (Display lcd = Display.open(model, wiring.toBus(mock.clock()))) {
      lcd.show(Frames.full(model, 0));
      mock.clearTraffic();
      long start = mock.clock().now();
      lcd.show(Frames.full(model, 1));
      double millis = (mock.clock().now() - start) / 1e6;
      Traffic traffic = mock.traffic();
      Frames.requireShown(mock.screen(), Frames.full(model, 1));
      LcdAssert.assertThat(mock).hasNoFaults();
      System.out.printf(" %d | %d | %.2f |", traffic.i2cBytes(), traffic.i2cWrites(), millis);
      return millis;
    }
  }
}
