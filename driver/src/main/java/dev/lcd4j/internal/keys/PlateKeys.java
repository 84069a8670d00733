package dev.lcd4j.internal.keys;

import dev.lcd4j.bus.Button;
import dev.lcd4j.internal.screen.Log;
import dev.lcd4j.keys.Key;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Polls the buttons of Adafruit's RGB LCD plate, whose interrupt pin is not connected. */
final class PlateKeys {
  private static final Duration PERIOD = Duration.ofMillis(20);
  // A read that fails starts a repair, which blocks the display, so the next read waits a second.
  private static final int POLLS_SKIPPED_AFTER_FAULT = 50;

  private final Supplier<Set<Button>> plate;
  private final Dispatcher events;
  private final Log log;
  private final Map<Button, PushButton> buttons = new EnumMap<>(Button.class);
  private Runnable stopPolls = () -> {};
  private volatile boolean stopped;
  private long nextPoll;

  PlateKeys(Supplier<Set<Button>> plate, Dispatcher events, Log log) {
    this.plate = plate;
    this.events = events;
    this.log = log;
    for (Button button : Button.values()) {
      buttons.put(button, new PushButton(Key.valueOf(button.name()), events));
    }
  }

  /** Notes the buttons that are down already, so that they give no press. */
  void readFirst() {
    Set<Button> down = read(0);
    events.run(() -> buttons.forEach((name, button) -> button.assume(down.contains(name))));
  }

  void start() {
    stopPolls = events.clock.every(PERIOD, this::poll);
  }

  private void poll(long tick) {
    if (tick < nextPoll || stopped) {
      return;
    }
    Set<Button> down = read(tick);
    long now = events.clock.now();
    events.run(
        () -> {
          if (!stopped) {
            buttons.forEach((name, button) -> button.edge(down.contains(name), now));
          }
        });
  }

  private Set<Button> read(long tick) {
    try {
      Set<Button> down = plate.get();
      // An expander that lost its power in the middle of the read gives all five.
      return down.size() == buttons.size() ? Set.of() : down;
    } catch (RuntimeException | Error e) {
      nextPoll = tick + POLLS_SKIPPED_AFTER_FAULT;
      if (!stopped) {
        log.fault("Cannot read the buttons of the RGB LCD plate", e);
        log.deliver();
      }
      return Set.of();
    }
  }

  /** Ends the polls, and lets go of the buttons. Call it under the dispatcher's lock. */
  void stop() {
    stopped = true;
    stopPolls.run();
    buttons.values().forEach(button -> button.assume(false));
  }
}
