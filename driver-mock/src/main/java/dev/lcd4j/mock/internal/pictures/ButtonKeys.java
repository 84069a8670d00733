package dev.lcd4j.mock.internal.pictures;

import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.keys.Key;
import dev.lcd4j.mock.internal.circuit.SimulatedKeys;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Maps the arrow keys and Enter to the buttons, and the mouse wheel to the encoder. Not
 * thread-safe.
 */
public final class ButtonKeys {
  // A finger holds a button about this long. A remote desktop may send a tap that takes no time,
  // which an application that polls would miss.
  private static final Duration SHORTEST_PRESS = Duration.ofMillis(100);

  private static final Map<Integer, Button> BUTTONS =
      Map.of(
          KeyEvent.VK_ENTER, Button.SELECT,
          KeyEvent.VK_LEFT, Button.LEFT,
          KeyEvent.VK_RIGHT, Button.RIGHT,
          KeyEvent.VK_UP, Button.UP,
          KeyEvent.VK_DOWN, Button.DOWN,
          KeyEvent.VK_KP_LEFT, Button.LEFT,
          KeyEvent.VK_KP_RIGHT, Button.RIGHT,
          KeyEvent.VK_KP_UP, Button.UP,
          KeyEvent.VK_KP_DOWN, Button.DOWN);

  private final Clock clock;
  private final Consumer<Button> press;
  private final Consumer<Button> release;
  private final Consumer<Boolean> turn;
  private final Map<Button, Long> downSince = new EnumMap<>(Button.class);
  private final Set<Button> held = EnumSet.noneOf(Button.class);

  public ButtonKeys(
      Clock clock, Consumer<Button> press, Consumer<Button> release, Consumer<Boolean> turn) {
    this.clock = clock;
    this.press = press;
    this.release = release;
    this.turn = turn;
  }

  /** Returns a keyboard that works a mock's keys. */
  public static ButtonKeys on(SimulatedKeys keys) {
    return new ButtonKeys(
        Clock.system(),
        button -> keys.set(Key.valueOf(button.name()), true),
        button -> keys.set(Key.valueOf(button.name()), false),
        clockwise -> keys.turn(clockwise, () -> {}));
  }

  /** Takes the wheel's clicks, of which those towards the user are positive, and clockwise. */
  void scrolled(int clicks) {
    for (int left = Math.abs(clicks); left > 0; left--) {
      turn.accept(clicks > 0);
    }
  }

  void pressed(int key) {
    Button button = BUTTONS.get(key);
    if (button != null && held.add(button)) {
      downSince.put(button, clock.now());
      press.accept(button);
    }
  }

  void released(int key) {
    Button button = BUTTONS.get(key);
    if (button != null) {
      held.remove(button);
      update();
    }
  }

  /** Lets go of the buttons whose keys are up, once they have been down long enough. */
  void update() {
    for (Button button : List.copyOf(downSince.keySet())) {
      long down = clock.now() - downSince.getOrDefault(button, 0L);
      if (!held.contains(button) && down >= SHORTEST_PRESS.toNanos()) {
        downSince.remove(button);
        release.accept(button);
      }
    }
  }

  void releaseAll() {
    downSince.keySet().forEach(release);
    downSince.clear();
    held.clear();
  }
}
