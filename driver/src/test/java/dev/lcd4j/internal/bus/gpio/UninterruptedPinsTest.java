package dev.lcd4j.internal.bus.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.internal.bus.Interrupts;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UninterruptedPinsTest {
  @AfterEach
  void clearTheFlag() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyCallCompletesWhereverTheInterruptArrives(boolean clearsFlag) {
    TouchyPins undisturbed = run(new TouchyPins(0, clearsFlag));
    assertThat(Thread.interrupted()).isFalse();
    for (int call = 1; call <= undisturbed.calls; call++) {
      assertThat(run(new TouchyPins(call, clearsFlag)).edges).isEqualTo(undisturbed.edges);
      assertThat(Thread.interrupted()).as("the flag after call %d", call).isTrue();
    }
  }

  @Test
  void interruptFromBeforeIsKept() {
    List<String> undisturbed = run(new TouchyPins(0, true)).edges;
    Thread.currentThread().interrupt();
    assertThat(run(new TouchyPins(0, true)).edges).isEqualTo(undisturbed);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void timeOutIsAFailureAndNoInterrupt() {
    LcdException failure = new LcdException("Timed out", new SocketTimeoutException());
    assertThatThrownBy(
            () ->
                Interrupts.ignoringInterrupts(
                    () -> {
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(Thread.interrupted()).isFalse();
  }

  private static TouchyPins run(TouchyPins pins) {
    Wiring wiring = Wiring.gpio().rs(1).enable(2).data(3, 4, 5, 6).backlight(7).through(pins);
    try (Bus bus = wiring.toBus(Clock.system())) {
      bus.open(Timing.FAST, true);
      bus.write(Register.DATA, 0x5A, Duration.ZERO);
      bus.setBacklight(false);
    }
    return pins;
  }

  /** Pins that give up on an interrupt, which arrives during one of their calls. */
  private static final class TouchyPins implements Gpio {
    final List<String> edges = new ArrayList<>();
    int calls;

    private final Map<Signal, String> states = new EnumMap<>(Signal.class);
    private final int interruptedCall;
    private final boolean clearsFlag;

    TouchyPins(int interruptedCall, boolean clearsFlag) {
      this.interruptedCall = interruptedCall;
      this.clearsFlag = clearsFlag;
    }

    private void call(Signal signal, Object state) {
      if (++calls == interruptedCall) {
        Thread.currentThread().interrupt();
      }
      if (clearsFlag ? Thread.interrupted() : Thread.currentThread().isInterrupted()) {
        throw new LcdException(
            "Gave up", clearsFlag ? new InterruptedException() : new Exception());
      }
      if (!state.toString().equals(states.put(signal, state.toString()))) {
        edges.add(signal + " " + state);
      }
    }

    @Override
    public Pin claim(int number, Signal signal, boolean high) {
      call(signal, high);
      return new Pin() {
        @Override
        public void set(boolean level) {
          call(signal, level);
        }

        @Override
        public void close() {
          call(signal, "free");
        }
      };
    }
  }
}
