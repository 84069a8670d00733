package dev.lcd4j.pages;

import dev.lcd4j.Display;
import dev.lcd4j.bus.LcdException;

/** Turns the backlight down while nobody uses the display, and up again. */
final class IdleBacklight {
  private final Display lcd;
  private final Settings settings;
  private final Timer dim;
  private final Timer off;

  // Once an idle time has run out: the brightness to go back to, and the one that it was left at.
  private boolean idle;
  private double awake;
  private double left;

  // What to come back to if it was switched off while dimmed, and otherwise 0.
  private double beforeOff;

  IdleBacklight(Display lcd, Settings settings, WorkQueue queue) {
    this.lcd = lcd;
    this.settings = settings;
    dim = new Timer(lcd.clock(), queue, () -> lowerTo(settings.dimTo()));
    off = new Timer(lcd.clock(), queue, () -> lowerTo(0));
  }

  boolean isIdle() {
    return idle;
  }

  /** Tells whether it is turned down, so that the next key should only wake it. */
  boolean isResting() {
    return idle && left != awake && lcd.brightness() == left;
  }

  /** Restores the brightness, and keeps it until {@link #startCounting}. */
  void wake() {
    dim.stop();
    off.stop();
    if (isResting()) {
      ignoringFaults(() -> lcd.setBrightness(awake));
    }
    idle = false;
  }

  void startCounting() {
    dim.once(settings.dimAfter());
    off.once(settings.offAfter());
  }

  /** Starts again if the application has set the backlight itself since the idle time ran out. */
  void followApplication() {
    if (idle && lcd.brightness() != left) {
      idle = false;
      startCounting();
    }
  }

  /** Switches it. A backlight that is off in this way is not resting, so nothing wakes it. */
  void set(boolean on) {
    if (isResting()) {
      beforeOff = awake;
    } else if (lcd.brightness() > 0) {
      beforeOff = 0;
    }
    idle = false;
    if (on && beforeOff > 0) {
      ignoringFaults(() -> lcd.setBrightness(beforeOff));
      beforeOff = 0;
    } else {
      ignoringFaults(() -> lcd.setBacklight(on));
    }
  }

  private void lowerTo(double brightness) {
    double now = lcd.brightness();
    awake = isResting() ? awake : now;
    if (now > brightness) {
      ignoringFaults(() -> lcd.setBrightness(brightness));
    }
    left = lcd.brightness();
    idle = true;
  }

  private static void ignoringFaults(Runnable change) {
    try {
      change.run();
    } catch (LcdException away) {
      // The display remembers the change, and makes it when the module is back.
    }
  }
}
