package dev.lcd4j.mock;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.LcdException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListenersTest {
  private static final Model MODEL = Model.PLAIN_8X2;

  private final List<Throwable> toThrow = new ArrayList<>();

  private void listen(Object news) {
    if (!toThrow.isEmpty()) {
      Throwable next = toThrow.remove(0);
      if (next instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) next;
    }
  }

  private void assertReachesTheCaller(MockBus bus) {
    Display lcd = Display.open(MODEL, bus);
    List<Throwable> kinds =
        List.of(new IllegalStateException(), new LcdException("own"), new AssertionError());
    for (Throwable own : kinds) {
      String text = own.getClass().getSimpleName().substring(0, 8);
      toThrow.add(own);
      assertThatThrownBy(() -> lcd.show(text)).isSameAs(own);
      assertThat(bus).shows(text).hasNoFaults();
    }
    lcd.show("after");
    assertThat(lcd.repairCount()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void whatATransferListenerThrowsReachesTheCallerAndIsNoFault(Mode mode) {
    assertReachesTheCaller(mode.builder(MODEL).onTransfer(this::listen).build());
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void whatAnUpdateListenerThrowsReachesTheCallerAndIsNoFault(Mode mode) {
    assertReachesTheCaller(mode.builder(MODEL).onUpdate(this::listen).build());
  }

  @Test
  void whatAListenerThrowsInAnAnimationReachesWhoeverStepsIt() {
    MockBus bus = MockBus.builder(MODEL).onUpdate(this::listen).build();
    Duration period = Duration.ofSeconds(1);
    Display.open(MODEL, bus).animate(period, (frame, tick) -> frame.row(0).text("t" + tick));
    Throwable own = new AssertionError();
    toThrow.add(own);
    assertThatThrownBy(() -> bus.advance(period.multipliedBy(2))).isSameAs(own);
    bus.advance(period);
    assertThat(bus).shows("t3");
  }

  @Test
  void whatAListenerThrowsDuringOpenLeavesNoPinClaimed() {
    MockBus bus = MockBus.builder(MODEL).onTransfer(this::listen).build();
    Throwable own = new IllegalStateException();
    toThrow.add(own);
    assertThatThrownBy(() -> Display.open(MODEL, bus)).isSameAs(own);
    assertThat(bus.holdsPins()).isFalse();
  }

  @Test
  void whatAListenerThrowsWithoutADisplayComesWhenTheBusCloses() {
    MockBus bus = MockBus.builder(MODEL).onTransfer(this::listen).build();
    Throwable own = new IllegalStateException();
    toThrow.add(own);
    bus.open(MODEL.timing(), true);
    bus.writeOnePulse(0x30, Duration.ZERO);
    assertThatThrownBy(bus::close).isSameAs(own);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void updateListenerSeesNoHalfStartedScreen(Mode mode) {
    List<Screen> seen = new ArrayList<>();
    MockBus bus = mode.builder(MODEL).onUpdate(seen::add).build();
    Display.open(MODEL, bus);
    assertThat(seen).singleElement().matches(Screen::isVisible);
  }
}
