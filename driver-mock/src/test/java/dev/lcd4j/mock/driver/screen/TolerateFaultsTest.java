package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.controller.Power;
import dev.lcd4j.mock.Connection;
import dev.lcd4j.mock.I2cMode;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A display that is part of a larger machine, and what it says of its health. */
class TolerateFaultsTest {
  private static final Model MODEL = Model.PLAIN_16X2;
  private static final Duration FIVE_SECONDS = Duration.ofSeconds(5);

  private final Warnings warnings = new Warnings();
  private final List<Health> news = new ArrayList<>();
  private final DisplayOptions listening = DisplayOptions.DEFAULT.onHealthChange(news::add);
  private final DisplayOptions tolerant = listening.tolerateFaults();

  @AfterEach
  void restoreTheLog() {
    warnings.close();
  }

  /** Runs something with the chip's address before each transfer. */
  private record Tapped(I2cPort port, int address, IntConsumer beforeTransfer) implements I2cPort {
    @Override
    public void write(byte[] bytes, int length) {
      beforeTransfer.accept(address);
      port.write(bytes, length);
    }

    @Override
    public int read() {
      beforeTransfer.accept(address);
      return port.read();
    }

    @Override
    public I2cPort at(int other) {
      return new Tapped(port.at(other), other, beforeTransfer);
    }
  }

  private static Bus backpack(MockBus bus, String layout, IntConsumer beforeTransfer) {
    return Wiring.backpack(new Tapped(bus.i2cPort(), 0, beforeTransfer))
        .layout(BackpackLayout.of(layout))
        .toBus(bus.clock());
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyKind")
  void opensWithoutItsModuleAndShowsTheLatestTextOnceThatIsPluggedIn(Model model, Connection how) {
    MockBus bus = how.bus(model);
    bus.inject().unplugged();
    try (Display lcd = Display.open(model, bus, tolerant)) {
      lcd.show("first");
      bus.advance(Duration.ofSeconds(9));
      lcd.show("Łódź");
      bus.inject().mendAll();
      bus.advance(FIVE_SECONDS);
      assertThat(bus).shows("Łódź").hasNoCursor();
      assertThat(lcd.health().isWorking()).isTrue();
    }
    boolean canTell = bus.canRead() || bus.pins().isEmpty();
    assertThat(news).map(Health::isWorking).isEqualTo(canTell ? List.of(false, true) : List.of());
  }

  @Test
  void whileItIsAwayNoCallTouchesTheBusAndItIsTriedEveryTwoSeconds() throws IOException {
    MockBus bus = I2cMode.PLATE_400.bus(MODEL);
    List<Integer> tries = new ArrayList<>();
    Display lcd = Display.open(MODEL, backpack(bus, "adafruit-plate", tries::add), tolerant);
    bus.inject().unplugged();
    lcd.show("notices");
    long before = bus.clock().now();
    lcd.clear();
    lcd.terminal().append("typed").flush();
    lcd.setBacklightColour(Colour.of("00ff00"));
    lcd.repair();
    assertThat(lcd.buttons()).isEmpty();
    assertThat(bus.clock().now()).isEqualTo(before);

    bus.advance(Duration.ofMinutes(10));
    tries.clear();
    bus.advance(Duration.ofMinutes(1));
    assertThat(tries).hasSize(30);
    assertThat(warnings.seen).hasSize(1);
    assertThat(news).hasSize(1);
    assertThat(lcd.health().since()).isEqualTo(news.get(0).since());
    assertThat(lcd.health().toString()).contains("Nothing acknowledges");

    bus.inject().mendAll();
    bus.advance(FIVE_SECONDS);
    assertThat(bus).shows("typed").hasBacklightColour(Colour.of("00ff00"));
  }

  @Test
  void callsDoNotWaitForAnAttemptThatHangsAndWhatTheyChangeShows() {
    MockBus bus = Mode.BACKPACK.bus(MODEL);
    List<Runnable> duringATransfer = new ArrayList<>();
    IntConsumer hang =
        address -> {
          while (!duringATransfer.isEmpty()) {
            CompletableFuture.runAsync(duringATransfer.remove(0)).orTimeout(10, SECONDS).join();
          }
        };
    Display lcd = Display.open(MODEL, backpack(bus, "ywrobot", hang), tolerant);
    bus.inject().unplugged();
    lcd.show("old");
    bus.inject().mendAll();
    duringATransfer.add(() -> lcd.show("Łódź"));
    duringATransfer.add(() -> lcd.setBacklight(false));
    bus.advance(Duration.ofMillis(20));
    assertThat(bus).shows("Łódź").hasBacklightColour(Colour.BLACK);
  }

  @Test
  void mistakesStillFailAtOpenAndTellNoListener() {
    MockBus bus = Mode.BACKPACK.bus(MODEL);
    assertThatThrownBy(() -> Display.open(MODEL, backpack(bus, "mcp23008", any -> {}), tolerant))
        .isInstanceOf(LcdException.class)
        .hasMessageContaining("MCP23008");
    LcdException held = new LcdException("GPIO 25 is held.");
    Wiring pins =
        Wiring.gpio()
            .rs(25)
            .enable(24)
            .data(23, 17, 18, 22)
            .through(
                (number, signal, high) -> {
                  throw held;
                });
    assertThatThrownBy(() -> Display.open(MODEL, pins.toBus(bus.clock()), tolerant)).isSameAs(held);
    assertThatThrownBy(() -> Display.open(Model.WD_C2401P, bus, tolerant))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(news).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"FOUR_BIT_BUSY", "BACKPACK"})
  void withoutTheOptionAFaultIsThrownAndAlsoToldOutsideTheLock(Mode mode) {
    MockBus bus = mode.bus(MODEL);
    Display[] lcd = new Display[1];
    List<String> snapshots = new ArrayList<>();
    DisplayOptions options =
        listening.onHealthChange(
            health ->
                snapshots.add(
                    CompletableFuture.supplyAsync(lcd[0]::snapshot).orTimeout(10, SECONDS).join()));
    lcd[0] = Display.open(MODEL, bus, options);
    bus.inject().powerCut();
    lcd[0].show("repaired in the call");
    assertThat(news).isEmpty();
    bus.inject().unplugged();
    assertThatThrownBy(() -> lcd[0].show("away")).isSameAs(lcd[0].health().fault().orElseThrow());
    bus.inject().mendAll();
    lcd[0].show("back");
    assertThat(news).map(Health::isWorking).containsExactly(false, true);
    assertThat(snapshots).hasSize(2);
  }

