package dev.lcd4j.mock.driver.doctor;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.doctor.Finding.Kind;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The doctor on expanders, controllers with I²C of their own, OLEDs and clones. */
class OtherHardwareTest {
  private static MockBus board(String layout) {
    return MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.of(layout)).build();
  }

  private static Bus drivenAs(String layout, MockBus board) {
    return Wiring.backpack(board.i2cPort()).layout(BackpackLayout.of(layout)).toBus(board.clock());
  }

  private static List<Finding> examine(MockBus board, String layout) {
    return Doctor.checkModule(Model.PLAIN_16X2, drivenAs(layout, board), Map.of());
  }

  private static String only(Kind kind, List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.kind() == kind)
        .map(Finding::text)
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "mcp23008, ywrobot, --layout mcp23008",
    "mcp23008, mjkdz, --layout mcp23008",
    "mcp23008, adafruit-plate, --layout mcp23008",
    "adafruit-plate, ywrobot, --layout adafruit-plate",
    "adafruit-plate, mcp23008, --layout adafruit-plate",
    "ywrobot, mcp23008, Leave out --layout",
    "lcdxio, adafruit-plate, --layout lcdxio",
    "ywrobot, mjkdz, Leave out --layout",
    "ywrobot, lcm1602, Leave out --layout",
    "lcm1602, lcdxio, --layout lcm1602",
    "mjkdz, ywrobot, --layout mjkdz",
    "mjkdz, lcdxio, --layout mjkdz",
    "lcdxio, mjkdz, --layout lcdxio"
  })
  void wrongLayoutIsFoundFromAnyState(String real, String given, String advice) {
    for (int seed = 0; seed < 20; seed++) {
      MockBus board = board(real);
      if (seed > 0) {
        board.inject().anyState(seed);
      }
      assertThat(only(Kind.FAULT, examine(board, given))).as("seed %d", seed).contains(advice);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mcp23008", "adafruit-plate"})
  void wrongLayoutLeavesAnMcpsTextAndLightAlone(String real) {
    MockBus board = board(real);
    try (Display lcd = Display.open(Model.PLAIN_16X2, board)) {
      lcd.show("Kept");
    }
    var light = board.backlightColour();
    board.clearTraffic();

    assertThat(only(Kind.FAULT, examine(board, "ywrobot"))).contains(real);

    assertThat(board.transfers()).isEmpty();
    assertThat(board.backlightColour()).isEqualTo(light);
    assertThat(board).showsRow(0, "Kept").hasNoFaults();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ywrobot", "lcm1602", "mjkdz", "lcdxio", "mcp23008", "adafruit-plate"})
  void rightLayoutEndsWithThePattern(String layout) {
    MockBus board = board(layout);
    List<Finding> findings = examine(board, layout);
    assertThat(only(Kind.FAULT, findings)).isEmpty();
    assertThat(only(Kind.NOTE, findings)).contains(board.screen().toString(), "--layout");
    assertThat(board).hasNoFaults();
  }

  @Test
  void platesButtonsAreRead() {
    MockBus board = board("adafruit-plate");
    assertThat(only(Kind.NOTE, examine(board, "adafruit-plate"))).contains("No button is down");
    board.press(Button.LEFT);
    assertThat(only(Kind.NOTE, examine(board, "adafruit-plate"))).contains("down: [LEFT]");
  }

  static Stream<Model> others() {
    return Stream.of(
        Model.GROVE,
        Model.GROVE_RGB,
        Model.AQM0802,
        Model.AQM1602.withSupply(Supply.FIVE_VOLTS),
        Model.WEH001602,
        Model.WEH002004);
  }

  @ParameterizedTest
  @MethodSource("others")
  void moduleWithoutAPotEndsWithThePatternAndAdviceThatFitsIt(Model model) {
    MockBus bus = MockBus.of(model);
    List<Finding> findings = Doctor.checkModule(model, bus, bus.pins());
    assertThat(only(Kind.FAULT, findings)).isEmpty();
    assertThat(only(Kind.NOTE, findings))
        .contains(bus.screen().toString())
        .doesNotContain(" pot", "blocks");
    assertThat(bus).hasNoFaults();
  }

  @ParameterizedTest
  @CsvSource({"FOUR_BIT_BUSY", "EIGHT_BIT_BUSY"})
  void oledIsTestedThroughTheBusyFlag(Mode mode) {
    for (int seed = 0; seed < 5; seed++) {
      MockBus bus = mode.bus(Model.WEH002004);
      bus.inject().anyState(seed);
      List<Finding> findings = Doctor.checkModule(Model.WEH002004, bus, bus.pins());
      assertThat(only(Kind.FAULT, findings)).isEmpty();
      assertThat(only(Kind.PASS, findings)).contains("CGRAM", "about 250 kHz");
      assertThat(only(Kind.NOTE, findings)).contains(bus.screen().toString());
    }
    MockBus crossed = mode.bus(Model.WEH002004);
    crossed.inject().crossedLines(Signal.D4, Signal.D6);
    assertThat(only(Kind.FAULT, Doctor.checkModule(Model.WEH002004, crossed, crossed.pins())))
        .endsWith("18,17,23,22");
  }

  private static String traps(Model model, Bus bus) {
    return only(Kind.NOTE, Doctor.voltageTraps(model, bus));
  }

  @Test
  void cloneThatNeedsHigherLevelsIsNamedWithItsCures() {
    Model model = Model.PLAIN_20X4;
    assertThat(traps(model, Mode.FOUR_BIT.bus(model)))
        .contains("ST7066U", "74HCT")
        .doesNotContain("--poll-delay");
    assertThat(traps(model, Mode.FOUR_BIT_BUSY.bus(model))).contains("ST7066U", "--poll-delay 80");
    // A backpack on 5 V gives the module its own highs.
    assertThat(traps(model, drivenAs("ywrobot", board("ywrobot")))).doesNotContain("ST7066U");
  }

  @Test
  void eachBoardHasItsOwnTraps() {
    assertThat(traps(Model.PLAIN_16X2, drivenAs("mcp23008", board("mcp23008"))))
        .contains("SDA and SCL up", "4 V");
    assertThat(traps(Model.AQM0802, MockBus.of(Model.AQM0802)))
        .contains("booster", "PCA9515")
        .doesNotContain("R/W");
    assertThat(traps(Model.WEH001602, MockBus.of(Model.WEH001602))).contains("90% of its supply");
  }

  // A board with a FET reads the same, and on that one the usual layout is right.
  @Test
  void backlightThatSeemsToBeLitByALowIsOnlyANote() {
    List<Finding> findings = examine(board("lcm1602"), "ywrobot");
    assertThat(only(Kind.FAULT, findings)).isEmpty();
    assertThat(only(Kind.NOTE, findings)).contains("If it is off now, give --layout lcm1602");
  }

  @Test
  void backpackWithRwOnGroundStillGetsThePattern() {
    MockBus board = board("rs=0,en=2,backlight=3,d4=4,d5=5,d6=6,d7=7");
    assertThat(only(Kind.NOTE, examine(board, "ywrobot")))
        .contains("No module answers", board.screen().toString());
  }

  /** The expected bytes follow from the datasheets, and from how the boards are wired. */
  @ParameterizedTest
  @CsvSource({"ywrobot, FA, F2, FE, 06", "lcm1602, FA, FA, FE, 0E", "mjkdz, AF, AF, BF, B0"})
  void pcf8574ReadsTheModulesStatusAndItsBacklightsTransistor(
      String layout, String idle, String idleRead, String enabled, String enabledRead) {
    MockBus board = board(layout);
    Display.open(Model.PLAIN_16X2, board).close();
    board.i2cPort().write(HexFormat.of().parseHex(idle), 1);
    assertThat("%02X".formatted(board.i2cPort().read())).isEqualTo(idleRead);
    board.i2cPort().write(HexFormat.of().parseHex(enabled), 1);
    assertThat("%02X".formatted(board.i2cPort().read())).isEqualTo(enabledRead);
  }
}
