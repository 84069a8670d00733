package dev.lcd4j.mock.driver.sweeps;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.mock.Connection;
import dev.lcd4j.mock.Fault;
import dev.lcd4j.mock.I2cMode;
import dev.lcd4j.mock.Mishaps;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random frames and random mishaps. {@code -Dsoak.frames=100000} runs the long form. */
class SoakTest {
  private static final int FRAMES = Integer.getInteger("soak.frames", 3000);
  private static final String LETTERS = "abcXYZ 019éłżПИ";
  private static final Duration PERIOD = Duration.ofMillis(20);

  private record Rig(MockBus bus, Display lcd) {
    static Rig of(Arguments setup) {
      MockBus bus = ((Connection) setup.get()[1]).bus((Model) setup.get()[0]);
      return new Rig(bus, Display.open((Model) setup.get()[0], bus));
    }
  }

  @Test
  void everyRepairEndsInTheRightScreenAndTheHeapIsFlat() {
    List<Rig> rigs = Connection.everyKind().map(Rig::of).toList();
    Random random = new Random(44780);
    long heapWhenWarm = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      step(rigs.get(frame % rigs.size()), random, frame);
      if (frame == FRAMES / 5) {
        heapWhenWarm = usedHeap();
      }
    }
    assertThat(usedHeap() - heapWhenWarm).isLessThan(1 << 20);
    assertThat(rigs).allMatch(rig -> rig.lcd().repairCount() > 0);
  }

  static String[] randomRows(Model model, Random random) {
    String[] rows = new String[model.rows()];
    Arrays.setAll(
        rows,
        row ->
            random
                .ints(model.columns(), 0, LETTERS.length())
                .mapToObj(i -> LETTERS.substring(i, i + 1))
                .collect(Collectors.joining()));
    return rows;
  }

  private static void step(Rig rig, Random random, int frame) {
    String[] rows = randomRows(rig.lcd().model(), random);
    Colour colour = Lights.change(rig.lcd(), rig.bus(), random);
    boolean mishap = random.nextInt(5) == 0;
    if (mishap) {
      inject(rig.bus(), random);
    }
    rig.lcd().show(rows);
    if (mishap) {
      rig.bus().inject().mendAll();
      rig.lcd().repair();
      rig.bus().clearFaults();
    }
    assertThat(rig.bus()).shows(rows).hasNoCursor().hasNoFaults();
    assertThat(rig.bus().backlightColour()).as("frame %d", frame).isEqualTo(colour);
    rig.bus().clearTraffic(); // The mock's log has its own bound, which would hide a slow leak.
  }

  private static void inject(MockBus bus, Random random) {
    Mishaps mishaps = bus.inject();
    int pulse = 1 + random.nextInt(200);
    switch (random.nextInt(bus.signals().isEmpty() ? 5 : 6)) {
      case 0 -> mishaps.lostPulse(pulse);
      case 1 -> mishaps.strayPulseAfter(pulse);
      case 2 -> mishaps.powerCut();
      case 3 -> mishaps.scrambledGlyphs();
      case 4 -> mishaps.pinFailure(pulse);
      default -> mishaps.strayPulse();
    }
  }

  static Stream<Arguments> backpacks() {
    List<Model> models = List.of(Model.LM4145, Model.WEH001602);
    return Stream.concat(
        Connection.pairs(models.stream(), Mode.BACKPACK),
        Connection.pairs(models.stream(), I2cMode.values()));
  }

  /** An outage may be too short for any transfer to meet it, or strike during a repair. */
  @ParameterizedTest
  @MethodSource("backpacks")
  void backpackThatLosesPowerAtAnyMomentNeedsNoCallToRepair(Model model, Connection connection) {
    drawThroughOutages(
        model,
        connection,
        random -> random.longs(1 + random.nextInt(3), 0, 1L << random.nextInt(16, 30)));
  }

  /**
   * A controller on I²C cannot be read, so only an outage that a frame runs into can be noticed.
   */
  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyKindOnI2c")
  void outageThatFailsAFrameNeedsNoCallToRepair(Model model, Connection connection) {
    drawThroughOutages(model, connection, random -> random.longs(1, 25_000_000, 500_000_000));
  }

  /** Draws a counter every 20 ms, through outages whose lengths are given in nanoseconds. */
  private static void drawThroughOutages(
      Model model, Connection connection, Function<Random, LongStream> lengths) {
    Rig rig = Rig.of(Arguments.of(model, connection));
    MockBus bus = rig.bus();
    Random random = new Random(model.name().hashCode() * 31L + connection.toString().hashCode());
    for (int trial = 0; trial < FRAMES / 250; trial++) {
      String[] rows = randomRows(model, random);
      Colour colour = Lights.change(rig.lcd(), bus, random);
      for (long length : lengths.apply(random).toArray()) {
        long delay = random.nextLong(100_000_000);
        long back = bus.clock().now() + delay + length;
        bus.inject().outage(Duration.ofNanos(delay), Duration.ofNanos(length));
        while (bus.clock().now() < back) {
          Throwable thrown = catchThrowable(() -> count(rig, rows));
          assertThat(thrown == null || thrown instanceof LcdException).as("%s", thrown).isTrue();
          bus.advance(PERIOD);
        }
      }
      count(rig, rows);
      assertThat(bus).shows(rows).hasNoCursor();
      assertThat(bus.backlightColour()).as("trial %d", trial).isEqualTo(colour);
      assertThat(bus.faults())
          .extracting(Fault::kind)
          .doesNotContain(Fault.Kind.OVERVOLTAGE, Fault.Kind.CONTENTION);
      bus.clearFaults();
    }
  }

  private static void count(Rig rig, String[] rows) {
    rows[0] = (rows[0].charAt(0) == '0' ? "1" : "0") + rows[0].substring(1);
    rig.lcd().show(rows);
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
