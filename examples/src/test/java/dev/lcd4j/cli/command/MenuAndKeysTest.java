package dev.lcd4j.cli.command;

import static dev.lcd4j.keys.Key.DOWN;
import static dev.lcd4j.keys.Key.LEFT;
import static dev.lcd4j.keys.Key.RIGHT;
import static dev.lcd4j.keys.Key.SELECT;
import static dev.lcd4j.keys.Key.UP;
import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.cli.Shelf;
import dev.lcd4j.cli.input.ArrowKeys;
import dev.lcd4j.keys.Key;
import dev.lcd4j.mock.MockBus;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MenuAndKeysTest {
  private static final String WIRING = "--i2c 0x27 --encoder 5,6,13 --keys up=16,down=20,left=21";

  private final MockBus bus =
      MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
  @TempDir Path folder;

  private Running running() {
    return new Running(bus, folder, WIRING);
  }

  @Test
  void menuPrintsOnlyTheItemThatIsChosenAndLeavesTheScreenBlank() {
    Outcome outcome =
        running()
            .at(1, () -> assertThat(bus).shows("     Radio", ">Jazz          ↓"))
            .at(2, () -> bus.keys().tap(DOWN, SELECT, DOWN, SELECT))
            .run("menu", "--title", "Radio", "Jazz", "Łódź  news", "Pop");
    assertThat(outcome).isEqualTo(new Outcome(0, "Łódź  news\n", ""));
    assertThat(bus).shows("").hasNoFaults();
  }

  @Test
  void menuTakesTheLinesOfStandardInputThatAreNotBlank() {
    Outcome outcome =
        running()
            .feed(() -> {}, "one\r\n\ntwo\n")
            .at(1, () -> bus.keys().tap(DOWN, SELECT))
            .run("menu");
    assertThat(outcome).isEqualTo(new Outcome(0, "two\n", ""));
  }

  @Test
  void menuExitsWith3OnLeftOnCancelAndWhenTimeIsUp() {
    Outcome nothing = new Outcome(3, "", "");
    assertThat(running().at(1, () -> bus.keys().tap(LEFT)).run("menu", "a")).isEqualTo(nothing);
    assertThat(running().at(1, () -> bus.keys().tap(DOWN, SELECT)).run("menu", "a"))
        .isEqualTo(nothing);
    assertThat(running().run("menu", "--seconds", "2", "a")).isEqualTo(nothing);
    assertThat(bus).shows("");
  }

  @Test
  void keyThatWakesTheBacklightChoosesNothing() {
    Outcome outcome =
        running()
            .at(3, () -> assertThat(bus.screen().isBacklightOn()).isFalse())
            .at(4, () -> bus.keys().tap(SELECT, DOWN, SELECT))
            .run("menu", "--idle", "2", "a", "b");
    assertThat(outcome.out()).isEqualTo("b\n");
  }

  @Test
  void keysPrintsEachPressAndLeavesTheScreen() {
    new Shelf(bus, folder, WIRING).run("show", "Volume");
    Outcome outcome =
        running()
            .at(1, () -> bus.keys().turn(-1))
            .at(2, () -> bus.keys().hold(SELECT, Duration.ofSeconds(2)))
            .at(3, () -> bus.keys().hold(UP, Duration.ofSeconds(2)))
            .run("keys", "--count", "4");
    assertThat(outcome).isEqualTo(new Outcome(0, "anticlockwise\nselect\nup\nup\n", ""));
    assertThat(bus).shows("Volume");
  }

  @Test
  void displayWithoutTheKeysIsRefusedAndKeepsItsText() {
    Shelf shelf = new Shelf(bus, folder, "--i2c 0x27");
    shelf.run("show", "Kept");
    InputStream none = InputStream.nullInputStream();
    shelf.attempt(none, "keys").assertFailed(2, "has no keys", "--keys");
    shelf.attempt(none, "demo", "menu").assertFailed(2, "has no keys");
    shelf.attempt(none, "--encoder", "5,6", "menu", "a").assertFailed(2, "needs a select key");
    shelf.attempt(none, "--keys", "right=5,select=6", "menu", "a").assertFailed(2, "way to move");
    shelf.attempt(none, "--encoder", "5,6,13", "menu").assertFailed(2, "has no items");
    Outcome.of("menu", "a").assertFailed(2, "in a terminal", "--window");
    assertThat(bus).shows("Kept");
  }

  @Test
  void demoIsAThermostatWhoseTargetCanBeSet() {
    running()
        .at(1, () -> bus.keys().tap(SELECT, SELECT, UP, SELECT, LEFT))
        .succeed("demo", "menu", "--seconds", "3.5");
    assertThat(bus).shows("Kitchen 19.6 °C", "Heat to 21.5 °C");
  }

  @Test
  void terminalsKeysAreReadInBothOfItsModesAndOthersAreIgnored() {
    List<Key> keys = new ArrayList<>();
    "\033[A\033OB\033[1;5Cx\033[3~\033\033[D\177A\r"
        .chars()
        .forEach(new ArrowKeys(keys::add)::accept);
    assertThat(keys).containsExactly(UP, DOWN, RIGHT, LEFT, LEFT, SELECT);
  }
}
