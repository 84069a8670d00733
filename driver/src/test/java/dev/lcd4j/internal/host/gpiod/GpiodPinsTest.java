package dev.lcd4j.internal.host.gpiod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.InOrder;

class GpiodPinsTest {
  private final GpioDContext chip = mock(GpioDContext.class);
  private final Map<Integer, GpioLine> lines = new HashMap<>();
  private final GpiodPins pins =
      new GpiodPins(() -> new PiBoard("Raspberry Pi 4 Model B"), () -> chip);

  @BeforeEach
  void offerLines() {
    when(chip.getOrOpenLine(anyInt())).thenAnswer(call -> line(call.getArgument(0)));
  }

  private GpioLine line(int number) {
    return lines.computeIfAbsent(number, unused -> mock(GpioLine.class));
  }

  private void hold(int number, String holder) {
    GpioLine line = line(number);
    when(line.isUsed()).thenReturn(true);
    when(line.getConsumer()).thenReturn(holder);
  }

  @Test
  void case18PinHeldBySpiIsNamedAndNothingStaysClaimed() {
    hold(8, "spi0 CS0");
    Bus bus =
        Wiring.gpio().rs(8).enable(24).data(23, 17, 18, 22).through(pins).toBus(Clock.system());

    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> Display.open(Model.PLAIN_16X2, bus))
        .withMessage("GPIO 8 (RS) is held by \"spi0 CS0\". Choose another pin, or turn SPI off.");
    bus.close();
    bus.close();

    assertThat(lines).containsOnlyKeys(8, 24);
    InOrder order = inOrder(line(24), chip);
    order.verify(line(24)).requestOutput("lcd4j", 0);
    order.verify(chip).closeLine(line(24));
    order.verify(chip).close();
    verify(chip, times(1)).close();
    verify(line(8), never()).requestOutput(anyString(), anyInt());
  }

  @ParameterizedTest
  @CsvSource({"onewire@4, onewire@4, turn 1-Wire off", "lcd4j, lcd4j, stop it"})
  void cureFitsTheHolder(String consumer, String named, String cure) {
    hold(4, consumer);
    assertThatThrownBy(() -> pins.claim(4, Signal.E, false))
        .hasMessage("GPIO 4 (E) is held by \"%s\". Choose another pin, or %s.", named, cure);
    verify(chip).close();
  }

  @Test
  void lineThatIsHeldWithNoNameBelongsToAnInterface() {
    hold(4, "");
    assertThatThrownBy(() -> pins.claim(4, Signal.E, false))
        .hasMessage(
            "GPIO 4 (E) is held by the kernel, for an interface such as I²C, SPI or a UART."
                + " Choose another pin, or turn that interface off.");
    verify(chip).close();
  }

  @Test
  void lineThatIsTakenAtTheLastMomentIsNamed() {
    GpioLine line = line(5);
    doThrow(new GpioDException("Device or resource busy")).when(line).requestOutput("lcd4j", 1);
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> pins.claim(5, Signal.RESET, true))
        .withMessageContaining("GPIO 5 (/RESET): Device or resource busy");
    verify(chip).close();
  }

  @Test
  void pinTurnsRoundOnItsLine() {
    GpioLine line = line(22);
    when(line.getValue()).thenReturn(1, 0);
    Pin pin = pins.claim(22, Signal.D7, false);

    pin.set(true);
    pin.set(false);
    pin.makeInput();
    assertThat(List.of(pin.isHigh(), pin.isHigh())).containsExactly(true, false);
    pin.makeOutput(true);
    pin.makeOutput(false);

    InOrder order = inOrder(line);
    order.verify(line).setValue(1);
    order.verify(line).setValue(0);
    order.verify(line).setDirectionInput();
    order.verify(line).setDirectionOutput(1);
    order.verify(line).setDirectionOutput(0);
  }

  @Test
  void chipClosesWithItsLastLineAndAFreedLineIsNeverTouched() {
    Pin first = pins.claim(5, Signal.RS, false);
    Pin second = pins.claim(6, Signal.E, false);
    first.close();
    first.close();
    verify(chip, never()).close();
    second.close();

    verify(chip).close();
    verify(chip, times(1)).closeLine(line(5));
    assertThatIllegalStateException().isThrownBy(() -> first.set(true));
    verify(line(5), never()).setValue(anyInt());
  }

  @Test
  void holdersAreListedWithoutClaiming() {
    hold(7, "spi0 CS1");
    hold(27, "fan");
    assertThat(pins.holders()).containsExactly(entry(7, "spi0 CS1"), entry(27, "fan"));
    lines.values().forEach(line -> verify(line, never()).requestOutput(anyString(), anyInt()));
    verify(chip).close();
  }

  @Test
  void onlyOnAPi5EachChangeIsReadBackSoThatItHasArrived() {
    pins.claim(23, Signal.D4, false).set(true);
    verify(line(23), never()).getValue();

    Pin pin =
        new GpiodPins(() -> new PiBoard("Raspberry Pi 5 Model B"), () -> chip)
            .claim(24, Signal.E, false);
    pin.set(true);
    pin.makeInput();
    pin.makeOutput(false);
    GpioLine line = line(24);
    InOrder order = inOrder(line);
    order.verify(line).requestOutput("lcd4j", 0);
    order.verify(line).getValue();
    order.verify(line).setValue(1);
    order.verify(line).getValue();
    order.verify(line).setDirectionInput();
    order.verify(line).getValue();
    order.verify(line).setDirectionOutput(0);
    order.verify(line).getValue();
  }
}
