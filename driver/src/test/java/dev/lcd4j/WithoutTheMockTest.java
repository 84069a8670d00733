package dev.lcd4j;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WithoutTheMockTest {
  @ParameterizedTest
  @ValueSource(strings = {"simulate", "window", "--i2c 0x27 --simulate", "--i2c 0x27 --window"})
  void requestForTheSimulatorNamesTheDependency(String text) {
    assertThatIllegalStateException()
        .isThrownBy(DisplayConfig.parse(text)::open)
        .withMessageContaining("dev.lcd4j:lcd4j-driver-mock");
  }
}
