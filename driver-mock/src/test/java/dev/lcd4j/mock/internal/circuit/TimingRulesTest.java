package dev.lcd4j.mock.internal.circuit;

import static dev.lcd4j.bus.Signal.D7;
import static dev.lcd4j.bus.Signal.E;
import static dev.lcd4j.bus.Signal.RESET;
import static dev.lcd4j.bus.Signal.RS;
import static dev.lcd4j.bus.Signal.RW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.FaultCount;
import dev.lcd4j.mock.Level;
import dev.lcd4j.mock.Wires;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule is broken by one nanosecond, and then kept exactly. */
class TimingRulesTest {
  private static Wires idle(String model) {
    Wires wires =
        new Wires(Model.named(model), 250).after(model.startsWith("weh") ? 400_000_000 : 0);
    return wires.set(RS, 0).data(0x08).after(10_000);
  }

  private static void assertLimit(
      String model, String kind, long limit, BiConsumer<Wires, Long> edges) {
    Wires broken = idle(model);
    edges.accept(broken, limit - 1);
    assertThat(broken.faults()).containsExactly(kind + " " + (limit - 1) + "/" + limit);
    Wires kept = idle(model);
    edges.accept(kept, limit);
    assertThat(kept.faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ltn111,    1000, 450, 140, 10, 195, 10, 320",
    "lm4145,    1000, 450, 140, 10, 195, 10, 320",
    "lm4307,     500, 230,  40, 10,  80, 10, 160",
    "lm4416,     500, 230,  40, 10,  80, 10, 160",
    "wd-c2401p,  500, 230,  40, 30,  80,  5, 200",
    "weh001602,  500, 250,  20,  0,  40, 20, 180",
    "16x2,      1200, 450, 140, 30, 195, 10, 360"
  })
  void edgesAreHeldToTheDatasheet(
      String model,
      long cycle,
      long width,
      long setup,
      long hold,
      long dataSetup,
      long dataHold,
      long delay) {
    assertLimit(
        model,
        "CYCLE",
        cycle,
        (w, t) -> w.set(E, 1).after(width).set(E, 0).after(t - width).set(E, 1));
    assertLimit(model, "PULSE_WIDTH", width, (w, t) -> w.set(E, 1).after(t).set(E, 0));
    assertLimit(model, "ADDRESS_SETUP", setup, (w, t) -> w.set(RS, 1).after(t).set(E, 1));
    assertLimit(model, "ADDRESS_SETUP", setup, (w, t) -> w.release().set(RW, 1).after(t).set(E, 1));
    assertLimit(model, "ADDRESS_HOLD", hold, (w, t) -> w.pulse(0, 8).after(t).set(RS, 1));
    assertLimit(
        model,
        "DATA_SETUP",
        dataSetup,
        (w, t) -> w.set(E, 1).after(500).set(D7, 1).after(t).set(E, 0));
    assertLimit(model, "DATA_HOLD", dataHold, (w, t) -> w.pulse(0, 8).after(t).set(D7, 1));
    assertLimit(
        model,
        "READ_DELAY",
        delay,
        (w, t) -> w.module.sample(w.release().set(RW, 1).after(500).set(E, 1).after(t).now, D7));
  }

  @ParameterizedTest
  @CsvSource({
    "16x2, 0x01, 1640000",
    "16x2, 0x02, 1640000",
    "16x2, 0x03, 1640000",
    "16x2, 0x04, 40000",
    "16x2, 0x80, 40000",
    "wd-c2401p, 0x01, 1240000",
    "wd-c2401p, 0x02, 40000"
  })
  void instructionsTakeTheirCyclesAt250Kilohertz(String model, int instruction, long busy) {
    assertLimit(
        model,
        "WRITE_WHILE_BUSY",
        busy,
        (w, t) -> w.pulse(0, instruction).after(t - 3000).pulse(1, 'A'));
  }

