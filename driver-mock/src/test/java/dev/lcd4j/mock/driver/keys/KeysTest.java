package dev.lcd4j.mock.driver.keys;

import static dev.lcd4j.keys.Key.ANTICLOCKWISE;
import static dev.lcd4j.keys.Key.CLOCKWISE;
import static dev.lcd4j.keys.Key.DOWN;
import static dev.lcd4j.keys.Key.LEFT;
import static dev.lcd4j.keys.Key.SELECT;
import static dev.lcd4j.keys.Key.UP;
import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.keys.KeyPins;
import dev.lcd4j.keys.Keys;
import dev.lcd4j.mock.MockBus;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest {
  private static final Model MODEL = Model.PLAIN_16X2;
  private static final KeyPins KNOB = KeyPins.NONE.encoder(5, 6).button(SELECT, 13);

  private final List<String> heard = new ArrayList<>();
  private MockBus bus = MockBus.of(MODEL);
  private Display lcd;

  private Keys.Subscription listen(DisplayOptions options) {
    lcd = Display.open(MODEL, bus, options);
    return lcd.keys().listen(event -> heard.add(event.key() + " " + event.kind()));
  }

  private void useBackpack(String layout) {
    if (!layout.isEmpty()) {
      bus = MockBus.builder(MODEL).backpack(BackpackLayout.of(layout)).build();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ywrobot", "adafruit-plate"})
  void everyWiringGivesTheSameEvents(String layout) {
    useBackpack(layout);
    listen(DisplayOptions.DEFAULT);
    bus.keys().tap(UP, UP).turn(1).turn(-1);
    assertThat(String.join(", ", heard))
        .isEqualTo(
            "UP PRESS, UP RELEASE, UP PRESS, UP RELEASE, CLOCKWISE PRESS, ANTICLOCKWISE PRESS");
    heard.clear();
    bus.keys().hold(SELECT, ofMillis(1050));
    assertThat(String.join(" ", heard).replace("SELECT ", ""))
        .isEqualTo("PRESS REPEAT REPEAT REPEAT REPEAT REPEAT LONG_PRESS REPEAT RELEASE");
    assertThat(bus).hasNoFaults();
  }

  @Test
  void pressShowsBeforeAnyTimeHasBeenGiven() {
    listen(DisplayOptions.DEFAULT.keys(KNOB));
    lcd.keys().onPress(SELECT, () -> lcd.show("Pressed " + heard.size()));
    bus.keys().press(SELECT);
    assertThat(bus).showsRow(0, "Pressed 1");
  }

  @Test
  void holdIsLongFromOneSecondAndNotBefore() {
    listen(DisplayOptions.DEFAULT);
    bus.keys().hold(UP, ofMillis(999)).hold(DOWN, ofSeconds(1)).hold(LEFT, ofMillis(499));
    assertThat(heard).contains("DOWN LONG_PRESS").doesNotContain("UP LONG_PRESS", "LEFT REPEAT");
  }

  @ParameterizedTest
  @EnumSource(KeyPins.Steps.class)
  void eachDetentIsOneEventWhileTheListenerDraws(KeyPins.Steps steps) {
    useBackpack("ywrobot");
    listen(DisplayOptions.DEFAULT.keys(KNOB.steps(steps)));
    lcd.keys().listen(event -> lcd.show(String.valueOf(heard.size()).repeat(16)));
    bus.keys().turn(3).turn(-1).turn(1).turn(-2);
    assertThat(String.join("", heard).replace("ANTICLOCKWISE PRESS", "-"))
        .isEqualTo("+++-+--".replace("+", "CLOCKWISE PRESS"));
  }

  @Test
  void ownCodeGivesTheSameEvents() {
    listen(DisplayOptions.DEFAULT);
    lcd.keys().tap(CLOCKWISE);
    lcd.keys().release(UP);
    lcd.keys().press(UP);
    lcd.keys().press(UP);
    bus.advance(ofMillis(500));
    lcd.keys().release(UP);
    assertThat(heard).containsExactly("CLOCKWISE PRESS", "UP PRESS", "UP REPEAT", "UP RELEASE");
  }

  @Test
  void listenerThatThrowsLosesNoLaterKeyAndFailsTheTest() {
    listen(DisplayOptions.DEFAULT);
    List<String> before = new ArrayList<>();
    lcd.keys()
        .listen(
            event -> {
              before.add(event.key().name());
              throw new AssertionError("broken");
            });
    bus.keys().tap(CLOCKWISE, ANTICLOCKWISE);
    assertThat(before).containsExactly("CLOCKWISE", "ANTICLOCKWISE");
    assertThat(heard).hasSize(2);
    assertThatThrownBy(() -> assertThat(bus).hasNoFaults()).hasMessageContaining("broken");
  }

  @Test
  void listenerThatSendsAKeyHearsItAfterwards() {
    listen(DisplayOptions.DEFAULT);
    lcd.keys().onPress(CLOCKWISE, () -> lcd.keys().tap(DOWN));
    bus.keys().turn(1);
    assertThat(heard).containsExactly("CLOCKWISE PRESS", "DOWN PRESS", "DOWN RELEASE");
  }

  @Test
  void closeFreesThePinsAndEndsAHold() {
    useBackpack("ywrobot");
    listen(DisplayOptions.DEFAULT.keys(KNOB));
    assertThat(bus.holdsPins()).isTrue();
    bus.keys().press(SELECT);
    lcd.close();
    assertThat(bus.holdsPins()).isFalse();
    bus.advance(ofSeconds(2));
    lcd.keys().tap(UP);
    assertThat(heard).containsExactly("SELECT PRESS");
    assertThatThrownBy(() -> lcd.keys().listen(event -> {})).hasMessage("The display is closed.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "adafruit-plate"})
  void buttonThatIsDownAtTheStartGivesNoPress(String layout) {
    useBackpack(layout);
    bus.keys().press(UP);
    listen(DisplayOptions.DEFAULT);
    bus.advance(ofSeconds(1));
    bus.keys().release(UP).tap(UP);
    assertThat(heard).containsExactly("UP PRESS", "UP RELEASE");
  }

  @Test
  void plateIsPolledOnlyWhileSomeoneListens() {
    useBackpack("adafruit-plate");
    Keys.Subscription listening = listen(DisplayOptions.DEFAULT);
    bus.press(Button.LEFT);
    bus.advance(ofMillis(20));
    assertThat(heard).containsExactly("LEFT PRESS");
    listening.close();
    bus.clearTraffic();
    bus.advance(ofSeconds(2));
    assertThat(bus.traffic().i2cBytes()).isZero();
    assertThat(heard).hasSize(1);
  }

  @Test
  void platesButtonsComeBackAfterAnOutageAndGiveNothingDuringIt() {
    useBackpack("adafruit-plate");
    listen(DisplayOptions.DEFAULT.tolerateFaults());
    bus.keys().press(UP);
    bus.inject().unplugged();
    bus.advance(ofSeconds(5));
    bus.release(Button.UP);
    bus.inject().mendAll();
    bus.advance(ofSeconds(5));
    bus.keys().tap(DOWN);
    assertThat(heard).containsExactly("UP PRESS", "UP RELEASE", "DOWN PRESS", "DOWN RELEASE");
  }

  @Test
  void heldKeyPinFailsAtOpenEvenWhenFaultsAreToleratedAndFreesTheDisplaysPins() {
    Board held =
        proxy(
            Board.class,
            bus.board().orElseThrow(),
            "watch",
            () -> {
              throw new LcdException("GPIO 5 is held.");
            });
    Bus beside = proxy(Bus.class, bus, "board", () -> Optional.of(held));
    var options = DisplayOptions.DEFAULT.keys(KNOB).tolerateFaults();
    assertThatThrownBy(() -> Display.open(MODEL, beside, options)).hasMessage("GPIO 5 is held.");
    assertThat(bus.holdsPins()).isFalse();
  }

  @Test
  void missingPwmFailsAtOpenEvenWhenFaultsAreTolerated() {
    Board board = bus.board().orElseThrow();
    Board.Dimmer missing =
        proxy(
            Board.Dimmer.class,
            board.dimmer(12, Polarity.ACTIVE_HIGH),
            "check",
            () -> {
              throw new LcdException("No overlay.");
            });
    Board without = proxy(Board.class, board, "dimmer", () -> missing);
    Bus beside = proxy(Bus.class, bus, "board", () -> Optional.of(without));
    var options = DisplayOptions.DEFAULT.backlightPwm(12).tolerateFaults();
    assertThatThrownBy(() -> Display.open(MODEL, beside, options)).hasMessage("No overlay.");
  }

  private static <T> T proxy(Class<T> type, T real, String replaced, Supplier<?> answer) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            method.getName().equals(replaced) ? answer.get() : method.invoke(real, arguments);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Test
  void pinsThatTheMockChoseItselfAreNoClash() {
    listen(DisplayOptions.DEFAULT.keys(KeyPins.NONE.button(UP, 17)).backlightPwm(12));
    bus.keys().press(UP);
    assertThat(heard).containsExactly("UP PRESS");
  }

  @Test
  void keyThatIsNotWiredCannotBePressed() {
    listen(DisplayOptions.DEFAULT.keys(KNOB));
    assertThatThrownBy(() -> bus.keys().tap(LEFT)).hasMessageContaining("no LEFT button");
  }

  @Test
  void pinsThatClashAreRefusedBeforeAnythingIsClaimed() {
    var wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    var options = DisplayOptions.DEFAULT;
    assertThatThrownBy(() -> Display.open(MODEL, wiring, options.keys(KNOB.button(UP, 24))))
        .hasMessageStartingWith("GPIO 24 is used twice, for the display's E and the up button.");
    assertThatThrownBy(() -> Display.open(MODEL, wiring, options.backlightPwm(18)))
        .hasMessageContaining("for the display's D6 and the backlight's PWM");
    assertThatThrownBy(() -> Display.open(MODEL, wiring, options.backlightPwm(13).keys(KNOB)))
        .hasMessageContaining("for the backlight's PWM and the select button");
    assertThatThrownBy(() -> Display.open(MODEL, wiring, options.keys(KNOB.button(UP, 29))))
        .hasMessageContaining("not header positions");
    assertThatThrownBy(() -> KNOB.button(UP, 6))
        .hasMessageContaining("for the encoder's B and the up button");
    useBackpack("ywrobot");
    assertThatThrownBy(() -> listen(options.keys(KNOB.button(UP, 3))))
        .hasMessageContaining("the display's I²C");
    assertThat(bus.traffic().i2cBytes()).isZero();
  }
}
