package dev.lcd4j.cli;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.I2cWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.Light;
import dev.lcd4j.internal.host.linux.KernelI2cPort;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kernel's port in front of simulated modules, on adapters that are unlike a Pi's. */
class AdaptersTest {
  @TempDir Path root;

  private Model model;
  private MockBus module;
  private Adapter adapter;
  private Wiring wiring;

  private void connect(String name, int kilohertz) {
    boolean own = name.matches("grove.*|aqm.*");
    model = own ? Model.named(name) : Model.PLAIN_20X4;
    module =
        own ? MockBus.of(model) : MockBus.builder(model).backpack(BackpackLayout.of(name)).build();
    module.inject().i2cRunsAt(kilohertz);
    adapter = new Adapter(root, module, 0x3E);
    var port = new KernelI2cPort(adapter.host, 1, 0x3E);
    wiring = own ? Wiring.i2c(port) : Wiring.backpack(port).layout(BackpackLayout.of(name));
  }

  private void assertFullScreenShows() {
    try (Display lcd = Display.open(model, wiring.toBus(module.clock()))) {
      String row = "ąbcdefghijklmnopqrsż".substring(0, model.columns());
      String[] rows = (row + "\n").repeat(model.rows()).split("\n");
      lcd.show(rows);
      assertThat(module).shows(rows).hasNoFaults();
      assertThat(lcd.repairCount()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ywrobot, 1000",
    "ywrobot, 600",
    "ywrobot, 50",
    "adafruit-plate, 1000",
    "aqm1602, 400"
  })
  void busOfUnknownSpeedWorksAtOnce(String board, int kilohertz) {
    connect(board, kilohertz);
    assertFullScreenShows();
  }

  @Test
  void slowBusOfUnknownSpeedIsNotPaddedAsTheFastest() {
    long[] bytes = new long[2];
    for (int run = 0; run < 2; run++) {
      connect("ywrobot", run == 0 ? 100 : 1000);
      assertFullScreenShows();
      bytes[run] = module.traffic().i2cBytes();
    }
    assertThat(bytes[0]).isLessThan(bytes[1] * 2 / 3);
  }

  @Test
  void mockLosesBytesOnABusThatIsFasterThanTheDriverWasTold() {
    connect("ywrobot", 1000);
    Display.open(model, module).show("Too fast");
    assertThat(module.screen().rows()).noneMatch(row -> row.startsWith("Too fast"));
  }

  @ParameterizedTest
  @CsvSource({"ywrobot, 61", "mcp23008, 61", "adafruit-plate, 8", "aqm1602, 8"})
  void adapterThatLimitsAWriteGetsShorterOnes(String board, int limit) {
    connect(board, 100);
    wiring = wiring instanceof I2cWiring own ? own.i2cKilohertz(100) : wiring;
    adapter.longestWrite = limit;
    assertFullScreenShows();
  }

  @ParameterizedTest
  @CsvSource({"GROVE_V4", "GROVE_V5"})
  void adapterThatRefusesAnEmptyWriteStillFindsTheBacklight(Light chip) {
    module = MockBus.of(Model.GROVE_RGB.withLight(chip));
    adapter = new Adapter(root, module, 0x3E);
    adapter.shortestWrite = 1;
    Wiring grove = Wiring.i2c(new KernelI2cPort(adapter.host, 1, 0x3E));
    Display.open(Model.GROVE_RGB, grove.toBus(module.clock()))
        .setBacklightColour(Colour.of("ff8000"));
    assertThat(module.backlightColour()).isEqualTo(Colour.of("ff8000"));
    assertThat(module).hasNoFaults();
    assertThat(adapter.read).isEmpty();
  }

  /** Drivers differ in the error. A container keeps the device's file while the adapter is out. */
  @ParameterizedTest
  @CsvSource({"ywrobot, -5, false", "adafruit-plate, -19, true", "grove-rgb, -22, false"})
  void usbAdapterThatIsPluggedInAgainShowsTheLatestText(String board, int error, boolean keepsFile)
      throws IOException {
    connect(board, 100);
    DisplayOptions tolerant = DisplayOptions.DEFAULT.tolerateFaults();
    try (Display lcd = Display.open(model, wiring.toBus(module.clock()), tolerant)) {
      adapter.unplug(error, keepsFile);
      lcd.show("Latest");
      assertThat(lcd.health().fault().orElseThrow()).hasMessageContaining("unplugged");
      assertThat(adapter.isInUse()).as("Linux cannot remove an adapter that is open").isFalse();
      module.advance(Duration.ofSeconds(keepsFile ? 0 : 20));
      module.inject().powerCut();
      adapter.plugIn();
      module.advance(Duration.ofSeconds(5));
      assertThat(module).showsRow(0, "Latest");
      assertThat(lcd.health().isWorking()).isTrue();
    }
    assertThat(adapter.isInUse()).isFalse();
  }
}
