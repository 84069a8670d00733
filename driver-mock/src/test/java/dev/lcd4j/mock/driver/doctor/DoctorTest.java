package dev.lcd4j.mock.driver.doctor;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.doctor.Finding.Kind;
import dev.lcd4j.mock.Fault;
import dev.lcd4j.mock.Mishaps;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoctorTest {
  private static final List<Integer> PINS = List.of(23, 17, 18, 22);

  private static List<String> examine(MockBus bus, Kind kind) {
    long start = bus.clock().now();
    List<Finding> findings = Doctor.checkModule(bus.screen().model(), bus, bus.pins());
    assertThat(Duration.ofNanos(bus.clock().now() - start)).isLessThan(Duration.ofSeconds(4));
    assertThat(bus.faults()).extracting(Fault::kind).doesNotContain(Fault.Kind.CONTENTION);
    assertThat(bus.holdsPins()).isFalse();
    return findings.stream().filter(finding -> finding.kind() == kind).map(Finding::text).toList();
  }

  /** Each order says, for each of the host's wires, which of D4 to D7 it really reaches. */
  static Stream<List<Integer>> orders() {
    return IntStream.range(0, 256)
        .mapToObj(n -> List.of(n & 3, n >> 2 & 3, n >> 4 & 3, n >> 6))
        .filter(order -> Set.copyOf(order).size() == 4);
  }

  @ParameterizedTest
  @MethodSource("orders")
  void printsTheOptionThatWorksForEachOrderOfFourLines(List<Integer> order) {
    MockBus bus = Mode.FOUR_BIT_BUSY.bus(Model.LM4145);
    List<Integer> now = new ArrayList<>(List.of(0, 1, 2, 3));
    for (int wire = 0; wire < 4; wire++) {
      int other = now.indexOf(order.get(wire));
      bus.inject().crossedLines(Signal.DATA.get(4 + wire), Signal.DATA.get(4 + other));
      Collections.swap(now, wire, other);
    }
    String option =
        IntStream.range(0, 4)
            .mapToObj(line -> "" + PINS.get(order.indexOf(line)))
            .collect(Collectors.joining(","));
    List<String> faults = examine(bus, Kind.FAULT);
    if (order.equals(List.of(0, 1, 2, 3))) {
      assertThat(faults).isEmpty();
    } else {
      assertThat(faults).singleElement().asString().endsWith("--data " + option);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lm4145", "wd-c2401p"})
  void findsAnyTwoOfEightLinesCrossed(String name) {
    for (int a = 0; a < 8; a++) {
      for (int b = 0; b < a; b++) {
        MockBus bus = Mode.EIGHT_BIT_BUSY.bus(Model.named(name));
        bus.inject().crossedLines(Signal.DATA.get(a), Signal.DATA.get(b));
        List<String> pins = new ArrayList<>(List.of("5", "6", "13", "19", "23", "17", "18", "22"));
        Collections.swap(pins, a, b);
        assertThat(examine(bus, Kind.FAULT))
            .singleElement()
            .asString()
            .endsWith("--data " + String.join(",", pins));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lm4145, FOUR_BIT_BUSY",
    "16x1-linear, FOUR_BIT_BUSY",
    "weh001602, FOUR_BIT_BUSY",
    "weh002004, EIGHT_BIT_BUSY",
    "lm4145, EIGHT_BIT_BUSY",
    "wd-c2401p, EIGHT_BIT_BUSY"
  })
  void namesEachLineThatIsStuckOrOpen(String name, Mode mode) {
    for (Signal line : Signal.DATA.subList(mode.isEightBit() ? 0 : 4, 8)) {
      Map<String, BiConsumer<Mishaps, Signal>> troubles =
          Map.of(
              "stuck high",
              Mishaps::stuckHigh,
              "stuck low",
              Mishaps::stuckLow,
              "open",
              Mishaps::openLine);
      troubles.forEach(
          (words, trouble) -> {
            MockBus bus = mode.bus(Model.named(name));
            trouble.accept(bus.inject(), line);
            assertThat(examine(bus, Kind.FAULT))
                .as("%s %s", line, words)
                .singleElement()
                .asString()
                .startsWith(line + " (GPIO " + bus.pins().get(line) + ")")
                .contains(words);
          });
    }
  }

  @ParameterizedTest
  @CsvSource({"lm4145, FOUR_BIT_BUSY", "lm4145, EIGHT_BIT_BUSY", "wd-c2401p, EIGHT_BIT_BUSY"})
  void findsNoAnswer(String name, Mode mode) {
    List<Consumer<Mishaps>> troubles =
        List.of(Mishaps::absentModule, m -> m.openLine(Signal.E), m -> m.stuckLow(Signal.RW));
    for (Consumer<Mishaps> trouble : troubles) {
      MockBus bus = mode.bus(Model.named(name));
      trouble.accept(bus.inject());
      assertThat(examine(bus, Kind.FAULT)).singleElement().asString().contains("does not answer");
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyKind")
  void healthyModuleEndsWithThePatternThatIsPrinted(Model model, Mode mode) {
    MockBus bus = mode.bus(model);
    assertThat(examine(bus, Kind.FAULT)).isEmpty();
    assertThat(examine(bus, Kind.NOTE)).anyMatch(note -> note.endsWith(bus.screen().toString()));
    assertThat(examine(bus, Kind.PASS))
        .hasSize(mode.reads() ? 4 * model.addressMap().controllers() : 0);
    assertThat(bus).hasNoFaults();
  }

  @Test
  void secondHalfOfA40x4IsTestedToo() {
    MockBus bus = Mode.FOUR_BIT_BUSY.bus(Model.PLAIN_40X4);
    bus.inject().openLine(Signal.E2);
    assertThat(examine(bus, Kind.FAULT))
        .singleElement()
        .asString()
        .contains("Lower half", "E2 (GPIO 16)");
  }

  @Test
  void measuresTheOscillatorAndAdvisesOnASlowOne() {
    assertThat(
            examine(
                Mode.EIGHT_BIT_BUSY.builder(Model.LM4145).oscillatorKilohertz(250).build(),
                Kind.PASS))
        .contains(
            "The oscillator runs at about 250 kHz.",
            "All 80 bytes of DDRAM hold data.",
            "All 64 bytes of CGRAM hold data.");
    assertThat(
            examine(
                Mode.FOUR_BIT_BUSY.builder(Model.LM4145).oscillatorKilohertz(100).build(),
                Kind.NOTE))
        .anyMatch(note -> note.contains("about 100 kHz") && note.contains("--oscillator 90"));
  }

  @Test
  void findsGlyphRamThatForgets() {
    MockBus[] bus = new MockBus[1];
    bus[0] =
        Mode.FOUR_BIT_BUSY
            .builder(Model.LM4145)
            .onTransfer(
                transfer -> {
                  if (transfer.meaning().equals("CGRAM address")) {
                    bus[0].inject().scrambledGlyphs();
                  }
                })
            .build();
    assertThat(examine(bus[0], Kind.FAULT)).singleElement().asString().startsWith("CGRAM address");
  }

  @Test
  void withoutTheBusyFlagItExplainsSymptomsAndClaimsNothing() {
    MockBus bus = MockBus.of(Model.PLAIN_16X2);
    bus.inject().absentModule();
    assertThat(examine(bus, Kind.PASS)).isEmpty();
    assertThat(String.join("\n", examine(bus, Kind.NOTE)))
        .contains("not checked", "nothing", "row of blocks", "wrong letters", "half a row");
  }

  @Test
  void voltageTrapsAreTheModelsOwn() {
    assertThat(
            Doctor.voltageTraps(Model.WD_C2401P, Mode.EIGHT_BIT_BUSY.bus(Model.WD_C2401P))
                .toString())
        .contains("destroys a Pi", "74HCT", "/RESET");
  }
}
