package dev.lcd4j.demo;

import dev.lcd4j.Display;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.pages.Menu;
import dev.lcd4j.pages.Pages;
import dev.lcd4j.pages.Range;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** A thermostat with two pages and a menu, for a room that is only simulated. Copy it. */
public final class Thermostat {
  public static final Duration SENSOR_PERIOD = Duration.ofSeconds(2);
  private static final List<String> MODES = List.of("Comfort", "Eco", "Off");

  // The menu's setters run on a thread of their own.
  private volatile double target = 21;
  private volatile String mode = "Comfort";
  private volatile boolean away;
  private volatile String room = "Kitchen";
  private volatile double temperature = 19.5;

  /** Runs it on the display that an option file names. */
  public static void main(String[] args) {
    Thermostat thermostat = new Thermostat();
    try (Display lcd = Display.open(Path.of(args.length > 0 ? args[0] : "/etc/lcd.conf"))) {
      Pages.Builder pages = Pages.on(lcd).menu(thermostat.menu());
      thermostat.pages().forEach(pages::page);
      pages.start();
      while (true) {
        Clock.system().waitFor(SENSOR_PERIOD);
        thermostat.measure();
      }
    }
  }

  public List<Consumer<Frame>> pages() {
    return List.of(
        this::drawStatus,
        frame -> frame.bigDigits(String.format(Locale.ROOT, "%.1f°", temperature)));
  }

  public Menu menu() {
    Menu system =
        Menu.titled("System")
            .text("Room", 12, () -> room, name -> room = name)
            .value("Java version", () -> Runtime.version().feature())
            .action("Restore the factory settings", "Are you sure?", this::reset);
    return Menu.titled("Settings")
        .number("Target", Range.of(15, 25).step(0.5).unit(" °C"), () -> target, t -> target = t)
        .choice("Mode", MODES, () -> mode, chosen -> mode = chosen)
        .toggle("Holiday", () -> away, on -> away = on)
        .value("Now", () -> degrees(temperature))
        .submenu(system);
  }

  /** Stands in for a sensor: the room warms or cools a little. */
  public synchronized void measure() {
    temperature += Math.max(-0.1, Math.min(0.1, wanted() - temperature));
  }

  private double wanted() {
    return away || mode.equals("Off") ? 12 : mode.equals("Eco") ? target - 2 : target;
  }

  private void drawStatus(Frame frame) {
    frame.row(0).marquee(room + " " + degrees(temperature));
    if (frame.rows() > 1) {
      String heating = temperature < wanted() - 0.05 ? "Heat to " : "Hold at ";
      frame.row(1).marquee(heating + degrees(wanted()));
    }
  }

  private void reset() {
    target = 21;
    mode = "Comfort";
    away = false;
    room = "Kitchen";
  }

  private static String degrees(double celsius) {
    return String.format(Locale.ROOT, "%.1f °C", celsius);
  }
}
