package dev.lcd4j.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.BackpackWiring;
import dev.lcd4j.DisplayConfig;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.cli.Adapter;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.font.Rom;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dialogue on the kernel's interface, with simulated boards behind that. */
class SetupTest {
  private static final String WHERE = "Where is the display?";

  /** A relay board: a PCF8574 with nothing on its pins that could answer. */
  private static final class Relays implements I2cPort {
    int pins = 0xF5;

    @Override
    public void write(byte[] bytes, int length) {
      pins = length == 0 ? pins : bytes[length - 1] & 0xFF;
    }

    @Override
    public int read() {
      return pins;
    }
  }

  @TempDir Path root;

  private Path file;
  private MockBus module;
  private Adapter adapter;
  private Newcomer user;
  private Setup setup;
  private List<Finding> pinFindings = List.of();

  @BeforeEach
  void chooseTheFile() {
    file = root.resolve("config/lcd4j/lcd.conf");
  }

  @AfterEach
  void nothingIsLeftBehind() throws IOException {
    assertThat(adapter.read).doesNotContain(0x3E);
    assertThat(adapter.isInUse()).isFalse();
    assertThat(module.holdsPins()).isFalse();
    try (Stream<Path> files = Files.walk(root)) {
      assertThat(files.map(Path::getFileName).map(Path::toString))
          .noneMatch(name -> name.startsWith(".lcd4j"));
    }
  }

  private void attach(MockBus display, int address) {
    module = display;
    adapter = new Adapter(root, display, address);
    user = new Newcomer(display).answers(WHERE, "~At 0x%02X".formatted(address));
  }

  private void attachBackpack(Model model, String layout, int address) {
    attach(MockBus.builder(model).backpack(BackpackLayout.of(layout)).build(), address);
  }

  private void attachToPins(MockBus display) {
    attach(MockBus.of(Model.GROVE), 0x3E);
    adapter.chips.clear();
    module = display;
    user = new Newcomer(display).answers(WHERE, "~GPIO pins");
  }

  private void run(boolean terminal, String... options) throws IOException {
    PrintWriter out = new PrintWriter(user.printed);
    Environment environment =
        new Environment(
            InputStream.nullInputStream(),
            out,
            out,
            terminal,
            false,
            module.clock(),
            wiring -> {
              assertThat(module.pins()).containsAllEntriesOf(((GpioWiring) wiring).pins());
              assertThat(((GpioWiring) wiring).usesBusyFlag()).isFalse();
              return module;
            },
            List.of());
    Machine machine =
        new RealMachine(adapter.host, environment) {
          @Override
          public List<Finding> check(GpioWiring wiring) {
            return pinFindings;
          }
        };
    Map<String, String> given = new HashMap<>();
    Stream.of(options)
        .map(option -> option.split("=", 2))
        .forEach(pair -> given.put(pair[0], pair[1]));
    setup = new Setup(machine, given, user, out, terminal);
    setup.run(file, true);
  }

  private DisplayConfig saved() {
    return DisplayConfig.read(file);
  }

  private BackpackLayout savedLayout() {
    return ((BackpackWiring) saved().wiring().orElseThrow()).layout();
  }

