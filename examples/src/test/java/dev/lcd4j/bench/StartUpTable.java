package dev.lcd4j.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times "lcd show" from start to exit through each version's own launcher, in turns. */
final class StartUpTable {
  private static final int RUNS = 21;
  private static final Path EMULATED = Path.of("..", ".ci", "emulated-pi");

  private final Targets targets;
  private final Map<String, List<Double>> millis = new HashMap<>();

  StartUpTable(Targets targets) {
    this.targets = targets;
  }

  /** The bare JVM to compare with. */
  public static void main(String[] args) {}

  void print() throws IOException, InterruptedException {
    System.out.println("| `lcd show` | 1.0.0, ms | Now, ms | Ratio |");
    System.out.println("|---|--:|--:|--:|");
    String release = Commands.release().resolve("examples/lcd").toString();
    for (int run = 0; run < RUNS; run++) {
      time("release simulator", release, "show", "Hello");
      time("now simulator", "./lcd", "show", "Hello");
      time("bare", Commands.JAVA, "-cp", "target/test-classes", StartUpTable.class.getName());
    }
    double ratio = row("In the simulator", "release simulator", "now simulator");
    targets.atMost("Start-up in the simulator, × 1.0.0", ratio, 0.55);
    if (bootPi3()) {
      row("On the emulated Pi 3, Pi4J", "release pi4j", "now pi4j");
      row("On the emulated Pi 3, kernel route", "release pi4j", "now kernel");
      row("On the emulated Pi 3, backpack", "release backpack", "now backpack");
    } else {
      System.out.println("\nFor the hardware path, run .ci/emulated-pi/setup first.");
    }
    System.out.printf("%nA bare JVM: %.0f ms%n", median("bare"));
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
    String printed = Commands.run(List.of(script, Commands.release().toString(), ".."));
    for (String line : printed.lines().filter(line -> line.startsWith("took ")).toList()) {
      String[] words = line.split(" ", 3);
      note(words[2], Double.parseDouble(words[1]));
    }
    return !printed.isEmpty();
  }

  private double row(String name, String release, String now) {
    double ratio = median(now) / median(release);
    System.out.printf("| %s | %.0f | %.0f | %.2f |%n", name, median(release), median(now), ratio);
    return ratio;
  }

  private double median(String name) {
    List<Double> sorted = millis.get(name).stream().sorted().toList();
    return sorted.get(sorted.size() / 2);
  }
}
