package dev.lcd4j.mock;

import dev.lcd4j.keys.Key;
import dev.lcd4j.mock.internal.circuit.SimulatedKeys;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Presses the mock's buttons and turns its encoder. Their contacts bounce, and the edges go through
 * the driver's own debounce and decoder.
 *
 * <pre>{@code
 * bus.keys().tap(Key.SELECT).turn(3).hold(Key.SELECT, Duration.ofSeconds(1));
 * assertThat(bus).showsRow(0, "Target 21.5");
 * }</pre>
 *
 * <p>When a method returns, the listeners have run, so a test can assert at once. For that, a
 * little virtual time passes: 25 ms for a release, 5 ms for each edge of the encoder, and on
 * Adafruit's RGB LCD plate 20 ms for a press and 45 ms for a release. In {@linkplain
 * MockBusBuilder#realTime real time}, the methods wait instead, and the listeners run on their own
 * threads.
 *
 * <p>If the display's options name no key pins, the mock has every key, on any wiring. Otherwise it
 * has those that are named and the plate's, and any other throws an {@link
 * UnsupportedOperationException}.
 */
public final class MockKeys {
  private static final Duration RELEASE = Duration.ofMillis(25);
  private static final Duration PLATE_POLL = Duration.ofMillis(20);
  private static final Duration EDGE = Duration.ofMillis(5);

  private final SimulatedKeys keys;
  private final Consumer<Duration> passTime;

  MockKeys(SimulatedKeys keys, Consumer<Duration> passTime) {
    this.keys = keys;
    this.passTime = passTime;
  }

  /**
   * Presses and releases each button, one after another.
   *
   * @param sequence buttons, or single detents of the encoder
   * @return this object, for the next call
   */
  public MockKeys tap(Key... sequence) {
    for (Key key : sequence) {
      if (key.isButton()) {
        press(key).release(key);
      } else {
        turn(key == Key.CLOCKWISE ? 1 : -1);
      }
    }
    return this;
  }

  /**
   * Holds a button down for a while, and releases it.
   *
   * @param button any key but a detent
   * @param time how long it is down
   * @return this object, for the next call
   */
  public MockKeys hold(Key button, Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("A button cannot be held for " + time + ".");
    }
    press(button);
    passTime.accept(time);
    return release(button);
  }

  /**
   * Holds a button down until {@link #release}.
   *
   * @param button any key but a detent
   * @return this object, for the next call
   */
  public MockKeys press(Key button) {
    return move(button, true, Duration.ZERO);
  }

  /**
   * Releases a button.
   *
   * @param button any key but a detent
   * @return this object, for the next call
   */
  public MockKeys release(Key button) {
    return move(button, false, RELEASE);
  }

  private MockKeys move(Key button, boolean down, Duration debounce) {
    if (!button.isButton()) {
      throw new IllegalArgumentException(button + " is not a button. Use turn() or tap().");
    }
    require(button, button + " button");
    keys.set(button, down);
    passTime.accept(keys.isOnPlate(button) ? debounce.plus(PLATE_POLL) : debounce);
    return this;
  }

  /**
   * Turns the encoder.
   *
   * @param detents how far: clockwise if positive, and anticlockwise if negative
   * @return this object, for the next call
   */
  public MockKeys turn(int detents) {
    require(Key.CLOCKWISE, "encoder");
    for (long left = Math.abs((long) detents); left > 0; left--) {
      keys.turn(detents > 0, () -> passTime.accept(EDGE));
    }
    return this;
  }

  private void require(Key key, String name) {
    if (!keys.has(key)) {
      throw new UnsupportedOperationException(
          "The display's options name no %s. Add it to their KeyPins.".formatted(name));
    }
  }
}
