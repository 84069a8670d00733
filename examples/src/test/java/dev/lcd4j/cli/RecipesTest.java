package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's recipes. ManualTest runs the one that has a test of its own, and
 * .ci/shared-display runs the status service.
 */
@EnabledOnOs(OS.LINUX)
class RecipesTest {
  @TempDir Path folder;

  private static List<String> jobs() throws Exception {
    return find("(?m)^(?:[\\d*/]+ +){5}(lcd .*)$");
  }

  private static List<String> find(String regex) throws Exception {
    return Manual.findIn("recipes.md", regex);
  }

  private static String[] arguments(String regex) throws Exception {
    return Manual.words(find(regex).get(0)).toArray(String[]::new);
  }

  private static MockBus backpack() {
    return MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
  }

  // A shell expands the job as under cron, and hands back the arguments.
  private void run(Shelf shelf, String job) throws Exception {
    assertThat(job).as("cron ends a command at a bare %").doesNotContainPattern("(?<!\\\\)%");
    Path script =
        Files.writeString(
            folder.resolve("job"), "lcd() { printf '%s\\0' \"$@\"; }\n" + job.replace("\\%", "%"));
    Process shell = new ProcessBuilder("sh", script.toString()).start();
    String arguments = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.getErrorStream()).isEmpty();
    shelf.run(arguments.split("\0"));
  }

  @Test
  void twoJobsShareTheDisplayAndTheBacklightIsOffAtNight() throws Exception {
    MockBus bus = backpack();
    Shelf shelf = new Shelf(bus, folder, "--i2c 0x27");
    List<String> jobs = jobs();
    assertThat(jobs).hasSize(4);
    // The jobs are the time, the disk, night and morning.
    for (int job : new int[] {0, 1, 2, 0}) {
      run(shelf, jobs.get(job));
    }
    assertThat(bus.screen().rows().get(0)).containsPattern("\\d\\d:\\d\\d");
    assertThat(bus.screen().rows().get(1)).containsPattern("^Disk +\\d+%");
    assertThat(bus.screen().isBacklightOn()).isFalse();

    List<String> night = bus.screen().rows();
    run(shelf, jobs.get(3));
    assertThat(bus.screen().isBacklightOn()).isTrue();
    assertThat(bus.screen().rows()).isEqualTo(night);
  }

  @Test
  void doorbellLeavesTheScreenAsItWas() throws Exception {
    List<String> seen = new ArrayList<>();
    MockBus bus =
        MockBus.builder(Model.PLAIN_16X2)
            .backpack(BackpackLayout.YWROBOT)
            .onUpdate(screen -> seen.add(screen.rows().get(0).strip()))
            .build();
    Shelf shelf = new Shelf(bus, folder, "--i2c 0x27");
    shelf.run("show", "Before");
    shelf.run(arguments("(?m)^lcd (show --for .*)$"));
    assertThat(seen).contains("Doorbell");
    LcdAssert.assertThat(bus).shows("Before");
  }

  @Test
  void screenIsDarkAfterShutdown() throws Exception {
    MockBus bus = backpack();
    Shelf shelf = new Shelf(bus, folder, "--i2c 0x27");
    shelf.run("show", "Still", "running");
    shelf.run(arguments("(?m)^ExecStop=/usr/bin/lcd --options /etc/lcd.conf (.*)$"));
    LcdAssert.assertThat(bus).shows("", "");
    assertThat(bus.screen().isBacklightOn()).isFalse();
  }

  @Test
  void containerShowsItsGreeting() throws Exception {
    MockBus bus = backpack();
    new Shelf(bus, folder, "--i2c 0x27").run(arguments("(?m)^CMD lcd (.*)$"));
    LcdAssert.assertThat(bus).shows("Hello from", "a container");
  }

  @Test
  void setupSavesAFileForEachDisplayAlsoBehindAMultiplexer() throws Exception {
    List<String> saved = new ArrayList<>();
    for (String line : find("(?m)^lcd (setup --i2c .*) \\w+\\.conf$")) {
      Path file = folder.resolve(saved.size() + ".conf");
      List<String> words = new ArrayList<>(Manual.words(line));
      words.addAll(List.of(file.toString(), "--simulate", "--model", "16x2", "--rom", "a00"));
      assertThat(Outcome.of(words.toArray(String[]::new)).exit()).as(line).isZero();
      saved.addAll(Manual.find(List.of(file), "i2c = (.*)"));
    }
    assertThat(saved).containsExactly("1:0x27", "1:0x25", "22:0x27", "23:0x27");

    String[] show = arguments("(?m)^lcd (--options right.conf .*)$");
    show[1] = folder.resolve("3.conf").toString();
    assertThat(Outcome.of(show).rows()).containsExactly("Outside", "-3.0 °C");
  }

  @Test
  void twoDisplaysEachShowTheirOwnText() throws Exception {
    MockBus left = backpack();
    MockBus right = backpack();
    try (Display first = Display.open(Model.PLAIN_16X2, left);
        Display second = Display.open(Model.PLAIN_16X2, right)) {
      Manual.load("TwoDisplays")
          .getMethod("show", Display.class, Display.class)
          .invoke(null, first, second);
    }
    LcdAssert.assertThat(left).shows("Inside", "21.5 °C").hasNoFaults();
    LcdAssert.assertThat(right).shows("Outside", "-3.0 °C").hasNoFaults();
  }

  // The mock takes a program's own model at its word, so its 40x4 judges the addresses here. That
  // is
  // two controllers on shared pins, of which a 16x2 shows the first 16 columns.
  @Test
  void twoDisplaysOnSharedPinsEachShowTheirOwnText() throws Exception {
    Class<?> program = Manual.load("SharedPins");
    GpioWiring wiring = (GpioWiring) program.getField("WIRING").get(null);
    MockBus fromJava = MockBus.builder(Model.PLAIN_40X4).wiring(wiring).build();
    try (Display lcd = Display.open((Model) program.getField("PAIR").get(null), fromJava)) {
      program.getMethod("show", Display.class).invoke(null, lcd);
    }
    MockBus fromCommand = MockBus.builder(Model.PLAIN_40X4).wiring(wiring).build();
    new Shelf(fromCommand, folder, "").run(arguments("(?m)^lcd (--model 40x4 .*)$"));

    for (MockBus bus : List.of(fromJava, fromCommand)) {
      LcdAssert.assertThat(bus).shows("Inside", "21.5 °C", "Outside", "-3.0 °C").hasNoFaults();
    }
  }
}
