package dev.lcd4j.emulated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.cli.Child;
import dev.lcd4j.cli.JarIT;
import dev.lcd4j.cli.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs lcd.jar on emulated ARM JVMs, with Pi4J's and JNA's own native libraries. */
@EnabledIfSystemProperty(
    named = "emulated.pi",
    matches = "true",
    disabledReason = "It needs root and .ci/emulated-pi/setup.")
class EmulatedPiIT {
  private static final String PINS = "--model lm4145 --rs 25 --en 24 --data 23,17,18,22 ";
  private static final GpioWiring WIRING =
      Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22).rw(27);

  static final String PI4J_ROUTE = "dev.lcd4j.internal.host.gpiod.GpiodPins$LinePin ";
  static final String KERNEL_ROUTE = "dev.lcd4j.internal.host.linux.LineRequest ";

  @TempDir Path folder;
  private EmulatedPi pi;

  @BeforeEach
  void attachTheSlowestModule() throws IOException {
    attach(Model.LM4145, 190, WIRING);
  }

  private void attach(Model model, int kilohertz, GpioWiring wiring) throws IOException {
    if (pi != null) {
      pi.close();
    }
    pi = new EmulatedPi(Files.createTempDirectory(folder, "pi"), model, kilohertz, wiring);
  }

  @AfterEach
  void detach() throws IOException {
    pi.close();
  }

  private Child start(boolean allowed, String line) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-Xlog:class+load:file=" + folder + "/loaded", "-jar", Child.JAR.toString()));
    arguments.addAll(List.of(line.split(" ")));
    return pi.java(allowed, arguments);
  }

  private Outcome lcd(String line, String input) throws Exception {
    try (Child child = start(true, line)) {
      child.process.getOutputStream().write(input.getBytes(UTF_8));
      return child.finish();
    }
  }

  @Test
  void timedShowPrintsNothingAndLoadsNoSimulator() throws Exception {
    assertThat(lcd(PINS + "show", "Hello\nfrom lcd4j\n\nŁódź")).isEqualTo(new Outcome(0, "", ""));
    pi.assertLeftShowing("Hello", "from lcd4j", "", "Łódź");
    assertThat(pi.reads()).isZero();
    JarIT.assertLoadedNoSimulator(folder.resolve("loaded"));
    assertThat(folder.resolve("loaded")).content().contains(PI4J_ROUTE).doesNotContain("sun.jna");
  }

  @Test
  void namedChipPollsTheBusyFlagThroughTheKernel() throws Exception {
    attach(Model.LM4145, 60, WIRING);
    assertThat(lcd(PINS + "--gpio-chip gpiochip0 --rw 27 --busy-flag show", "Hello\nŁódź"))
        .isEqualTo(new Outcome(0, "", ""));
    pi.assertLeftShowing("Hello", "Łódź", "", "");
    assertThat(pi.reads()).isPositive();
    assertTookTheKernelsRoute();
  }

  @Test
  void zeroWTakesTheKernelsRouteByItself() throws Exception {
    pi.beZeroW();
    assertThat(lcd(PINS + "--rw 27 --busy-flag show", "Hello\nŁódź"))
        .isEqualTo(new Outcome(0, "", ""));
    pi.assertLeftShowing("Hello", "Łódź", "", "");
    assertThat(pi.reads()).isPositive();
    assertTookTheKernelsRoute();
  }

  @Test
  void zeroWDrivesABackpackAndLocksItsAddressAlone() throws Exception {
    pi.beZeroW();
    try (Child child = start(true, "--model lm4145 --i2c 1:0x27 tail")) {
      child.process.getOutputStream().write("Łódź".getBytes(UTF_8));
      child.process.getOutputStream().write("\nHello".getBytes(UTF_8));
      child.process.getOutputStream().flush();
      pi.awaitScreen(screen -> screen.rows().get(1).startsWith("Hello"));
      // The 32-bit struct flock, as this machine's kernel understood it: byte 39 is 0x27.
      assertThat(Path.of("/proc/locks")).content().containsPattern("OFDLCK.* WRITE .* 39 39\n");
      assertThat(child.finish()).isEqualTo(new Outcome(0, "", ""));
    }
    pi.assertLeftShowing("Łódź", "Hello", "", "");
  }

  private void assertTookTheKernelsRoute() {
    assertThat(folder.resolve("loaded"))
        .content()
        .contains(KERNEL_ROUTE)
        .doesNotContain(PI4J_ROUTE);
  }

  @Test
  void busyFlagKeepsUpWithAModuleThatIsTooSlowForTiming() throws Exception {
    attach(Model.LM4145, 60, WIRING);
    assertThat(lcd(PINS + "--rw 27 --busy-flag show", "Hello\nŁódź"))
        .isEqualTo(new Outcome(0, "", ""));
    pi.assertLeftShowing("Hello", "Łódź", "", "");
    assertThat(pi.reads()).isPositive();
  }

  @Test
  void wintekRunsOnEightLinesOfABoardThatPi4jDoesNotList() throws Exception {
    attach(Model.WD_C2401P, 78, WIRING.data(5, 6, 16, 26, 23, 17, 18, 22).reset(12));
    pi.be("c041a0", "Raspberry Pi Compute Module 5 Lite Rev 1.0");
    String wiring = "--model wd-c2401p --rs 25 --en 24 --data 5,6,16,26,23,17,18,22 --reset 12";
    assertThat(lcd(wiring + " --rw 27 --busy-flag show", "All twenty-four cells: €").exit())
        .isZero();
    pi.assertLeftShowing("All twenty-four cells: €");
    assertTookTheKernelsRoute();
  }

  @Test
  void sigtermFreesThePinsAndLeavesTheText() throws Exception {
    try (Child child = start(true, PINS + "tail")) {
      child.process.getOutputStream().write("still here".getBytes(UTF_8));
      child.process.getOutputStream().flush();
      pi.awaitScreen(screen -> screen.rows().get(0).startsWith("still here"));
      assertThat(pi.holders).hasSize(6);
      child.process.toHandle().destroy();
      assertThat(child.await()).isEqualTo(new Outcome(143, "", ""));
    }
    pi.assertLeftShowing("still here", "", "", "");
  }

  @Test
  void heldPinIsNamedAndTheOthersAreFreed() throws Exception {
    pi.holders.put(18, "spi1 CS0");
    lcd(PINS + "show x", "").assertFailed(1, "GPIO 18 (D6) is held by \"spi1 CS0\"");
    assertThat(pi.holders).containsOnlyKeys(18);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        PINS + "show x | /dev/gpiochip0 | -aG gpio",
        "--i2c 1:0x27 show x | /dev/i2c-1 | -aG i2c"
      })
  void deviceWithoutPermissionNamesItsGroup(String line, String device, String cure)
      throws Exception {
    try (Child child = start(false, line)) {
      child.finish().assertFailed(1, "No permission for " + device, cure);
    }
  }

  @Test
  void doctorFindsCrossedLines() throws Exception {
    pi.holders.put(8, "spi0 CS0");
    Outcome outcome =
        lcd("--model lm4145 --rs 25 --en 24 --data 17,23,18,22 --rw 27 --busy-flag doctor", "");
    assertThat(outcome.out())
        .contains("Raspberry Pi 4", "/dev/gpiochip0", "GPIO 8 (spi0 CS0)", "--data 23,17,18,22");
    assertThat(outcome.exit()).isEqualTo(1);
  }

  @Test
  void backpackRunsThroughTheKernel() throws Exception {
    assertThat(lcd("--model lm4145 --i2c 1:0x27 show", "Hello\nŁódź"))
        .isEqualTo(new Outcome(0, "", ""));
    pi.assertLeftShowing("Hello", "Łódź", "", "");
  }

  @Test
  void absentBusIsToldFromAnAbsentBackpack() throws Exception {
    lcd("--i2c 0:0x27 show x", "").assertFailed(1, "I²C is turned off");
    lcd("--i2c 1:0x3f show x", "").assertFailed(1, "Nothing answers at address 0x3F");
    assertThat(lcd("--i2c 1:0x3f doctor", "").out()).contains("0x27 answers", "--i2c 1:0x27");
  }

  @Test
  void applicationsOwnContextGetsItsPinsBack() throws Exception {
    String path = Child.JAR + File.pathSeparator + Child.JAR.resolveSibling("test-classes");
    try (Child child = pi.java(true, List.of("-cp", path, ContextApplication.class.getName()))) {
      Outcome outcome = child.finish();
      assertThat(outcome.exit()).as(outcome.err()).isZero();
    }
    pi.assertLeftShowing("third", "", "", "");
  }
}
