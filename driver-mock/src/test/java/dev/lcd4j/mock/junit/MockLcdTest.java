package dev.lcd4j.mock.junit;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import org.junit.jupiter.api.Test;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

class MockLcdTest {
  /** Run only by the test below. */
  @MockLcd("lm4145")
  static class Sample {
    @Test
    void keepsTheRules(Display lcd, MockBus bus) {
      lcd.show("", "", "", "fourth row");
      assertThat(bus).showsRow(3, "fourth row");
    }

    @Test
    @MockLcd(value = "8x1", busyFlag = true)
    void choosesItsOwnModel(Display lcd) {
      assertThat(lcd.readBack()).containsExactly("        ");
    }

    @Test
    void passesItsAssertionButBreaksATiming(MockBus bus) {
      Display.open(Model.LM4307, bus).show("too quick");
      assertThat(bus).shows("too quick");
    }
  }

  @Test
  void suppliesTheMockAndFailsATestThatBrokeATiming() {
    Events tests =
        EngineTestKit.engine("junit-jupiter")
            .selectors(selectClass(Sample.class))
            .execute()
            .testEvents();
    tests.assertStatistics(stats -> stats.succeeded(2).failed(1));
    assertThat(tests.failed().list().get(0).toString())
        .contains("BreaksATiming", "measured 230 ns, required 450 ns");
  }
}
