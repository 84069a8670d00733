package dev.lcd4j.mock.driver.sweeps;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.mock.Connection;
import dev.lcd4j.mock.Fault;
import dev.lcd4j.mock.MockBus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A tolerant display, on which nobody ever calls {@code repair}. It has SoakTest's long form. */
class TolerantSoakTest {
  private static final int TRIALS = Integer.getInteger("soak.frames", 3000) / 500;
  private static final List<String> LAYOUTS =
      List.of("ywrobot", "lcm1602", "mjkdz", "lcdxio", "mcp23008", "adafruit-plate");

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyKind")
  void latestContentShowsWithinFiveSecondsOfAnyTrouble(Model model, Connection connection) {
    Random random = new Random(model.name().hashCode() * 31L + connection.toString().hashCode());
    MockBus bus = connection.bus(model);
    List<Health> news = new ArrayList<>();
    bus.inject().outage(randomTime(random), randomTime(random));
    Display lcd =
        Display.open(model, bus, DisplayOptions.DEFAULT.tolerateFaults().onHealthChange(news::add));
    for (int trial = 0; trial < TRIALS; trial++) {
      String[] rows;
      Colour colour;
      do {
        makeTrouble(model, bus, random);
        bus.advance(randomTime(random));
        colour = Lights.change(lcd, bus, random);
        rows = SoakTest.randomRows(model, random);
        lcd.show(rows);
        bus.advance(randomTime(random));
      } while (random.nextBoolean());
      bus.inject().mendAll();
      bus.advance(Duration.ofSeconds(5));

      assertThat(bus).shows(rows).hasNoCursor().hasBacklightColour(colour);
      assertThat(lcd.health().isWorking()).as("trial %d", trial).isTrue();
      assertThat(news.isEmpty() || news.get(news.size() - 1).isWorking()).isTrue();
      assertThat(bus.faults()).extracting(Fault::kind).doesNotContain(Fault.Kind.OVERVOLTAGE);
      bus.clearFaults();
    }
  }

  /** From microseconds to two seconds. */
  private static Duration randomTime(Random random) {
    return Duration.ofNanos(random.nextLong(1L << random.nextInt(16, 32)));
  }

  private static void makeTrouble(Model model, MockBus bus, Random random) {
    switch (random.nextInt(5)) {
      case 0 -> bus.inject().unplugged();
      case 1 -> bus.inject().absentModule();
      case 2 -> openWithAnyLayout(model, bus, random);
      default -> bus.inject().outage(randomTime(random), randomTime(random));
    }
  }

  /** Another program draws on the same backpack, most often with the wrong layout. */
  private static void openWithAnyLayout(Model model, MockBus bus, Random random) {
    if (!bus.pins().isEmpty() || bus.hasOwnI2c()) {
      bus.inject().lostPulse(1 + random.nextInt(50)); // There is no layout to get wrong.
      return;
    }
    BackpackLayout layout = BackpackLayout.of(LAYOUTS.get(random.nextInt(LAYOUTS.size())));
    Bus stranger = Wiring.backpack(bus.i2cPort()).layout(layout).toBus(bus.clock());
    Throwable refusal =
        catchThrowable(
            () -> {
              try (Display other = Display.open(model, stranger)) {
                other.show("stranger");
              }
            });
    assertThat(refusal == null || refusal instanceof LcdException).as("%s", refusal).isTrue();
  }
}
