package dev.lcd4j.mock.driver.pages;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.junit.MockLcd;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@MockLcd("16x2")
class MarqueeTest {
  @Test
  void newTextStartsAtItsFirstLetterAndRestsWhileOthersGoOn(Display lcd, MockBus bus) {
    AtomicReference<String> title = new AtomicReference<>("Clair de lune, Debussy");
    lcd.animate(
        ofMillis(300),
        (frame, tick) -> {
          frame.row(0).marquee(title.get());
          frame.at(1, 8).marquee("0123456789ABCDEFGHIJ");
        });
    bus.advance(ofMillis(2700));
    assertThat(bus).shows("de lune, Debussy", "        6789ABCD");
    title.set("Gymnopedie No. 1, Satie");
    bus.advance(ofMillis(1200));
    assertThat(bus).shows("Gymnopedie No. 1", "        ABCDEFGH");
    bus.advance(ofMillis(300));
    assertThat(bus).showsRow(0, "ymnopedie No. 1,");
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 300})
  void keepsItsPaceInAQuickAnimationAndRestsEachRound(int period, Display lcd, MockBus bus) {
    lcd.animateOver(ofMillis(period), (frame, tick) -> frame.width(4).marquee("ABCDE"));
    StringBuilder firstLetters = new StringBuilder();
    for (int step = 0; step < 17; step++) {
      firstLetters.append(bus.screen().rows().get(0).charAt(0));
      bus.advance(ofMillis(300));
    }
    assertThat(firstLetters).hasToString("AAAABCDE   AAAABC");
  }

  @Test
  void drawnOnceItShowsItsStart(Display lcd, MockBus bus) {
    lcd.draw(frame -> frame.marquee("Clair de lune, Debussy"));
    assertThat(bus).shows("Clair de lune, D");
  }

  @Test
  void widthIsInCells(Display lcd, MockBus bus) {
    lcd.draw(frame -> frame.text(frame.widthOf("e\u0301ガ\033[1m👍🏽") + " cells"));
    assertThat(bus).shows("4 cells");
  }

  @Test
  void animationsFramePassesOnEveryMethodEvenOneWithADefault(Display lcd) throws Exception {
    AtomicReference<Class<?>> type = new AtomicReference<>();
    lcd.animate(ofMillis(300), (frame, tick) -> type.set(frame.getClass()));
    for (Method method : Frame.class.getMethods()) {
      Method own = type.get().getMethod(method.getName(), method.getParameterTypes());
      assertThat(own.getDeclaringClass()).as(method.getName()).isEqualTo(type.get());
    }
  }
}