  @Test
  void writeWhileBusyIsLost() {
    Wires wires = idle("16x2").send(0x38, 0x0C).write(0, 0x01).after(100_000).type("Pump");
    assertThat(wires.row(0)).isEqualTo("mp");
    assertThat(wires.module.faultCounts())
        .singleElement()
        .extracting(FaultCount::count)
        .isEqualTo(2L);
  }

  @Test
  void writeDuringPowerUpIsLost() {
    Wires wires = new Wires(Model.PLAIN_16X2, 250);
    wires.now = 1_000_000;
    assertThat(wires.pulse(0, 0x0C).faults()).containsExactly("WRITE_WHILE_BUSY 1003000/40000000");
    assertThat(wires.module.screen().isVisible()).isFalse();
  }

  @Test
  void startUpHasItsTwoWaits() {
    assertLimit(
        "16x2", "START_UP", 4_100_000, (w, t) -> w.pulse(0, 0x30).after(t - 3000).pulse(0, 0x30));
    assertLimit(
        "16x2",
        "START_UP",
        100_000,
        (w, t) -> w.send(0x30).pulse(0, 0x30).after(t - 3000).pulse(0, 0x30));
  }

  @Test
  void resetHasAWidthAndARecovery() {
    assertLimit(
        "wd-c2401p", "RESET_PULSE", 10_000_000, (w, t) -> w.set(RESET, 0).after(t).set(RESET, 1));
    assertLimit(
        "wd-c2401p",
        "WRITE_WHILE_BUSY",
        50_000_000,
        (w, t) -> w.set(RESET, 0).after(10_000_000).set(RESET, 1).after(t - 3000).pulse(0, 0x1C));
  }

  @Test
  void dataReadWhileBusyIsAFault() {
    assertLimit(
        "16x2", "READ_WHILE_BUSY", 40_000, (w, t) -> w.pulse(0, 0x80).after(t - 3000).read(1));
  }

  @Test
  void rsChangingDuringThePulseIsALateSetup() {
    assertThat(idle("lm4145").set(E, 1).after(200).set(RS, 1).faults())
        .containsExactly("ADDRESS_SETUP -200/140");
  }

  @Test
  void drivingTheDataLinesWhileRwIsHighIsContention() {
    assertThat(idle("16x2").set(RW, 1).faults()).containsExactly("CONTENTION 0/0");
    assertThat(idle("16x2").release().set(RW, 1).after(900).data(0).faults())
        .containsExactly("CONTENTION 0/0");
  }

  @Test
  void sampleTakenTooEarlyIsWrong() {
    Wires wires = idle("16x2").release().set(RW, 1).after(500).set(E, 1);
    assertThat(wires.module.sample(wires.now + 100, D7)).isEqualTo(Level.HIGH);
    assertThat(wires.module.sample(wires.now + 400, D7)).isEqualTo(Level.LOW);
  }

  @Test
  void faultReadsAsASentence() {
    assertThat(idle("lm4145").set(E, 1).after(100).set(E, 0).module.faults().get(0))
        .hasToString("enable pulse width, at 100.010 ms: measured 100 ns, required 450 ns");
  }

  @Test
  void onlyAThousandFaultsAreKeptButAllAreCounted() {
    Wires wires = idle("lm4145");
    for (int i = 0; i < 1500; i++) {
      wires.after(100_000).set(E, 1).after(100).set(E, 0);
    }
    assertThat(wires.faults()).hasSize(1000);
    assertThat(wires.module.faultCounts().get(0).count()).isEqualTo(1500);
  }

  @Test
  void oneLineLeftDrivingIsContention() {
    Wires wires = idle("16x2");
    Signal.DATA.subList(1, 8).forEach(line -> wires.module.drive(wires.now, line, Level.FLOATING));
    assertThat(wires.set(Signal.RW, 1).faults()).containsExactly("CONTENTION 0/0");
  }
}
