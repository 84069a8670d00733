package dev.lcd4j.bench;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A full 20x4 frame on GPIO: by each route, in 1.0.0, and with diozero. */
final class GpioTable {
  private static final List<String> FOUR_BIT_MODES = List.of("4-bit timed", "4-bit busy-flag");
  private static final long PI_4_CALL = 1500;
  private static final long PI_ZERO_CALL = 17_000;

  private record Result(double millis, double ratio) {}

  private final Targets targets;

  GpioTable(Targets targets) {
    this.targets = targets;
  }

  private static void printHeading() {
    System.out.println("| Call, µs | Driver | Mode | Time, ms | × the limit | Calls | Faults |");
    System.out.println("|--:|---|---|--:|--:|--:|--:|");
  }

  void printKernelOnPi4() throws IOException, InterruptedException {
    printHeading();
    Result timed = row(PI_4_CALL, "kernel", "4-bit timed");
    Result polled = row(PI_4_CALL, "kernel", "4-bit busy-flag");
    targets.atMost("Kernel backend, timed, × the limit", timed.ratio(), 1.25);
    targets.atMost("Kernel backend, busy flag, × the limit", polled.ratio(), 1.70);
    targets.atMost("Kernel backend, busy flag, × timed", polled.millis() / timed.millis(), 1);
    row(PI_4_CALL, "kernel", "8-bit timed");
    row(PI_4_CALL, "kernel", "8-bit busy-flag");
    row(PI_4_CALL, "kernel", "4-bit timed one-cell");
    row(PI_4_CALL, "kernel", "4-bit timed cyrillic");
  }

  void printPi4jOnPi4() throws IOException, InterruptedException {
    printHeading();
    for (String mode : FOUR_BIT_MODES) {
      Result now = row(PI_4_CALL, "Pi4J", mode);
      Result before = row(PI_4_CALL, "Pi4J in 1.0.0", mode);
      targets.atMost("Pi4J backend, " + mode + ", × 1.0.0", now.millis() / before.millis(), 1);
    }
    row(PI_4_CALL, "diozero", "4-bit timed");
  }

  void printOnPiZero() throws IOException, InterruptedException {
    printHeading();
    for (String driver : List.of("kernel", "Pi4J")) {
      for (String mode : FOUR_BIT_MODES) {
        row(PI_ZERO_CALL, driver, mode);
      }
    }
    row(PI_ZERO_CALL, "diozero", "4-bit timed");
  }

  private Result row(long cost, String driver, String mode)
      throws IOException, InterruptedException {
    String path = System.getProperty("java.class.path");
    if (driver.endsWith("1.0.0")) {
      path =
          Commands.release(Commands.RELEASE_1_0).resolve("examples/target/lcd.jar")
              + File.pathSeparator
              + path;
    }
    List<String> command = new ArrayList<>(List.of(Commands.JAVA, "-XX:+UseSerialGC", "-cp", path));
    command.addAll(List.of(GpioRun.class.getName(), String.valueOf(cost), driver));
    command.addAll(List.of(mode.split(" ")));
    // JVMs differ by a few percent, which is more than some of the compared rows do.
    int jvms = cost == PI_4_CALL && !driver.equals("diozero") ? 5 : 1;
    List<String[]> runs = new ArrayList<>();
    while (runs.size() < jvms) {
      List<String> lines = Commands.run(command).lines().toList();
      String[] run = lines.get(lines.size() - 1).split(" ");
      if (!driver.equals("diozero") && Long.parseLong(run[2]) != 0) {
        throw new IllegalStateException("This broke the module's timing rules: " + command);
      }
      runs.add(run);
    }
    runs.sort(Comparator.comparingLong(run -> Long.parseLong(run[0])));
    String[] figures = runs.get(jvms / 2);

    double millis = Long.parseLong(figures[0]) / 1e6;
    int kilohertz =
        mode.contains("busy-flag") ? GpioRun.TYPICAL_KILOHERTZ : GpioRun.SLOWEST_KILOHERTZ;
    double ratio = millis / (80.0 * 10 / kilohertz); // 80 writes of 10 oscillator cycles.
    String shown = mode.contains("one-cell") ? "" : "%.2f".formatted(ratio);
    System.out.printf(
        "| %.1f | %s | %s | %.2f | %s | %s | %s |%n",
        cost / 1e3, driver, mode, millis, shown, figures[1], figures[2]);
    return new Result(millis, ratio);
  }
}
