package dev.lcd4j.mock.internal.vcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Hd44780;
import dev.lcd4j.mock.Fault;
import dev.lcd4j.mock.FaultCount;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Replay;
import dev.lcd4j.mock.Samples;
import dev.lcd4j.mock.Screen;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  private static final Model MODEL = Model.PLAIN_16X2;

  static String trace(Model model, MockBusBuilder builder, String... rows) {
    StringWriter vcd = new StringWriter();
    try (Display lcd = Display.open(model, builder.trace(vcd).build())) {
      lcd.show(rows);
    }
    return vcd.toString();
  }

  private static String hello() {
    return trace(MODEL, MockBus.builder(MODEL), "Hello", "wórld");
  }

  private static Replay.Result play(String vcd) throws IOException {
    return Replay.of(MODEL).play(new StringReader(vcd));
  }

  private static void assertHello(Replay.Result result) {
    assertThat(result.screen().rows()).map(String::strip).containsExactly("Hello", "wórld");
    assertThat(result.faults()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyModel")
  void traceReplaysToTheSameScreen(Model model, Mode mode) throws IOException {
    String[] rows = Samples.fill(model, 0);
    rows[0] = "ż" + rows[0].substring(1);
    // With the busy flag, the recorded module is faster than the replay assumes.
    MockBusBuilder builder =
        mode.reads() ? mode.builder(model).oscillatorKilohertz(900) : mode.builder(model);
    Replay.Result result = Replay.of(model).play(new StringReader(trace(model, builder, rows)));
    assertThat(result.screen().rows()).containsExactly(rows);
    assertThat(result.faults()).isEmpty();
    assertThat(result.beganLate()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyKind")
  void startThatKeepsTheScreenIsAStartUp(Model model, Mode mode) throws IOException {
    StringWriter vcd = new StringWriter();
    MockBus bus = mode.builder(model).trace(vcd).build();
    try (Display lcd = Display.open(model, bus, DisplayOptions.DEFAULT.keepScreen())) {
      lcd.show("Hi");
    }
    Replay.Result result = Replay.of(model).play(new StringReader(vcd.toString()));
    assertThat(result.screen().rows()).isEqualTo(bus.screen().rows());
    assertThat(result.faults()).isEmpty();
    assertThat(result.beganLate()).isFalse();
  }

  private static Screen capture(String name) throws IOException {
    Path file = Path.of("../../shared/captures", name + ".vcd");
    assumeTrue(Files.exists(file), "The recordings of real modules are not here.");
    try (Reader in = Files.newBufferedReader(file)) {
      Replay.Result result = Replay.of(MODEL).play(in);
      assertThat(result.faults()).isEmpty();
      return result.screen();
    }
  }

  @Test
  void realRecordingsEndInTheirKnownStates() throws IOException {
    assertThat(capture("blink").rows().get(0)).isEqualTo("hello, world!   ");
    assertThat(capture("blink").cursors())
        .containsExactly(new Screen.Cursor(0, 13, CursorStyle.BLINK));
    assertThat(capture("power").isVisible()).isFalse();
    assertThat(capture("power").rowsInRam().get(0)).isEqualTo("hello, world!   ");
    assertThat(capture("shiftcursor").rows().get(0)).isEqualTo("Hello, World?   ");
    Screen custom = capture("customcharacter");
    assertThat(custom.rows().get(0)).matches("I . Arduino! .  ");
    assertThat(List.of(custom.code(0, 2), custom.code(0, 13), custom.code(1, 4)))
        .containsExactly(0, 1, 3);
    assertThat(custom.dots(0, 2)).isEqualTo(Samples.HEART);
    assertThat(capture("reset-init-hello").rows())
        .containsExactly("Hello LCD       ", "00unter 0x0     ");
  }

  static Stream<UnaryOperator<String>> dialects() {
    return Stream.of(
        vcd -> vcd.replace("\n", "\r\n"),
        vcd -> "\uFEFF" + vcd.replace("\n", " "),
        vcd -> "META samplerate: 1000000000\n" + vcd,
        vcd ->
            vcd.replace(" E $", " en $")
                .replace(" RW $", " R/W $")
                .replaceAll(" D(\\d) ", " Db$1 "),
        vcd -> vcd.replaceAll("(wire 1 .) ", "$1 LCD_"),
        vcd -> vcd.replaceAll(" D(\\d) ", " data [$1] "),
        vcd -> vcd.replace("$var wire 1 b RW $end", "").replace("0b\n", ""),
        vcd ->
            vcd.replace("$upscope", "$var real 64 ! volts $end $var wire 1 % D3 $end $upscope")
                .replace("1c\n", "1c\nr3.3 !\n1%\n"),
        vcd -> vcd.replace("1 ns", "10ps").replaceAll("(?m)(?<=\\d)$(?<=#\\d{1,12})", "00"),
        vcd ->
            vcd.replace("#0\n", "#0\n$dumpvars xa zb xc $end\n$comment none $end\n")
                .replace("1n\n", "zn\n"));
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void readsWhatOtherToolsWrite(UnaryOperator<String> dialect) throws IOException {
    assertThat(dialect.apply(hello())).isNotEqualTo(hello());
    assertHello(play(dialect.apply(hello())));
  }

  /** Writes 8-bit transfers a millisecond apart, with the data as a vector. */
  private static String vector(String range, int pulseWidth, int... transfers) {
    StringBuilder vcd =
        new StringBuilder(
            "$timescale 1ns $end $scope module tb $end $var reg 1 r rs $end $var reg 1 e e $end ");
    vcd.append("$var reg 8 d data ")
        .append(range)
        .append(" $end $upscope $end $enddefinitions $end #0 0e 0r bx d\n");
    for (int i = 1; i <= transfers.length; i++) {
      int value = transfers[i - 1] & 0xFF;
      String bits =
          Integer.toBinaryString(range.equals("[0:7]") ? Integer.reverse(value) >>> 24 : value);
      long time = i * 1_000_000L;
      vcd.append(
          "#%d %dr b%s d\n#%d 1e\n#%d 0e\n"
              .formatted(time, transfers[i - 1] >> 8, bits, time + 1000, time + 1000 + pulseWidth));
    }
    return vcd.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[7:0]", "[0:7]", ""})
  void readsADataVector(String range) throws IOException {
    assertThat(
            play(vector(range, 1000, 0x38, 0x0C, 0x100 + 'H', 0x100 + 'i')).screen().rows().get(0))
        .startsWith("Hi ");
  }

  @Test
  void reportsEachKindOfFaultWithItsCountAndFirstTime() throws IOException {
    Replay.Result result = play(vector("", 301, 0x38, 0x0C, 0x01, 0x100 + 'H', 0x100 + 'i'));
    assertThat(result.screen().rows().get(0)).startsWith("i ");
    assertThat(result.faults())
        .map(FaultCount::toString)
        .containsExactly(
            "enable pulse width, 5 times, first at 1.001 ms: measured 301 ns, required 450 ns",
            "write while busy, 1 time, at 4.001 ms: measured 1.000 ms, required 1.519 ms");
  }

  @ParameterizedTest
  @CsvSource({"'', 1000", "'$comment at 2 MHz $end', 500"})
  void intervalShorterThanTheSamplingIsNoFault(String comment, long period) throws IOException {
    String together = vector("", 1000, 0x38, 0x0C, 0x100 + 'H').replaceAll("\n#\\d+ 1e", " 1e");
    Replay.Result result = play(comment + " " + together.replace("#1002000", "#1001000"));
    assertThat(result.faults()).isEmpty();
    assertThat(result.samplingPeriod()).isEqualTo(Duration.ofNanos(period));
    assertThat(
            Replay.of(MODEL)
                .samplingPeriod(Duration.ofNanos(20))
                .play(new StringReader(together))
                .faults())
        .map(count -> count.first().kind())
        .containsExactly(Fault.Kind.ADDRESS_SETUP);
  }

  @Test
  void findsTheGridOfAnAnalyserAt24Megahertz() throws IOException {
    Matcher times = Pattern.compile("#(\\d+)").matcher(hello().replace("at 1 GHz", ""));
    Replay.Result result =
        play(
            times.replaceAll(
                t -> "#" + Math.round(Math.ceil(Long.parseLong(t.group(1)) * 0.024) / 0.024)));
    assertThat(result.samplingPeriod()).isEqualTo(Duration.ofNanos(42));
    assertHello(result);
  }

  @Test
  void recordingThatBeginsLateAssumesTheUsualStartUp() throws IOException {
    Replay.Result result = play(vector("", 1000, 0xC1, 0x100 + 'x'));
    assertThat(result.beganLate()).isTrue();
    assertThat(result.screen().rows().get(1)).startsWith(" x ");
  }

  @Test
  void addressThatLooksLikeTheBeginningOfAStartUpIsNone() throws IOException {
    Replay.Result result = play(vector("", 1000, 0x80, 0x38, 0x100 + 'x'));
    assertThat(result.beganLate()).isTrue();
    assertThat(result.screen().rows().get(0)).startsWith("x ");
  }

  @Test
  void missingWireListsThoseFoundAndCanBeMapped() throws IOException {
    String renamed = hello().replace(" E $", " Channel 2 $");
    assertThatThrownBy(() -> play(renamed))
        .hasMessageContaining("no wire for E. The file has \"RS\", \"RW\", \"Channel 2\", \"D4\"");
    assertHello(Replay.of(MODEL).wire(Signal.E, "lcd.channel 2").play(new StringReader(renamed)));
  }

  @ParameterizedTest
  @CsvSource({
    "#12x, is not a time",
    "#5, time goes back",
    "1?, no wire has the code",
    "junk, neither a time nor a value",
    "b2 c, not a binary value",
    "b1, the file ends"
  })
  void brokenFileGetsItsLineNumber(String line, String words) {
    String vcd = hello().replace("\n", "\r\n");
    assertThatThrownBy(() -> play(vcd + line))
        .hasMessageStartingWith("line " + (vcd.lines().count() + 1) + ": ")
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({
    "'', x, a word is over",
    "'', '$date x $end ', header is over",
    "$comment, ' x', header is over",
    "'', ' ', header is over",
    "'', '$var wire 1 a a $end ', '50,000 wires'"
  })
  void endlessInputIsRefused(String start, String repeated, String words) {
    Reader endless =
        new Reader() {
          private long position;

          @Override
          public int read(char[] into, int offset, int length) {
            assertThat(position).isLessThan(5 << 20);
            for (int i = 0; i < length; i++, position++) {
              into[offset + i] =
                  position < start.length()
                      ? start.charAt((int) position)
                      : repeated.charAt((int) ((position - start.length()) % repeated.length()));
            }
            return length;
          }

          @Override
          public void close() {}
        };
    assertThatThrownBy(() -> Replay.of(MODEL).play(endless))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(words);
  }

  @Test
  void fuzzedFilesPlayOrAreRefusedCleanly() {
    List<String> seeds =
        List.of(hello(), vector("[7:0]", 500, 0x38, 0x0C, 0x141, 0x18, 0x48, 0x11F));
    List<String> pieces =
        List.of(
            "$end",
            "$var",
            "$scope",
            "$upscope",
            "$comment",
            "#",
            "b",
            "x",
            "r",
            "-1",
            "0",
            " ",
            "\n",
            "\0",
            "\033",
            "[9:",
            "99999999999999999999",
            "#9223372036854775807",
            "100 s",
            "1 fs",
            "at 0.0 Hz");
    Random random = new Random(1364);
    int refused = 0;
    for (int run = 0; run < 3000; run++) {
      StringBuilder vcd = new StringBuilder(seeds.get(run % 2));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(random.nextBoolean() ? Math.min(300, vcd.length()) : vcd.length());
        vcd.replace(at, at + random.nextInt(6), pieces.get(random.nextInt(pieces.size())));
      }
      Throwable thrown = catchThrowable(() -> play(vcd.toString()).screen().rows());
      if (thrown != null) {
        assertThat(thrown)
            .as("run %d", run)
            .isInstanceOf(IOException.class)
            .hasMessageMatching("(line \\d+: |there is no wire )\\P{Cc}+");
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 2990);
  }

  @Test
  void recordedBusyFlagIsBelievedOnlyWhenItIsClear() throws IOException {
    StringWriter trace = new StringWriter();
    Model model = Model.PLAIN_16X2;
    MockBus bus = Mode.FOUR_BIT_BUSY.builder(model).trace(trace).build();
    try (bus) {
      bus.open(model.timing(), true);
      new Hd44780(bus, 190).start(Hd44780.Format.TWO_LINES);
      bus.write(Register.INSTRUCTION, 0x01, Duration.ZERO);
      assertThat(bus.readStatus()).isEqualTo(0x80); // Its second nibble has D7 low.
      bus.restart();
      bus.write(Register.DATA, 'a', Duration.ZERO);
    }
    assertThat(Replay.of(model).play(new StringReader(trace.toString())).faults())
        .map(count -> count.first().kind())
        .containsExactly(Fault.Kind.WRITE_WHILE_BUSY);
  }
}
