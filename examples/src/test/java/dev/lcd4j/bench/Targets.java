package dev.lcd4j.bench;

import java.util.ArrayList;
import java.util.List;

/** The ratios that the project holds itself to. */
final class Targets {
  private final List<String> rows = new ArrayList<>();

  /** Ratios are judged as they are printed, to two places. */
  void atMost(String what, double measured, double target) {
    boolean met = Math.round(measured * 100) <= Math.round(target * 100);
    rows.add("| %s | %.2f | %.2f | %s |".formatted(what, measured, target, met ? "met" : "MISSED"));
  }

  void print() {
    System.out.println("| Target | Measured | At most | |");
    System.out.println("|---|--:|--:|---|");
    rows.forEach(System.out::println);
  }
}
