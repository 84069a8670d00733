package dev.lcd4j.cli.command;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.mock.MockBus;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that keep running, while the module does not answer. */
class OutagesTest {
  private final MockBus bus =
      MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();

  @TempDir Path folder;

  private Running command() {
    return new Running(bus, folder, "--i2c 0x27");
  }

  private static void assertWarnedOnce(Outcome outcome) {
    assertThat(outcome.err().lines()).singleElement().asString().contains("keeps running");
    assertThat(outcome.exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tail", "frames"})
  void inputIsStillReadAndItsLastTextShows(String name) {
    String end = name.equals("tail") ? "\n" : "\f";
    assertWarnedOnce(
        command()
            .feed(() -> {}, "one" + end)
            .feed(() -> bus.inject().outage(Duration.ZERO, Duration.ofMillis(200)), "two" + end)
            .feed(() -> {}, "three" + end)
            .run(name));
    assertThat(bus).showsRow(name.equals("tail") ? 1 : 0, "three");
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo charset", "show --scroll a b", "watch -n 20 echo x"})
  void screenReturnsAfterALongOutage(String line) {
    assertWarnedOnce(
        command()
            .at(1, () -> bus.inject().outage(Duration.ZERO, Duration.ofSeconds(12)))
            .run(line.replaceFirst(" ", " --seconds 19 ").split(" ")));
    assertThat(String.join("", bus.screen().rows())).isNotBlank();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tail", "frames", "demo clock", "show --scroll a", "watch echo x"})
  void moduleThatIsAbsentAtTheStartIsAnError(String line) {
    bus.inject().unplugged();
    command().run(line.split(" ")).assertFailed(1, "at 0x27");
    assertThat(bus.holdsPins()).isFalse();
  }

  @Test
  void textThatNeverShowedIsAnError() {
    Outcome outcome = command().feed(() -> bus.inject().unplugged(), "lost\n").run("tail");
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.err().lines()).hasSize(2);
  }
}
