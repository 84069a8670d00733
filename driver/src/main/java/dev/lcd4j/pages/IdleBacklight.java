package dev.lcd4j.pages;

import dev.lcd4j.Display;
import dev.lcd4j.bus.LcdException;

/** Turns the backlight down while nobody uses the display, and up again. */
final class IdleBacklight {
  private final Display lcd;
  private final Settings settings;
  private final Timer dim;
  private final Timer off;

  // While it is turned down: the brightness to go back to, and the one that it was left at.
  private boolean resting;
  private double awake;
  private double left;

  IdleBacklight(Display lcd, Settings settings, WorkQueue queue) {
    this.lcd = lcd;
    this.settings = settings;
    dim = new Timer(lcd.clock(), queue, () -> lowerTo(settings.dimTo()));
    off = new Timer(lcd.clock(), queue, () -> lowerTo(0));
  }

  /** Tells whether it is turned down, so that the next key should only wake it. */
  boolean isResting() {
    return resting && lcd.brightness() == left;
  }

  /** Restores the brightness, and keeps it until {@link #startCounting}. */
  void wake() {
    dim.stop();
    off.stop();
    if (isResting()) {
      despiteFault(() -> lcd.setBrightness(awake));
    }
    resting = false;
  }

  void startCounting() {
    dim.once(settings.dimAfter());
    off.once(settings.offAfter());
  }

  /** Starts again if the application has set the backlight itself since it was turned down. */
  void followApplication() {
    if (resting && !isResting()) {
      resting = false;
      startCounting();
    }
  }

  /** Switches it. A backlight that is off in this way is not resting, so nothing wakes it. */
  void set(boolean on) {
    if (on) {
      wake();
    } else if (isResting() && left > 0) {
      wake(); // Or it would come back dimmed.
    }
    resting = false;
    despiteFault(() -> lcd.setBacklight(on));
  }

  private void lowerTo(double brightness) {
    double now = lcd.brightness();
    if (now <= brightness) {
      return;
    }
    awake = isResting() ? awake : now;
    despiteFault(() -> lcd.setBrightness(brightness));
    left = lcd.brightness();
    resting = true;
  }

  private static void despiteFault(Runnable change) {
    try {
      change.run();
    } catch (LcdException away) {
      // The display remembers the change, and makes it when the module is back.
    }
  }
}
