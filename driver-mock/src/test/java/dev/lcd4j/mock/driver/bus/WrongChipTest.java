package dev.lcd4j.mock.driver.bus;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.internal.bus.i2c.HostPort;
import dev.lcd4j.mock.MockBus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A backpack that is opened with the layout of another chip. */
class WrongChipTest {
  private static final Model MODEL = Model.PLAIN_16X2;
  private static final List<String> PCF8574 = List.of("ywrobot", "lcm1602", "mjkdz", "lcdxio");
  private static final List<String> MCP = List.of("mcp23008", "adafruit-plate");

  /** A socket for boards, which notes the backlight after each byte that a PCF8574 would latch. */
  private static final class Socket implements I2cPort {
    final List<Colour> backlight = new ArrayList<>();
    MockBus board;
    int failsAt = -1;
    private int transfers;

    Socket(MockBus board) {
      this.board = board;
    }

    Bus as(String layout) {
      return Wiring.backpack(this).layout(BackpackLayout.of(layout)).toBus(board.clock());
    }

    @Override
    public void write(byte[] bytes, int length) {
      count();
      board.i2cPort().write(bytes, length);
      backlight.add(board.backlightColour());
    }

    @Override
    public int read() {
      count();
      return board.i2cPort().read();
    }

    private void count() {
      if (transfers++ == failsAt) {
        throw new LcdException("No acknowledge.");
      }
    }
  }

  private static MockBus board(String layout) {
    return MockBus.builder(MODEL).backpack(BackpackLayout.of(layout)).build();
  }

  private static MockBus used(String layout, boolean lit, String text) {
    MockBus board = board(layout);
    try (Display lcd = Display.open(MODEL, board)) {
      lcd.show(text);
      lcd.setBacklight(lit);
    }
    board.clearTraffic();
    return board;
  }

  /** Returns both ports' registers, with whichever BANK they are in. */
  private static List<Integer> registers(MockBus board) {
    return IntStream.rangeClosed(0, 0x1A)
        .mapToObj(
            register -> {
              board.i2cPort().write(new byte[] {(byte) register}, 1);
              return board.i2cPort().read();
            })
        .toList();
  }

  static Stream<Arguments> mcpTakenForAnother() {
    String own = "rs=4,en=7,d4=0,d5=1,d6=2,d7=3";
    return MCP.stream()
        .flatMap(
            real ->
                Stream.of(PCF8574, MCP, List.of(own))
                    .flatMap(List::stream)
                    .filter(named -> !named.equals(real))
                    .map(named -> Arguments.of(real, named)));
  }

