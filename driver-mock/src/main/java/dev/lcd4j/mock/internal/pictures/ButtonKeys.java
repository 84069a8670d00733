package dev.lcd4j.mock.internal.pictures;

import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.keys.Key;
import dev.lcd4j.mock.internal.circuit.SimulatedKeys;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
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
  // Longer than a poll and the debounce, so that two quick taps stay two.
  private static final Duration SHORTEST_GAP = Duration.ofMillis(45);
  private static final int MOST_WAITING = 64;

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
  private final Deque<Button> waiting = new ArrayDeque<>();
  private Duration shortestPress = SHORTEST_PRESS;
  private long nextPress;

  public ButtonKeys(
      Clock clock, Consumer<Button> press, Consumer<Button> release, Consumer<Boolean> turn) {
    this.clock = clock;
    this.press = press;
    this.release = release;
    this.turn = turn;
  }

  /** Returns a keyboard that works a mock's keys. */
  public static ButtonKeys on(SimulatedKeys keys) {
    ButtonKeys keyboard =
        new ButtonKeys(
            Clock.system(),
            button -> keys.set(Key.valueOf(button.name()), true),
            button -> keys.set(Key.valueOf(button.name()), false),
            clockwise -> keys.turn(clockwise, () -> {}));
    keyboard.shortestPress = keys.hasPlate() ? SHORTEST_PRESS : Duration.ZERO;
    return keyboard;
  }

  /** Takes the wheel's clicks, of which those towards the user are positive, and clockwise. */
  void scrolled(int clicks) {
    for (int left = Math.abs(clicks); left > 0; left--) {
      turn.accept(clicks > 0);
    }
  }

  void pressed(int key) {
    Button button = BUTTONS.get(key);
    if (button != null && waiting.size() < MOST_WAITING && held.add(button)) {
      waiting.add(button);
      update();
    }
  }

  void released(int key) {
    Button button = BUTTONS.get(key);
    if (button != null) {
      held.remove(button);
      update();
    }
  }

  /** Ends the presses that have lasted long enough, and begins those that waited for that. */
  void update() {
    for (Button button : List.copyOf(downSince.keySet())) {
      long down = clock.now() - downSince.getOrDefault(button, 0L);
      if (hasEnded(button) && down >= shortestPress.toNanos()) {
        downSince.remove(button);
        release.accept(button);
        nextPress = clock.now() + SHORTEST_GAP.toNanos();
      }
    }
    while (!waiting.isEmpty()
        && clock.now() >= nextPress
        && downSince.keySet().stream().noneMatch(this::hasEnded)) {
      Button button = waiting.remove();
      downSince.put(button, clock.now());
      press.accept(button);
    }
  }

  private boolean hasEnded(Button button) {
    return !held.contains(button) || waiting.contains(button);
  }

  void releaseAll() {
    downSince.keySet().forEach(release);
    downSince.clear();
    held.clear();
    waiting.clear();
  }
}
