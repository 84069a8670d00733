package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class KeepScreenTest {
  private static final Model MODEL = Model.PLAIN_16X2;
  private static final DisplayOptions KEEP = DisplayOptions.DEFAULT.keepScreen();

  private final Set<List<String>> seen = new HashSet<>();
  private MockBus bus = MockBus.of(MODEL);

  private void watch(Model model, Mode mode) {
    bus = mode.builder(model).onTransfer(transfer -> seen.add(bus.screen().rows())).build();
  }

  private String show(Model model, String... rows) {
    try (Display lcd = Display.open(model, bus)) {
      lcd.show(rows);
      return lcd.snapshot();
    }
  }

  private String showRow(String snapshot, int row, String text) {
    try (Display lcd = Display.open(MODEL, bus, KEEP)) {
      lcd.recall(snapshot);
      lcd.drawOver(
          frame -> {
            frame.row(row).clear();
            frame.row(row).text(text);
          });
      return lcd.snapshot();
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyKind")
  void restartedServiceDoesNotBlink(Model model, Mode mode) {
    watch(model, mode);
    String[] rows = Samples.fill(model, 1);
    rows[0] = "Łż" + rows[0].substring(2);
    show(model, rows);
    seen.clear();
    try (Display lcd = Display.open(model, bus, KEEP)) {
      lcd.repair();
      lcd.show(rows);
    }
    assertThat(seen).containsExactly(List.of(rows));
    assertThat(bus).hasNoFaults();
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyKind")
  void startsAModuleThatHasJustGotItsPower(Model model, Mode mode) {
    bus = mode.bus(model);
    Display.open(model, bus, KEEP).show("Łódź");
    assertThat(bus).shows("Łódź").hasNoCursor().hasNoFaults();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void otherRowKeepsItsTextAndGlyphsAtEveryMoment(Mode mode) {
    if (mode.suits(MODEL)) {
      watch(MODEL, mode);
      String snapshot = showRow("", 0, "Café");
      seen.clear();
      snapshot = showRow(snapshot, 1, "Łódź");
      assertThat(bus).shows("Café", "Łódź");
      showRow(snapshot, 1, "ąćęłńóśźż");
      assertThat(seen).allMatch(rows -> rows.get(0).strip().equals("Café"));
      assertThat(bus).shows("Café", "ąćęłńósźz"); // Glyphs that were on the glass keep their slots.
      assertThat(bus).hasNoFaults();
    }
  }

  @Test
  void unknownCellsStayUntilASlotIsNeededAndAreThenBlanked() {
    show(MODEL, "Café", "old");
    showRow("", 1, "plain");
    assertThat(bus).shows("Café", "plain");
    showRow("", 1, "Łódź");
    assertThat(bus).shows("", "Łódź");
  }

  @Test
  void staleSnapshotShowsOldTextButNoWrongGlyph() {
    String stale = show(MODEL, "Café");
    show(MODEL, "żółć");
    showRow(stale, 1, "plain");
    assertThat(bus).shows("żółć", "plain");
    showRow(stale, 1, "Łąka");
    assertThat(bus).shows("Café", "Łąka");
  }

  @Test
  void busyFlagNeedsNoSnapshotAndIgnoresAStaleOne() {
    bus = Mode.FOUR_BIT_BUSY.bus(MODEL);
    String stale = show(MODEL, "Café");
    show(MODEL, "żółć");
    showRow(stale, 1, "Łąka");
    assertThat(bus).shows("żółć", "Łąka").hasNoFaults();
  }

  @Test
  void recalledCellsAreRepairedToo() {
    String snapshot = show(MODEL, "Café", "old");
    Display lcd = Display.open(MODEL, bus, KEEP);
    assertThat(lcd.recall(snapshot + "\n")).isTrue();
    lcd.print(1, 0, "new");
    bus.inject().powerCut();
    lcd.repair();
    assertThat(bus).shows("Café", "new");
  }

  @Test
  void damagedOrForeignSnapshotIsRefused() {
    String snapshot = show(MODEL, "Café");
    Model other = MODEL.withRom(dev.lcd4j.font.Rom.A02);
    Display lcd = Display.open(MODEL, bus, KEEP);
    assertThat(lcd.recall(Display.open(other, MockBus.of(other)).snapshot())).isFalse();
    for (int at = 0; at < snapshot.length(); at++) {
      String before = snapshot.substring(0, at);
      char wrong = snapshot.charAt(at) == 'f' ? 'é' : 'f';
      assertThat(lcd.recall(before)).isFalse();
      assertThat(lcd.recall(before + wrong + snapshot.substring(at + 1))).isFalse();
    }
  }

  @Test
  void terminalOnSomeRowsScrollsUnderAKeptRow() throws IOException {
    show(MODEL, "status", "old text");
    Display lcd = Display.open(MODEL, bus, KEEP);
    lcd.terminal(frame -> frame.row(1)).write("one\ntwo\n");
    assertThat(bus).shows("status", "two");
  }

  @ParameterizedTest
  @CsvSource({"EIGHT_BIT, x", "EIGHT_BIT, ł", "EIGHT_BIT_BUSY, x", "EIGHT_BIT_BUSY, ł"})
  void wintekKeepsTheCellFromWhichItsLastIsReached(Mode mode, String kept) {
    Model model = Model.WD_C2401P;
    watch(model, mode);
    String row = "-".repeat(22) + kept;
    String snapshot = show(model, row + "1");
    seen.clear();
    try (Display lcd = Display.open(model, bus, KEEP)) {
      lcd.recall(snapshot);
      lcd.print(0, 23, "2");
    }
    assertThat(seen).containsExactlyInAnyOrder(List.of(row + "1"), List.of(row + "2"));
    assertThat(bus).hasNoFaults();
  }

  @Test
  void snapshotKeepsUnknownCellsUnknown() {
    show(MODEL, "another program", "old");
    String snapshot = showRow("", 1, "ours");
    try (Display lcd = Display.open(MODEL, bus, KEEP)) {
      assertThat(lcd.recall(snapshot)).isTrue();
      assertThat(lcd.snapshot()).isEqualTo(snapshot);
      lcd.repair();
      assertThat(bus).shows("another program", "ours");
      bus.inject().powerCut();
      lcd.repair();
      assertThat(bus).shows("", "ours");
    }
  }

  @Test
  void unknownCellsOfASnapshotAreBlankedBeforeTheirSlotChanges() {
    watch(MODEL, Mode.FOUR_BIT);
    show(MODEL, "Café", "old");
    showRow(showRow("", 1, "plain"), 1, "Łąka");
    assertThat(bus).shows("", "Łąka");
    assertThat(seen).noneMatch(rows -> rows.get(0).matches(".*[Łą].*"));
  }

  @Test
  void wintekLeavesTheUnknownCellsOfASnapshotAlone() {
    Model model = Model.WD_C2401P;
    bus = MockBus.of(model);
    show(model, "0 from another program");
    String snapshot = "";
    for (String digit : List.of("1", "2")) {
      try (Display lcd = Display.open(model, bus, KEEP)) {
        lcd.recall(snapshot);
        lcd.print(0, 0, digit);
        snapshot = lcd.snapshot();
      }
    }
    assertThat(bus).shows("2 from another program");
  }
}
