package dev.lcd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lcd4j.bus.Timing;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.font.Rom;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  @ParameterizedTest
  @CsvSource({
    "LTN111,    16, 1, 1000 450 140 10 195 10 320",
    "LM4145,    20, 4, 1000 450 140 10 195 10 320",
    "lm4307,    20, 4, 500 230 40 10 80 10 160",
    "Lm4416,    16, 4, 500 230 40 10 80 10 160",
    "WD-C2401P, 24, 1, 500 230 40 30 80 5 200",
    "40X2,      40, 2, 1200 450 140 30 195 10 360"
  })
  void modelHasItsDatasheetsSizeAndTimes(String name, int columns, int rows, String nanos) {
    Model model = Model.named(name);
    assertThat(List.of(model.columns(), model.rows())).containsExactly(columns, rows);
    assertThat(Stream.of(Timing.Interval.values()).map(i -> "" + model.timing().nanos(i)))
        .containsExactly(nanos.split(" "));
  }

  @Test
  void unknownModelListsTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Model.named("lm4146"))
        .withMessageContainingAll("\"lm4146\"", "lm4145", "wd-c2401p", "16x1-linear", "40x4");
  }

  @Test
  void modelIsAValue() {
    Model european = Model.LM4145.withRom(Rom.A02);
    assertThat(european).isNotEqualTo(Model.LM4145).hasToString("lm4145");
    assertThat(european.withRom(Rom.A00)).isEqualTo(Model.LM4145).hasSameHashCodeAs(Model.LM4145);
    assertThat(Model.of("16x2", AddressMap.ofWidth(16).row(0x00).row(0x40)))
        .isEqualTo(Model.PLAIN_16X2)
        .hasSameHashCodeAs(Model.PLAIN_16X2);
    assertThat(Model.PLAIN_16X1.addressMap()).isNotEqualTo(Model.LTN111.addressMap());
    assertThat(Model.PLAIN_8X1.addressMap()).isNotEqualTo(AddressMap.ofWidth(8).row(0));
  }

  @Test
  void addressMapThatCannotExistIsRefused() {
    AddressMap row = AddressMap.ofWidth(16).row(0x00);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.row(0x0F))
        .withMessage("Two cells have the address 0F.");
    assertThatIllegalArgumentException().isThrownBy(() -> row.row(0x59));
    assertThatIllegalArgumentException().isThrownBy(() -> AddressMap.ofWidth(0));
    assertThatIllegalArgumentException().isThrownBy(() -> Model.of("empty", AddressMap.ofWidth(8)));
    assertThatIllegalStateException().isThrownBy(() -> AddressMap.ofWidth(8).rightHalfAt(0x40));
  }

  @Test
  void cellInTheGapBetweenTheLinesIsRefusedBeforeAnyPinIsClaimed() {
    RecordingGpio gpio = new RecordingGpio();
    Wiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22).through(gpio);
    Model model = Model.of("gap", AddressMap.ofWidth(16).row(0x20));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.open(model, wiring))
        .withMessageContaining("no RAM");
    assertThat(gpio.calls).isEmpty();
  }

  @Test
  void timingChangesOneIntervalWithinBounds() {
    Timing slower = Timing.FAST.with(Timing.Interval.CYCLE, Duration.ofMillis(1));
    assertThat(slower.nanos(Timing.Interval.CYCLE)).isEqualTo(1_000_000);
    assertThat(slower).isNotEqualTo(Timing.FAST);
    assertThat(slower.with(Timing.Interval.CYCLE, Duration.ofNanos(500))).isEqualTo(Timing.FAST);
    for (long nanos : new long[] {-1, 1_000_001}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Timing.FAST.with(Timing.Interval.CYCLE, Duration.ofNanos(nanos)));
    }
  }

  @Test
  void rightHalfOfTheLastRowMovesOrIsDoubled() {
    AddressMap rows = AddressMap.ofWidth(8).row(0x20).row(0x00);
    assertThat(addresses(rows.rightHalfAt(0x40))).isEqualTo("0 1 2 3 64 65 66 67");
    assertThat(addresses(rows.rightHalfAlsoAt(0x40))).isEqualTo("0 1 2 3 4 64 5 65 6 66 7 67");
    assertThat(rows.inOneLineMode().isOneLineMode()).isTrue();
  }

  private static String addresses(AddressMap map) {
    return IntStream.range(0, 8)
        .boxed()
        .flatMap(column -> map.locations(1, column).stream())
        .map(location -> "" + location.address())
        .collect(Collectors.joining(" "));
  }
}