  @ParameterizedTest
  @CsvSource({
    "ywrobot, 0x27, 16x2, A00",
    "lcm1602, 0x3F, 20x4, A02",
    "mjkdz, 0x20, 16x4, CYRILLIC",
    "lcdxio, 0x38, 40x2, WESTERN_0B",
    "mcp23008, 0x20, 16x1, A00",
    "adafruit-plate, 0x20, 8x2, A00",
    "'rs=6,rw=5,en=4,d4=0,d5=1,d6=2,d7=3,backlight=7', 0x27, 8x1, A00"
  })
  void findsEveryKindOfBackpackWithItsSizeAndRom(String layout, int address, String size, Rom rom)
      throws IOException {
    Model model = Model.named(size).withRom(rom);
    attachBackpack(model, layout, address);
    run(true);
    assertThat(saved().model()).isEqualTo(model);
    assertThat(savedLayout()).isEqualTo(BackpackLayout.of(layout));
    assertThat(file).content().contains("i2c = 1:0x%02x\n".formatted(address), "default = true\n");
    LcdAssert.assertThat(module).showsRow(0, "Ready");
    assertThat(module.screen().isBacklightOn()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ywrobot", "lcm1602", "mjkdz", "lcdxio", "mcp23008", "adafruit-plate"})
  void addressModelAndRomAreEnoughWithoutATerminalFromAnyState(String layout) throws IOException {
    attachBackpack(Model.PLAIN_8X2, layout, 0x27);
    for (int seed = 0; seed < 4; seed++) {
      module.inject().anyState(seed);
      run(false, "i2c=0x27", "model=8x2", "rom=a00");
      assertThat(savedLayout()).isEqualTo(BackpackLayout.of(layout));
      LcdAssert.assertThat(module).shows("Ready", "");
    }
    assertThat(adapter.written).containsExactly(0x27);
  }

  @Test
  void relayBoardBesideTheDisplayIsListedAndNeverWrittenTo() throws IOException {
    attachBackpack(Model.PLAIN_16X2, "ywrobot", 0x27);
    adapter.chips.put(0x20, new Relays());
    adapter.chips.put(0x76, new Relays());
    user.answers(WHERE, "0X27");
    user.beforeAnswering = () -> assertThat(adapter.written).isSubsetOf(0x27);
    run(true);
    assertThat(user.heard())
        .contains("0x20 answers. It may be a backpack, but also a relay board")
        .contains("0x76 answers. It is some other device")
        .doesNotContain("At 0x76");
    assertThat(adapter.written).containsExactly(0x27);
    LcdAssert.assertThat(module).hasNoFaults();
  }

  @Test
  void onlyChipOnTheBusIsNotTakenForTheDisplayUnasked() {
    attachToPins(MockBus.of(Model.PLAIN_16X2));
    adapter.chips.put(0x27, new Relays());
    assertThatThrownBy(() -> run(false, "model=16x2", "rom=a00"))
        .hasMessageContainingAll("no terminal", "--i2c ADDRESS");
    assertThat(user.heard()).contains("0x27 answers");
    user.answers(WHERE, "").answers("Type its number", "yes", "0", "^D");
    assertThatThrownBy(() -> run(true)).hasMessageContaining("Nothing was saved");
    assertThat(adapter.written).isEmpty();
    assertThat(file).doesNotExist();
  }

  @Test
  void relayBoardThatIsChosenByMistakeGetsNoPatternAndIsPutBack() {
    attachToPins(MockBus.of(Model.PLAIN_16X2));
    Relays relays = new Relays();
    adapter.chips.put(0x27, relays);
    user.answers(WHERE, "~At 0x27").answers("Are you sure", "no");
    assertThatThrownBy(() -> run(true)).hasMessageContaining("Nothing was saved");
    assertThat(user.heard()).contains("no display answers behind it").doesNotContain("Hello");
    assertThat(relays.pins).as("the relays, as they were").isEqualTo(0xF5);
  }

  @Test
  void withoutATerminalItSaysWhatItFoundAndWhatItNeeds() {
    attachBackpack(Model.PLAIN_16X2, "mjkdz", 0x20);
    assertThatThrownBy(() -> run(false, "i2c=0x20"))
        .hasMessageContaining("also give --model, --rom")
        .hasMessageNotContaining("--layout");
    assertThat(user.heard()).contains("--layout mjkdz");
    assertThatThrownBy(() -> run(false, "i2c=0x20", "model=16x2", "rom=a00", "layout=ywrobot"))
        .hasMessageContaining("--layout mjkdz, not ywrobot");
    assertThat(file).doesNotExist();
  }

  @Test
  void backpackAt3eIsFoundByLookingAlone() throws IOException {
    attachBackpack(Model.PLAIN_16X2, "mjkdz", 0x3E);
    user.answers("Which is yours?", "~with a backpack");
    run(true);
    assertThat(savedLayout()).isEqualTo(BackpackLayout.MJKDZ);
  }

  /** Turning the pot makes the word show under whichever layout is being tried just then. */
  @ParameterizedTest
  @CsvSource({"ywrobot, ~Nothing", "lcm1602, ~The word"})
  void guessedLayoutIsNotSavedWithItsBacklightOff(String layout, String firstSight)
      throws IOException {
    attachBackpack(Model.PLAIN_8X2, layout, 0x3E);
    user.answers("Which is yours?", "~with a backpack").answers("the screen show?", firstSight);
    run(true, "model=8x2", "rom=a00");
    assertThat(savedLayout()).isEqualTo(BackpackLayout.of(layout));
  }

  @Test
  void sizeThatTheWiringCannotDriveIsAskedForAgain() throws IOException {
    attachBackpack(Model.PLAIN_20X4, "ywrobot", 0x27);
    user.answers("last number", "40");
    run(true, "rom=a00");
    assertThat(user.heard()).contains("lcd setup --model 40x4");
    assertThat(saved().model()).isEqualTo(Model.PLAIN_20X4);
  }

  @Test
  void halvesOfA40x4AreNotLeftSwapped() throws IOException {
    String layout = "rs=0,en=1,en2=2,backlight=3,d4=4,d5=5,d6=6,d7=7";
    attachBackpack(Model.PLAIN_40X4, layout, 0x27);
    run(true, "model=40x4", "rom=a00");
    assertThat(savedLayout()).isEqualTo(BackpackLayout.of(layout));
  }

  @Test
  void backlightBehindAFetIsFoundByAsking() throws IOException {
    attachBackpack(Model.PLAIN_16X2, "lcm1602", 0x27);
    user.answers("backlight on now", "no", "yes");
    run(true, "model=16x2", "rom=a00");
    assertThat(savedLayout()).isEqualTo(BackpackLayout.YWROBOT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void grovesBacklightIsWrittenToOnlyWithConsent(boolean consent) throws IOException {
    attach(MockBus.of(Model.GROVE_RGB), 0x3E);
    user.answers("Which is yours?", "~RGB").answers("May setup write", consent ? "y" : "n");
    run(true);
    assertThat(saved().model()).isEqualTo(Model.GROVE_RGB);
    assertThat(adapter.written.contains(0x62)).isEqualTo(consent);
    assertThat(module.backlightColour()).isEqualTo(consent ? Colour.WHITE : Colour.BLACK);
    LcdAssert.assertThat(module).shows("Ready", "").hasNoFaults();
  }

  @ParameterizedTest
  @CsvSource({"THREE_VOLTS, 3.3 V, 38", "FIVE_VOLTS, 5 V (, 15"})
  void aqmIsNotStartedBeforeItsSupplyIsKnown(Supply supply, String volts, int contrast)
      throws IOException {
    Model model = Model.AQM1602.withSupply(supply);
    attach(MockBus.of(model), 0x3E);
    assertThatThrownBy(() -> run(false, "i2c=0x3e", "model=aqm1602", "rom=st7032"))
        .hasMessageContaining("--supply");
    assertThatThrownBy(() -> run(false, "i2c=0x3e", "model=16x2", "rom=a00"))
        .hasMessageContaining("--layout");
    assertThat(adapter.written).isEmpty();
    user.answers("Which is yours?", "~AQM1602").answers("run on?", "~" + volts);
    user.answers("What does the screen show?", "~Nothing");
    run(true);
    assertThat(saved().model()).isEqualTo(model);
    assertThat(file).content().contains("contrast = " + contrast);
    LcdAssert.assertThat(module).shows("Ready", "").hasNoFaults();
  }

  @Test
  void emptyBusLeadsToTheGuidesPinsAfterAWarning() throws IOException {
    attachToPins(MockBus.of(Model.PLAIN_20X4));
    user.answers("as in this table", "yes").answers("wired to ground?", "yes");
    run(true);
    assertThat(user.heard()).contains("Nothing answers on I²C bus 1", "5 V destroys a Pi");
    assertThat(file).content().contains("rs = 25\nen = 24\ndata = 23,17,18,22\n", "model = 20x4");
    LcdAssert.assertThat(module).showsRow(0, "Ready").hasNoFaults();
  }

  @Test
  void otherPinsAreAskedForUntilTheyMakeSense() throws IOException {
    GpioWiring own = Wiring.gpio().rs(26).enable(24).data(13, 6, 5, 12);
    attachToPins(MockBus.builder(Model.PLAIN_16X2).wiring(own).build());
    user.answers("as in this table", "no").answers("wired to ground?", "yes");
    user.answers("to RS?", "x", "24", "GPIO26").answers("to E?", "", "");
    user.answers("data lines", "", "13, 6, 5, 12");
    run(true);
    assertThat(((GpioWiring) saved().wiring().orElseThrow()).pins()).isEqualTo(own.pins());
  }

  @Test
  void noPinIsDrivenWhileRwMayFloatOrAPinIsTaken() {
    attachToPins(MockBus.of(Model.PLAIN_16X2));
    user.answers("as in this table", "yes").answers("wired to ground?", "no");
    assertThatThrownBy(() -> run(true)).hasMessageContaining("No pin was driven");
    pinFindings = List.of(new Finding(Finding.Kind.FAULT, "GPIO 18 (D6) belongs to I²S"));
    assertThatThrownBy(() -> run(false, "rs=25", "en=24", "data=23,17,18,22"))
        .hasMessageContaining("belongs to I²S");
    assertThat(module.traffic().pinCalls()).isZero();
  }

  @Test
  void blankScreenLeadsThroughThePotAndThenTheOtherCauses() {
    attachBackpack(Model.PLAIN_16X2, "ywrobot", 0x27);
    user.answers("What does the screen show?", "~Nothing", "~Nothing", "~only half", "~stop");
    assertThatThrownBy(() -> run(true)).hasMessageContaining("Nothing was saved");
    assertThat(user.heard()).containsSubsequence("contrast pot", "need 5 V", "jumper", "soldered");
  }

  @Test
  void fileIsReplacedOnlyAfterAYesAndKeepsItsLinkAndItsMode() throws IOException {
    attachBackpack(Model.PLAIN_8X2, "ywrobot", 0x27);
    Path real = Files.writeString(root.resolve("real.conf"), "model = 20x4\n");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    file = Files.createSymbolicLink(root.resolve("link.conf"), real);
    String[] all = {"i2c=0x27", "model=8x2", "rom=a00"};
    user.answers("Replace it", "no", "yes");
    assertThatThrownBy(() -> run(false, all)).hasMessageContaining("was left as it is");
    assertThatThrownBy(() -> run(true, all)).hasMessageContaining("was left as it is");
    assertThat(real).hasContent("model = 20x4\n");
    run(true, all);
    assertThat(real).content().contains("model = 8x2");
    assertThat(file).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void signalWhileThePatternShowsReleasesTheDisplayAndSavesNothing() {
    attachBackpack(Model.PLAIN_16X2, "ywrobot", 0x27);
    user.beforeAnswering =
        () -> {
          assertThat(adapter.isInUse()).isTrue();
          setup.stop();
          user.beforeAnswering = () -> {};
          assertThat(adapter.isInUse()).isFalse();
        };
    assertThatThrownBy(() -> run(true, "i2c=0x27")).isInstanceOf(IllegalStateException.class);
    assertThat(file.getParent()).doesNotExist();
  }
}
