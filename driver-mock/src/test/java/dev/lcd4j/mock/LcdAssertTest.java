package dev.lcd4j.mock;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Register;
import dev.lcd4j.controller.CursorStyle;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LcdAssertTest {
  private final MockBus bus = MockBus.of(Model.PLAIN_8X2);
  private final Display lcd = Display.open(Model.PLAIN_8X2, bus);

  @Test
  void failureShowsBothScreensAndMarksTheCells() {
    lcd.show("Café", "21.5 °C");
    assertThatThrownBy(() -> assertThat(bus).showsRow(1, "22.5 °F"))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            """
            The screen differs.
            Expected:
            ┌────────┐
            │Café    │
            │22.5 °F │
            └────────┘
            Actual:
            ┌────────┐
            │Café    │
            │21.5 °C │
              ^    ^
            └────────┘""");
  }

  @Test
  void comparesByLook() {
    lcd.show("Café", "ТЕСТ µs");
    assertThat(bus).shows("Cafe\u0301", "ТЕСТ μs");
  }

  @Test
  void everyAssertionCanFail() {
    lcd.show("日本é", "12345678");
    List<Consumer<LcdAssert>> wrong =
        List.of(
            a -> a.showsRow(0, "日本é"),
            a -> a.showsRow(0, "??e"),
            a -> a.showsRow(1, "1234567"),
            a -> a.showsRow(1, "123456789"),
            a -> a.shows("??é"),
            a -> a.showsGlyph(0, 2, Samples.HEART),
            a -> a.hasCursor(0, 0, CursorStyle.BLINK));
    wrong.forEach(
        check ->
            assertThatThrownBy(() -> check.accept(assertThat(bus)))
                .isInstanceOf(AssertionError.class));
    lcd.setCursorStyle(CursorStyle.BLINK);
    assertThatThrownBy(() -> assertThat(bus).hasNoCursor())
        .hasMessageContaining("a cursor (BLINK) at row 0, column 0");
    lcd.setVisible(false);
    assertThatThrownBy(() -> assertThat(bus).showsRow(1, "12345678"))
        .hasMessageContaining("display is off");
    bus.write(Register.DATA, 0, Duration.ZERO);
    bus.write(Register.DATA, 0, Duration.ZERO);
    assertThatThrownBy(() -> assertThat(bus).hasNoFaults())
        .hasMessageContaining("write while busy");
  }

  @Test
  void logIsDecodedAndBounded() {
    bus.clearTraffic();
    lcd.print(1, 0, "A");
    assertThat(bus.transfers())
        .map(t -> t.toString().substring(16))
        .containsExactly("E  instruction C0  DDRAM address", "E  write       41  DDRAM 'A'");
    IntStream.range(0, 700).forEach(i -> lcd.show(Samples.fill(Model.PLAIN_8X2, i)));
    assertThat(bus.transfers()).hasSize(10_000);
  }
}
