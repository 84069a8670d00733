package dev.lcd4j.cli.command;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.cli.Adapter;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.cli.Shelf;
import dev.lcd4j.cli.state.BacklightState;
import dev.lcd4j.cli.state.StateFiles;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.host.linux.KernelI2cPort;
import dev.lcd4j.keys.Key;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short runs of the command while another has the display. */
@EnabledOnOs(OS.LINUX)
class HandOverTest {
  private static final Colour ORANGE = new Colour(255, 128, 0);

  @TempDir Path folder;

  private MockBus bus = MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
  private String options = "--i2c 0x27 --heal 0";

  private void useGrove() {
    bus = MockBus.of(Model.named("grove-rgb"));
    options = "--model grove-rgb --i2c 0x3e --heal 0";
  }

  private Running owner() {
    return new Running(bus, folder, options);
  }

  private void alone(String line) {
    new Shelf(bus, folder, options).run(line.split(" "));
  }

  // It has a module of its own, so that a run which opens the display changes nothing.
  private Outcome attempt(String line) {
    MockBus other = MockBus.of(line.contains("20x4") ? Model.PLAIN_20X4 : bus.screen().model());
    return new Shelf(other, folder, options)
        .attempt(InputStream.nullInputStream(), line.split(" "));
  }

  private void send(String line) {
    assertThat(attempt(line)).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void rowStaysOverTailUntilItIsCleared() {
    owner()
        .feed(() -> {}, "one\ntwo\n")
        .feed(() -> send("show --row 0 --align right Łódź"), "three\nfour\n")
        .feed(() -> assertThat(bus).shows("            Łódź", "four"), "\f5\n6")
        .feed(() -> send("clear --row 0"), "")
        .succeed("tail");
    assertThat(bus).shows("5", "6");
    assertThat(folder).isDirectoryNotContaining("glob:**@*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo charset", "show --scroll a b", "watch echo x", "frames"})
  void everyCommandThatKeepsRunningTakesChanges(String command) {
    owner()
        .at(0.1, () -> send("show --row 1 Disk"))
        .at(0.2, () -> send("backlight off"))
        .at(0.9, () -> assertThat(bus).showsRow(1, "Disk").hasBacklightColour(Colour.BLACK))
        .succeed(command.replaceFirst(" |$", " --seconds 1 ").split(" "));
  }

  @Test
  void noticeCoversAllAndLeavesWhatCameMeanwhile() {
    owner()
        .feed(() -> {}, "old\f")
        .at(1, () -> send("show --for 5 Doorbell"))
        .at(2, () -> send("show --row 1 Disk"))
        .at(5.8, () -> assertThat(bus).shows("Doorbell", ""))
        .at(6.2, () -> assertThat(bus).shows("old", "Disk"))
        .succeed("frames", "--seconds", "7");
  }

  @Test
  void noticesOnTwoRowsEndEachInItsTime() {
    owner()
        .at(0, () -> send("show --row 0 --for 3 A"))
        .at(1, () -> send("show --row 1 --for 1 B"))
        .at(1.5, () -> assertThat(bus).shows("A", "B"))
        .at(2.5, () -> assertThat(bus).shows("A", "low"))
        .at(3.5, () -> assertThat(bus).shows("top", "low"))
        .succeed("show", "--scroll", "--seconds", "4", "top", "low");
  }

  @Test
  void noticeLightsUpTheNightOnlyIfItNamesAColour() {
    useGrove();
    owner()
        .at(0, () -> send("backlight ff8000"))
        .at(1, () -> send("backlight off"))
        .at(2, () -> send("show --for 1 Post"))
        .at(2.5, () -> assertThat(bus).shows("Post", "").hasBacklightColour(Colour.BLACK))
        .at(4, () -> send("show --for 1 --colour ff0000 Fire"))
        .at(4.5, () -> assertThat(bus).hasBacklightColour(new Colour(255, 0, 0)))
        .at(5.5, () -> assertThat(bus).hasBacklightColour(Colour.BLACK))
        .succeed("frames", "--seconds", "6");
    alone("backlight on");
    assertThat(bus).hasBacklightColour(ORANGE);
  }

  @Test
  void idleBacklightWakesForANoticeOrAKeyButNotAtNight() {
    Runnable dark = () -> assertThat(bus).hasBacklightColour(Colour.BLACK);
    Runnable lit = () -> assertThat(bus).hasBacklightColour(Colour.WHITE);
    options += " --keys select=13";
    owner()
        .at(1, lit)
        .at(2.5, () -> send("show --row 0 clock"))
        .at(3, dark)
        .at(4, () -> send("show --for 3 Door"))
        .at(8.5, lit)
        .at(9.5, dark)
        .at(10, () -> bus.keys().tap(Key.SELECT))
        .at(11, lit)
        .at(13, () -> send("backlight off"))
        .at(14, () -> bus.keys().tap(Key.SELECT))
        .at(15, dark)
        .succeed("--idle", "2", "frames", "--seconds", "16");
    dark.run();
  }

  @Test
  void noticeWithNoCommandRunningPutsTheScreenBack() {
    alone("show --big 12:34");
    alone("backlight off");
    List<String> before = bus.screen().rows();
    owner()
        .at(1, () -> assertThat(bus).shows("Жук", "").hasBacklightColour(Colour.WHITE))
        .succeed("show", "--for", "2", "--colour", "ffffff", "Жук");
    assertThat(bus).shows(before).hasBacklightColour(Colour.BLACK);
  }

  @Test
  void noticeWithNoCommandRunningTakesRowsAndWaitsForALaterNotice() {
    alone("show Łódź old");
    owner()
        .at(1, () -> send("show --row 1 new"))
        .at(1.5, () -> send("show --for 4 Second"))
        .at(5, () -> assertThat(bus).shows("Second", ""))
        .succeed("show", "--for", "2", "First");
    assertThat(bus).shows("Łódź", "new");
  }

  @Test
  void scrollingRowLeavesWhatAnotherProgramDrew() {
    try (Display application = Display.open(Model.PLAIN_16X2, bus)) {
      application.show("Boiler");
    }
    owner().succeed("show", "--row", "1", "--scroll", "--seconds", "1", "x");
    assertThat(bus).shows("Boiler", "x");
  }

  @Test
  void sendersCustomCharactersComeWithItsText() throws IOException {
    Path file = Files.writeString(folder.resolve("glyphs"), "§\n#...#\n.#.#.\n");
    owner()
        .at(0, () -> send("--glyphs " + file + " show --row 1 §"))
        .succeed("frames", "--seconds=1");
    assertThat(bus).showsGlyph(1, 0, Glyph.ofRows(17, 10, 0, 0, 0, 0, 0, 0));
  }

  @Test
  void changeThatTheDisplayCannotMakeIsRefusedWhole() {
    owner()
        .at(1, () -> attempt("--model 20x4 show --row 3 x").assertFailed(2, "no row 3", "--model"))
        .at(2, () -> attempt("backlight 30%").assertFailed(2, "cannot dim"))
        .at(3, () -> attempt("show --row 0 --colour ff0000 x").assertFailed(2, "colour"))
        .succeed("show", "--scroll", "--seconds", "4", "kept");
    assertThat(bus).shows("kept", "").hasBacklightColour(Colour.WHITE);
  }

  @Test
  void brightnessIsHandedOverAndOutlastsTheCommand() {
    useGrove();
    owner()
        .at(0, () -> send("backlight 30%"))
        .at(0.5, () -> assertThat(bus).hasBrightness(0.3))
        .succeed("frames", "--seconds=1");
    alone("backlight 0%");
    assertThat(bus).hasBacklightColour(Colour.BLACK);
    alone("show a");
    assertThat(bus).hasBrightness(0.3);
    alone("backlight 100%");
    assertThat(bus).hasBacklightColour(Colour.WHITE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"show a", "tail", "demo clock --seconds 0", "clear"})
  void drawingKeepsTheBacklightsColour(String line) {
    useGrove();
    alone("backlight ff8000");
    alone(line);
    assertThat(bus).hasBacklightColour(ORANGE);
    alone("backlight on");
    assertThat(bus).hasBacklightColour(ORANGE);
  }

  @Test
  void clearBlanksARowOrAllAndLeavesTheBacklightUnlessTold() {
    alone("show Łódź old");
    alone("clear --row 1");
    assertThat(bus).shows("Łódź", "").hasBacklightColour(Colour.WHITE);
    alone("clear --backlight-off");
    alone("clear");
    assertThat(bus).shows("", "").hasBacklightColour(Colour.BLACK);
  }

  @Test
  void backlightIsNotedBeforeTheCommandEndsInCaseItIsKilled() {
    useGrove();
    StateFiles files = new StateFiles(List.of(folder), "i2c-1-62", Path.of("/dev/i2c-1"));
    owner()
        .at(0, () -> send("backlight ff8000"))
        .at(0.1, () -> send("backlight off"))
        .at(
            0.2,
            () ->
                assertThat(files.load().light()).isEqualTo(new BacklightState(false, ORANGE, 100)))
        .succeed("frames", "--seconds=1");
  }

  @Test
  void whatCannotBeHandedOverNamesTheCommandThatHasTheDisplay() {
    MockBus other = MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
    Adapter adapter = new Adapter(folder, other, 0x27);
    adapter.lockedByAnother = true;
    Bus held = Wiring.backpack(new KernelI2cPort(adapter.host, 1, 0x27)).toBus(other.clock());
    String[] line = {"--i2c", "0x27", "show", "x"};
    owner()
        .at(
            0,
            () ->
                Outcome.run(
                        InputStream.nullInputStream(), false, wiring -> held, List.of(folder), line)
                    .assertFailed(
                        1, "in use", "process " + ProcessHandle.current().pid() + " (lcd frames)"))
        .succeed("frames", "--seconds=1");
  }
}
