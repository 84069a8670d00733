package dev.lcd4j.emulated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.emulated.RegisterTrace.Edge;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs .ci/emulated-pi/key-steps on a real kernel, which gives the edges and drives the PWM. */
@EnabledIfSystemProperty(
    named = "emulated.pi",
    matches = "true",
    disabledReason = "It needs .ci/emulated-pi/setup.")
class RealKeysIT {
  // The BCM2835's PWM registers for channel 0. It counts in ticks of 100 ns.
  private static final int CONTROL = 0x00;
  private static final int PERIOD = 0x10;
  private static final int DUTY = 0x14;
  private static final int ENABLED_AND_NOT_INVERTED = 0x81;

  private static Boot boot;

  @BeforeAll
  static void boot(@TempDir Path folder) throws Exception {
    boot = Boot.run("key-steps", folder);
  }

  private static String printed(String step) {
    return boot.printed().get(step);
  }

  @Test
  void pinsArePulledUpAndTheirReaderSleeps() {
    assertThat(printed("pulls").lines()).hasSize(4).containsOnly("pull-up");
    List<String> wakeups = printed("idle").lines().toList();
    assertThat(wakeups.get(0)).startsWith("voluntary_ctxt_switches").isEqualTo(wakeups.get(1));
  }

  @Test
  void eachDetentIsOneKeyWithBounceAndReversals() {
    assertThat(printed("turns").replace('\n', ' '))
        .isEqualTo("clockwise anticlockwise clockwise clockwise anticlockwise up");
  }

  @Test
  void overflowLosesOnlyTheDetentsThatTheKernelDropped() {
    assertThat(printed("overflow")).containsPattern("^256 clockwise\\s+1 anticlockwise");
  }

  @Test
  void edgesMoveTheMenuOnTheScreenAndChooseAnItem() {
    assertThat(printed("menu")).isEqualTo("Coffee\nexit 0");
    List<Edge> edges = boot.trace().of("menu");
    WiredModule module = new WiredModule(Model.PLAIN_16X2, 190, Wiring.gpio(), edges.get(0).time());
    I2cListener backpack = new I2cListener(module);
    List<String> chosen = new ArrayList<>();
    for (Edge edge : edges) {
      backpack.accept(edge);
      module.screen().rows().stream()
          .filter(row -> row.startsWith(">"))
          .forEach(row -> chosen.add(row.substring(1).replaceAll("\\W", "")));
    }
    assertThat(chosen)
        .containsSubsequence("Tea", "Coffee", "Cocoa", "Coffee")
        .doesNotContain("Soup");
  }

  @Test
  void halfBrightnessIsEighteenPercentAtFourKilohertz() {
    assertThat(printed("half")).isEqualTo("exit 0");
    assertThat(boot.trace().pwmAfter("half"))
        .isEqualTo(Map.of(CONTROL, ENABLED_AND_NOT_INVERTED, PERIOD, 2500, DUTY, 460));
  }

  @Test
  void channelThatAnotherProgramLeftGoesDarkAndStaysEnabled() {
    assertThat(printed("off")).isEqualTo("exit 0");
    assertThat(boot.trace().pwmAfter("off"))
        .isEqualTo(Map.of(CONTROL, ENABLED_AND_NOT_INVERTED, PERIOD, 2500, DUTY, 0));
  }

  @Test
  void errorsNameTheOverlayAndThePermission() {
    assertThat(printed("no-overlay")).contains("dtoverlay=pwm,pin=12,func=4", "exit 1");
    assertThat(printed("other-pin")).contains("to GPIO 12, and not to GPIO 13", "exit 1");
    assertThat(printed("no-permission")).contains("No permission for /sys/class/pwm", "exit 1");
    assertThat(printed("doctor")).contains("keys' pins are free", "dtoverlay=pwm,pin=12,func=4");
  }
}
