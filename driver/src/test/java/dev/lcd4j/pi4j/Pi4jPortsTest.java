package dev.lcd4j.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

class Pi4jPortsTest {
  private final Context context = mock(Context.class, RETURNS_DEEP_STUBS);

  private DigitalOutput output(int address) {
    DigitalOutput output = mock(DigitalOutput.class, RETURNS_DEEP_STUBS);
    when(output.address()).thenThrow(new NoSuchMethodError("as on Pi4J 3 and 4"));
    DigitalOutputConfig config = mock(DigitalOutputConfig.class);
    when(config.address()).thenReturn(address);
    when(output.config()).thenReturn(config);
    when(output.id()).thenReturn("lcd4j-" + address);
    when(output.provider().context()).thenReturn(context);
    return output;
  }

  @Test
  void contextMakesEachOutputAtItsFirstLevelAndRemovesItOnClose() {
    DigitalOutput output = output(26);
    ArgumentCaptor<DigitalOutputConfig> config = ArgumentCaptor.captor();
    when(context.create(config.capture())).thenReturn(output);

    try (Pin pin = Pi4jPorts.gpio(context).claim(26, Signal.RESET, true)) {
      pin.set(false);
    }

    assertThat(config.getValue().address()).isEqualTo(26);
    assertThat(config.getValue().initialState()).isEqualTo(DigitalState.HIGH);
    verify(output).state(DigitalState.HIGH); // Not every provider applies the first level.
    verify(output).state(DigitalState.LOW);
    verify(context).shutdown("lcd4j-26");
  }

  @Test
  void contextThatRefusesAPinIsQuoted() {
    when(context.create(any(DigitalOutputConfig.class)))
        .thenThrow(new Pi4JException("outer", new IOException("busy")));
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> Pi4jPorts.gpio(context).claim(8, Signal.RS, false))
        .withMessageContaining("GPIO 8 (RS) an output: busy");
  }

  @Test
  void givenOutputsAreFoundByAddressAndStayTheirOwners() {
    DigitalOutput rs = output(25);
    DigitalOutput enable = output(24);
    Pi4jPorts.gpio(rs, enable).claim(24, Signal.E, false).close();

    verify(enable).state(DigitalState.LOW);
    verify(enable, never()).shutdown(any());
    verify(rs, never()).state(any());
  }

  @Test
  void missingOrRepeatedOutputIsRefused() {
    DigitalOutput output = output(25);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pi4jPorts.gpio(output).claim(24, Signal.E, false))
        .withMessage("No output has the address 24 (E). Those given have [25].");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pi4jPorts.gpio(output, output))
        .withMessageContaining("address 25");
  }

  @Test
  void outputIsNotTouchedAfterItsContextHasShutDown() {
    DigitalOutput output = output(25);
    Pin pin = Pi4jPorts.gpio(output).claim(25, Signal.RS, false);
    when(context.isShutdown()).thenReturn(true);

    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> pin.set(true))
        .withMessageContaining("shut down");
    verify(output, never()).state(DigitalState.HIGH);
  }

  @Test
  void outputsCannotPollTheBusyFlag() {
    GpioWiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22).rw(27).busyFlag();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wiring.through(Pi4jPorts.gpio(context)).toBus(Clock.system()))
        .withMessageContaining("outputs only");
  }
}