  @ParameterizedTest
  @MethodSource("mcpTakenForAnother")
  void mcpInAnyStateIsRefusedWithEveryRegisterAsItWas(String real, String named) {
    MockBus board = board(real);
    for (int seed = 0; seed < 12; seed++) {
      if (seed > 0) {
        board.inject().anyState(seed);
      }
      List<Integer> before = registers(board);
      board.i2cPort().write(new byte[] {(byte) seed}, 1);
      assertThatExceptionOfType(LcdException.class)
          .isThrownBy(() -> Display.open(MODEL, new Socket(board).as(named)))
          .withMessageContaining("--layout " + real);
      assertThat(registers(board)).as("seed %d", seed).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @CsvSource({"ywrobot", "mjkdz", "lcdxio"})
  void pcf8574KeepsItsTextAndBacklightWhenItIsRefused(String real) {
    for (String named : MCP) {
      for (boolean lit : new boolean[] {true, false}) {
        Socket socket = new Socket(used(real, lit, "Kept"));
        assertThatExceptionOfType(LcdException.class)
            .isThrownBy(() -> Display.open(MODEL, socket.as(named)))
            .withMessageContainingAll("but as a PCF8574", "Leave out --layout");
        assertThat(socket.board.traffic().pulses()).isZero();
        assertThat(socket.backlight).containsOnly(lit ? Colour.WHITE : Colour.BLACK);
        Display.open(MODEL, socket.board, DisplayOptions.DEFAULT.keepScreen().keepBacklight());
        assertThat(socket.board.backlightColour()).isEqualTo(lit ? Colour.WHITE : Colour.BLACK);
        assertThat(socket.board).showsRow(0, "Kept").hasNoFaults();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ywrobot", "lcm1602", "mjkdz", "lcdxio"})
  void pcf8574ThatHasJustPoweredUpIsRefusedWithoutAFault(String real) {
    Socket socket = new Socket(board(real));
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> Display.open(MODEL, socket.as("adafruit-plate")))
        .withMessageContaining("but as a PCF8574");
    assertThat(socket.board).hasNoFaults();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ywrobot", "lcm1602", "mjkdz", "lcdxio"})
  void rightLayoutNeverBlinksEvenIfATransferIsLost(String layout) {
    for (boolean lit : new boolean[] {true, false}) {
      MockBus board = used(layout, lit, "Kept");
      for (int lost = 0; lost < 15; lost++) {
        Socket socket = new Socket(board);
        socket.failsAt = lost;
        try (Bus bus = socket.as(layout)) {
          assertThatExceptionOfType(LcdException.class)
              .isThrownBy(() -> bus.openKeepingLight(Timing.CAUTIOUS));
          bus.openKeepingLight(Timing.CAUTIOUS);
        }
        assertThat(socket.backlight).containsOnly(lit ? Colour.WHITE : Colour.BLACK);
      }
      assertThat(board).showsRow(0, "Kept").hasNoFaults();
    }
  }

  @ParameterizedTest
  @CsvSource({"ywrobot, adafruit-plate", "mcp23008, adafruit-plate", "adafruit-plate, mcp23008"})
  void boardThatIsSwappedUnderARunningDisplayIsRefusedToo(String first, String second) {
    Socket socket = new Socket(board(first));
    Display lcd = Display.open(MODEL, socket.as(first));
    socket.board = board(second);
    List<Integer> before = registers(socket.board);
    socket.board.inject().powerCut();
    Stream.<Runnable>of(() -> lcd.show("Hello"), () -> lcd.setBacklight(false), lcd::repair)
        .forEach(
            call ->
                assertThatExceptionOfType(LcdException.class)
                    .isThrownBy(call::run)
                    .withMessageContaining("--layout " + second));
    lcd.close();
    assertThat(registers(socket.board)).isEqualTo(before);
  }

  @Test
  void busThatIsUsedOnAfterAFailureStillSparesThePlatesButtons() {
    Socket socket = new Socket(board("ywrobot"));
    Bus bus = socket.as("ywrobot");
    bus.open(Timing.CAUTIOUS, false);
    socket.board = board("adafruit-plate");
    Stream.of(Button.values()).forEach(socket.board::press);
    List<Integer> before = registers(socket.board);
    socket.board.inject().powerCut();
    for (int value = 0; value < 3; value++) {
      bus.write(Register.INSTRUCTION, value, Duration.ZERO);
      assertThatExceptionOfType(LcdException.class).isThrownBy(bus::flush);
    }
    assertThat(registers(socket.board)).isEqualTo(before);
    assertThat(socket.board).hasNoFaults();
  }

  @Test
  void plateThatTurnsUpAfterATolerantOpenIsReportedAndSpared() {
    MockBus plate = board("adafruit-plate");
    List<Integer> before = registers(plate);
    DisplayOptions tolerant = DisplayOptions.DEFAULT.tolerateFaults();
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> Display.open(MODEL, new Socket(plate).as("ywrobot"), tolerant))
        .withMessageContaining("--layout adafruit-plate");
    plate.inject().outage(Duration.ZERO, Duration.ofSeconds(2));
    try (Display lcd = Display.open(MODEL, new Socket(plate).as("ywrobot"), tolerant)) {
      lcd.show("Hello");
      plate.advance(Duration.ofSeconds(20));
      lcd.setBacklight(false);
      assertThat(lcd.health().fault().orElseThrow())
          .hasMessageContaining("--layout adafruit-plate");
    }
    assertThat(registers(plate)).isEqualTo(before);
  }

  @Test
  void plateThatReadsAsZeroIsNoticedBeforeTheNextText() {
    Socket socket = new Socket(board("ywrobot"));
    Display lcd = Display.open(MODEL, socket.as("ywrobot"));
    lcd.show("Hello");
    socket.board = board("adafruit-plate");
    socket.board.i2cPort().write(new byte[] {0x02}, 1);
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> lcd.show("World"))
        .withMessageContaining("--layout adafruit-plate");
    assertThat(registers(socket.board)).isEqualTo(registers(board("adafruit-plate")));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0xFF, 0x08, 0x55})
  void portWithoutARealReadIsStillTakenForAPcf8574(int always) {
    MockBus board = board("ywrobot");
    I2cPort unreadable =
        new I2cPort() {
          @Override
          public void write(byte[] bytes, int length) {
            board.i2cPort().write(bytes, length);
          }

          @Override
          public int read() {
            return always;
          }
        };
    Display.open(MODEL, Wiring.backpack(unreadable).toBus(board.clock())).show("Hello");
    assertThat(board).showsRow(0, "Hello").hasNoFaults();
  }

  /** An AHT20 and an SSD1306 share the backpacks' addresses, and answer with their status. */
  @ParameterizedTest
  @ValueSource(ints = {0x18, 0x1C, 0x43, 0x06})
  void chipThatIsNoExpanderIsRefusedBeforeAnyText(int status) {
    I2cPort sensor =
        new HostPort() {
          @Override
          public int address() {
            return 0x38;
          }

          @Override
          public void write(byte[] bytes, int length) {
            assertThat(length).isLessThan(3);
          }

          @Override
          public int read() {
            return status;
          }
        };
    for (String layout : PCF8574) {
      Wiring wiring = Wiring.backpack(sensor).layout(BackpackLayout.of(layout));
      Bus bus = wiring.toBus(board(layout).clock());
      assertThatExceptionOfType(LcdException.class)
          .isThrownBy(() -> Display.open(MODEL, bus, DisplayOptions.DEFAULT.tolerateFaults()))
          .withMessageContainingAll("does not answer as a PCF8574", "Check the address");
    }
  }
}