  @Test
  void listenerThatThrowsIsLoggedAndFailsTheTestButNotTheCall() {
    MockBus bus = Mode.BACKPACK.bus(MODEL);
    RuntimeException bug = new IllegalStateException("mine");
    DisplayOptions options =
        DisplayOptions.DEFAULT
            .tolerateFaults()
            .onHealthChange(
                health -> {
                  throw bug;
                })
            .onHealthChange(news::add);
    Display lcd = Display.open(MODEL, bus, options);
    bus.inject().unplugged();
    lcd.show("away");
    assertThat(news).hasSize(1);
    assertThatThrownBy(() -> assertThat(bus).hasNoFaults()).cause().isSameAs(bug);
  }

  @ParameterizedTest
  @CsvSource({"ywrobot", "mcp23008", "adafruit-plate"})
  void anyOneLostTransferDuringOpenIsRetried(String layout) {
    for (int lost = 1, transfers = 1; lost <= transfers; lost++) {
      MockBus bus = MockBus.builder(MODEL).backpack(BackpackLayout.of(layout)).build();
      int[] left = {lost};
      IntConsumer lose =
          address -> {
            if (--left[0] == 0) {
              throw new LcdException("lost");
            }
          };
      Display lcd = Display.open(MODEL, backpack(bus, layout, lose));
      transfers = lost == 1 ? -left[0] - 1 : transfers;
      lcd.show("open");
      assertThat(bus).shows("open");
    }
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void textGoesOnWhileTheBacklightsChipIsDead(boolean tolerates) {
    Model model = Model.GROVE_RGB;
    MockBus bus = MockBus.of(model);
    boolean[] dead = {false};
    IntConsumer failing =
        address -> {
          if (dead[0] && address != 0) {
            throw new LcdException("No answer.");
          }
        };
    Bus tapped = Wiring.i2c(new Tapped(bus.i2cPort(), 0, failing)).toBus(bus.clock());
    Display lcd = Display.open(model, tapped, tolerates ? tolerant : listening);
    lcd.show("20 °C");
    dead[0] = true;
    lcd.repair();
    lcd.show("21 °C");
    assertThat(bus).shows("21 °C");
    assertThat(lcd.health().toString()).contains("backlight", "No answer.");
    assertThat(warnings.seen).hasSize(1);

    Colour red = Colour.of("ff0000");
    if (tolerates) {
      lcd.setBacklightColour(red);
    } else {
      assertThatThrownBy(() -> lcd.setBacklightColour(red)).isInstanceOf(LcdException.class);
    }
    dead[0] = false;
    lcd.show("22 °C");
    assertThat(bus).shows("22 °C").hasBacklightColour(red);
    assertThat(news).map(Health::isWorking).containsExactly(false, true);
  }

  /** Throws a checked exception undeclared, as a port that is written in Kotlin does. */
  @SuppressWarnings("unchecked")
  private static <T extends Exception> void throwIfAny(Exception[] failure) throws T {
    if (failure[0] != null) {
      throw (T) failure[0];
    }
  }

  static Stream<Exception> failures() {
    IOException checked = new IOException("No answer.");
    return Stream.of(
        checked, new UncheckedIOException(checked), new UnsupportedOperationException());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void whateverAPortThrowsIsAnOutage(Exception thrown) {
    MockBus bus = Mode.BACKPACK.bus(MODEL);
    Exception[] failure = {thrown};
    Display lcd =
        Display.open(MODEL, backpack(bus, "ywrobot", any -> throwIfAny(failure)), tolerant);
    for (String text : List.of("absent at first", "lost later")) {
      failure[0] = thrown;
      lcd.show(text);
      bus.advance(FIVE_SECONDS);
      failure[0] = null;
      bus.advance(FIVE_SECONDS);
      assertThat(bus).shows(text);
    }
    assertThat(news).map(Health::isWorking).containsExactly(false, true, false, true);
    failure[0] = thrown;
    lcd.close();
  }

  @ParameterizedTest
  @MethodSource("failures")
  void whateverAPinThrowsIsAnOutage(Exception thrown) {
    Exception[] failure = {null};
    Pin pin = high -> throwIfAny(failure);
    Wiring wiring =
        Wiring.gpio().rs(1).enable(2).data(3, 4, 5, 6).through((n, signal, high) -> pin);
    Display lcd = Display.open(MODEL, wiring.toBus(MockBus.of(MODEL).clock()), tolerant);
    failure[0] = thrown;
    lcd.show("away");
    assertThat(lcd.health().fault().orElseThrow()).cause().isSameAs(thrown);
    lcd.close();
  }

  @ParameterizedTest
  @MethodSource("failures")
  void whateverTheBacklightsPortThrowsTheTextGoesOn(Exception thrown) {
    MockBus bus = MockBus.of(Model.GROVE_RGB);
    Exception[] failure = {null};
    IntConsumer failing = address -> throwIfAny(address == 0 ? new Exception[1] : failure);
    Bus tapped = Wiring.i2c(new Tapped(bus.i2cPort(), 0, failing)).toBus(bus.clock());
    Display lcd = Display.open(Model.GROVE_RGB, tapped);
    failure[0] = thrown;
    lcd.repair();
    lcd.show("21 °C");
    assertThat(bus).shows("21 °C");
  }

  @Test
  void backlightThatThePortCannotReachDoesNotKeepTheTextAway() {
    MockBus bus = MockBus.of(Model.GROVE_RGB);
    I2cPort alone =
        new I2cPort() {
          @Override
          public void write(byte[] bytes, int length) {
            bus.i2cPort().write(bytes, length);
          }

          @Override
          public int read() {
            return bus.i2cPort().read();
          }
        };
    Bus wired = Wiring.i2c(alone).toBus(bus.clock());
    Display lcd = Display.open(Model.GROVE_RGB, wired, tolerant.keepBacklight());
    bus.inject().unplugged();
    lcd.show("text");
    lcd.setBacklight(true);
    bus.inject().mendAll();
    bus.advance(FIVE_SECONDS);
    assertThat(bus).shows("text");
    assertThat(lcd.health().toString()).contains("backlight", "cannot reach");
  }

  @Test
  void resetDoesNotWaitForAnAttemptThatHangs() {
    List<Runnable> duringATransfer = new ArrayList<>();
    MockBus bus =
        Mode.EIGHT_BIT_BUSY
            .builder(Model.WD_C2401P)
            .onTransfer(
                transfer -> {
                  while (!duringATransfer.isEmpty()) {
                    CompletableFuture.runAsync(duringATransfer.remove(0))
                        .orTimeout(10, SECONDS)
                        .join();
                  }
                })
            .build();
    Display lcd = Display.open(Model.WD_C2401P, bus, tolerant);
    bus.inject().unplugged();
    lcd.show("back");
    bus.inject().mendAll();
    duringATransfer.add(lcd::reset);
    bus.advance(FIVE_SECONDS);
    assertThat(duringATransfer).isEmpty();
    assertThat(bus).shows("back");
  }

  @Test
  void keptScreenThatWasPutToSleepWhileAwayComesBackAsleep() {
    MockBus bus = Mode.EIGHT_BIT_BUSY.bus(Model.WD_C2401P);
    bus.inject().unplugged();
    Display lcd = Display.open(Model.WD_C2401P, bus, tolerant.keepScreen());
    lcd.setPower(Power.SLEEP);
    bus.inject().mendAll();
    bus.advance(FIVE_SECONDS);
    assertThat(lcd.health().fault()).isEmpty();
    assertThat(bus.screen().power()).isEqualTo(Power.SLEEP);
  }

  @Test
  void whatWasRecalledWhileAwayShowsOnceItIsBack() {
    MockBus bus = Mode.BACKPACK.bus(MODEL);
    Display earlier = Display.open(MODEL, bus);
    earlier.show("Łódź");
    earlier.close();
    bus.inject().unplugged();
    Display lcd = Display.open(MODEL, bus, tolerant.keepScreen());
    lcd.recall(earlier.snapshot());
    bus.inject().mendAll();
    bus.advance(Duration.ofSeconds(1));
    assertThat(bus).shows("Łódź");
  }
}
