package dev.lcd4j.mock.driver.sweeps;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.Mishaps;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Random frames and random mishaps. {@code -Dsoak.frames=100000} runs the long form. */
class SoakTest {
  private static final int FRAMES = Integer.getInteger("soak.frames", 2000);
  private static final String LETTERS = "abcXYZ 019éłżПИ";

  private record Rig(MockBus bus, Display lcd) {}

  @Test
  void everyRepairEndsInTheRightScreenAndTheHeapIsFlat() {
    List<Rig> rigs =
        Mode.everyKind()
            .map(
                setup -> {
                  MockBus bus = ((Mode) setup.get()[1]).bus((Model) setup.get()[0]);
                  return new Rig(bus, Display.open((Model) setup.get()[0], bus));
                })
            .toList();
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

  private static void step(Rig rig, Random random, int frame) {
    Model model = rig.lcd().model();
    String[] rows = new String[model.rows()];
    Arrays.setAll(
        rows,
        row ->
            random
                .ints(model.columns(), 0, LETTERS.length())
                .mapToObj(i -> LETTERS.substring(i, i + 1))
                .collect(Collectors.joining()));
    boolean mishap = random.nextInt(5) == 0;
    if (mishap) {
      inject(rig.bus().inject(), random);
    }
    rig.lcd().show(rows);
    if (mishap) {
      rig.bus().inject().mendAll();
      rig.lcd().repair();
      rig.bus().clearFaults();
    }
    assertThat(rig.bus()).shows(rows).hasNoCursor().hasNoFaults();
    assertThat(rig.bus().screen().isBacklightOn()).as("frame %d", frame).isTrue();
    rig.bus().clearTraffic(); // The mock's log has its own bound, which would hide a slow leak.
  }

  private static void inject(Mishaps mishaps, Random random) {
    int pulse = 1 + random.nextInt(200);
    switch (random.nextInt(6)) {
      case 0 -> mishaps.lostPulse(pulse);
      case 1 -> mishaps.strayPulseAfter(pulse);
      case 2 -> mishaps.strayPulse();
      case 3 -> mishaps.powerCut();
      case 4 -> mishaps.scrambledGlyphs();
      default -> mishaps.pinFailure(pulse);
    }
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
