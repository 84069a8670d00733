package dev.lcd4j.emulated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.emulated.RegisterTrace.Edge;
import dev.lcd4j.mock.Level;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Boots Debian's kernel on an emulated Pi 3, once, and runs .ci/emulated-pi/steps there. The
 * controller model sees only what the kernel wrote to the GPIO block.
 */
@EnabledIfSystemProperty(
    named = "emulated.pi",
    matches = "true",
    disabledReason = "It needs .ci/emulated-pi/setup.")
class RealKernelIT {
  private static final GpioWiring WIRING = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
  private static final int RW = 27;
  private static final Map<String, String> PRINTED = new HashMap<>();

  private static RegisterTrace trace;

  @BeforeAll
  static void boot(@TempDir Path folder) throws Exception {
    Boot boot = Boot.run("steps", folder);
    PRINTED.putAll(boot.printed());
    trace = boot.trace();
  }

  /** Returns the slowest module, whose power came on just as the step's first pin moved. */
  private static WiredModule module(String step) {
    return new WiredModule(Model.LM4145, 190, WIRING, trace.of(step).get(0).time());
  }

  private static void assertLeftShowing(String step, String... rows) {
    WiredModule module = module(step);
    Map<Integer, Level> levels = new HashMap<>();
    for (Edge edge : trace.of(step)) {
      module.drive(edge.time(), edge.pin(), edge.level());
      levels.put(edge.pin(), edge.level());
    }
    module.assertShows(rows);
    assertThat(levels).containsOnlyKeys(WIRING.pins().values());
    assertThat(levels.values()).as("freed pins").containsOnly(Level.FLOATING);
  }

  @Test
  void pi4jIsTheDefault() {
    assertThat(PRINTED.get("pi4j")).isEqualTo("exit 0\nthrough Pi4J");
    assertLeftShowing("pi4j", "Hello", "from Pi4J", "", "Łódź");
  }

  @Test
  void chipNamedByItsLabelIsDrivenThroughTheKernel() {
    assertThat(PRINTED.get("named")).isEqualTo("exit 0\nthrough the kernel");
    assertLeftShowing("named", "Hello", "from the kernel", "", "Łódź");
  }

  @Test
  void piThatPi4jDoesNotKnowTakesTheKernelsRouteSilently() {
    assertThat(PRINTED.get("unlisted")).isEqualTo("exit 0\nthrough the kernel");
    assertLeftShowing("unlisted", "Hello", "from a Zero 2 W", "", "");
    assertThat(PRINTED.get("doctor"))
        .contains("Zero 2 W", "straight through the kernel", "pinctrl-bcm2835", "exit 0");
  }

  /** Nothing can answer on this machine, so only the turning round can be judged. */
  @Test
  void onlyTheDataLinesTurnRoundAndAreInputsWhileReadWriteIsHigh() {
    Map<Integer, Level> levels = new HashMap<>();
    int edgesWhileReading = 0;
    for (Edge edge : trace.of("reading")) {
      levels.put(edge.pin(), edge.level());
      if (levels.get(RW) == Level.HIGH) {
        edgesWhileReading++;
        assertThat(List.of(23, 17, 18, 22)).map(levels::get).containsOnly(Level.FLOATING);
        assertThat(List.of(24, 25)).map(levels::get).doesNotContain(Level.FLOATING);
      }
    }
    assertThat(edgesWhileReading).isGreaterThan(4);
  }

  @Test
  void absentChipListsThoseThereAre() {
    assertThat(PRINTED.get("absent"))
        .contains("no GPIO chip \"gpiochip7\"", "gpiochip0 (pinctrl-bcm2835, 54 lines)", "exit 1");
  }

  @Test
  void secondProcessOnTheOtherRouteFindsTheDisplayInUse() {
    assertThat(PRINTED.get("in-use"))
        .contains("is in use")
        .endsWith("exit 1\nexit 0\nthrough Pi4J");
    assertLeftShowing("in-use", "First", "", "", "");
  }

  @Test
  void lineThatSomethingElseHoldsIsRefusedBeforeAPinMoves() {
    assertThat(PRINTED.get("held")).contains("GPIO 18 (D6) is held by \"sysfs\"", "exit 1");
    assertThat(trace.of("held")).isEmpty();
  }

  @Test
  void backpackHasOneOwnerAndHoldsUpNoOtherChip() {
    assertThat(PRINTED.get("backpack"))
        .contains("0x27 on I²C bus 1 is in use")
        .endsWith("exit 1\nanother chip was reached\nexit 0");
    WiredModule module = module("backpack");
    trace.of("backpack").forEach(new I2cListener(module));
    module.assertShows("First", "", "", "");
  }

  @Test
  void kernelDriverThatOwnsTheAddressIsNamed() {
    assertThat(PRINTED.get("driver")).contains("\"dummy\" owns address 0x27", "exit 1");
    assertThat(trace.of("driver")).isEmpty();
  }
}
