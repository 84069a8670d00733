package dev.lcd4j.bench;

import dev.lcd4j.cli.options.DefaultFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times "lcd show" from start to exit through each version's own launcher, in turns. */
final class StartUpTable {
  private static final int RUNS = 41;
  private static final Path EMULATED = Path.of("..", ".ci", "emulated-pi");

  private final Targets targets;
  private final Map<String, List<Double>> millis = new HashMap<>();

  StartUpTable(Targets targets) {
    this.targets = targets;
  }

  /** The bare JVM to compare with. */
  public static void main(String[] args) {}

  void printHere() throws IOException, InterruptedException {
    String release = Commands.release(Commands.RELEASE_1_1).resolve("examples/lcd").toString();
    if (new DefaultFile(name -> null, Path.of("/etc/lcd.conf"), "").find().isPresent()) {
      throw new IllegalStateException(
          "/etc/lcd.conf is the default, so this would drive its display.");
    }
    String options =
        Files.writeString(Commands.WORK.resolve("lcd.conf"), "simulate\nmodel = 20x4\ni2c = 0x27\n")
            .toString();
    Commands.run(List.of("./lcd", "--version")); // It makes its class archive.
    for (int run = 0; run < RUNS; run++) {
      time("release simulator", release, "show", "Hello");
      time("now simulator", "./lcd", "show", "Hello");
      time("release file", release, "--options", options, "show", "Hello");
      time("now file", "./lcd", "--options", options, "show", "Hello");
      time("bare", Commands.JAVA, "-cp", "target/test-classes", StartUpTable.class.getName());
    }
    printHeading();
    double ratio = row("In the simulator", "simulator");
    targets.atMost("Start-up in the simulator, × 1.1.0", ratio, 0.85);
    row("The same, with an option file", "file");
    System.out.printf("%nA bare JVM: %.0f ms%n", median("bare"));
  }

  void printEmulated() throws IOException, InterruptedException {
    if (!bootPi3()) {
      System.out.println("For start-up on the emulated Pi, run .ci/emulated-pi/setup first.");
      return;
    }
    printHeading();
    row("On the emulated Pi 3, Pi4J backend", "pi4j");
    row("On the emulated Pi 3, kernel backend", "kernel");
    row("On the emulated Pi 3, backpack", "backpack");
  }

  private static void printHeading() {
    System.out.println("| `lcd show` | 1.1.0, ms | Now, ms | Ratio |");
    System.out.println("|---|--:|--:|--:|");
  }

  private void time(String name, String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Commands.run(List.of(command));
    note(name, (System.nanoTime() - start) / 1e6);
  }

  private void note(String name, double time) {
    millis.computeIfAbsent(name, unused -> new ArrayList<>()).add(time);
  }

  /** Returns false if the emulated Pi has not been set up. */
  private boolean bootPi3() throws IOException, InterruptedException {
    String script = EMULATED.resolve("time-start-up").toString();
    String printed =
        Commands.run(List.of(script, Commands.release(Commands.RELEASE_1_1).toString(), ".."));
    for (String line : printed.lines().filter(line -> line.startsWith("took ")).toList()) {
      String[] words = line.split(" ", 3);
      note(words[2], Double.parseDouble(words[1]));
    }
    return !printed.isEmpty();
  }

  private double row(String name, String wiring) {
    String release = "release " + wiring;
    String now = "now " + wiring;
    double ratio = median(now) / median(release);
    System.out.printf("| %s | %.0f | %.0f | %.2f |%n", name, median(release), median(now), ratio);
    return ratio;
  }

  private double median(String name) {
    List<Double> sorted = millis.get(name).stream().sorted().toList();
    return sorted.get(sorted.size() / 2);
  }
}
