package dev.lcd4j.mock.driver.sweeps;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.text.Cell;
import dev.lcd4j.internal.text.RomTable;
import dev.lcd4j.internal.text.Typesetter;
import dev.lcd4j.mock.Connection;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Screen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random frames of random Unicode end up on the glass, dot for dot. */
class FramePropertyTest {
  private static final int[][] RANGES = {
    {0x20, 0x7E},
    {0x20, 0x7E},
    {0xA0, 0x17F},
    {0x391, 0x3C9},
    {0x410, 0x44F},
    {0x300, 0x36F},
    {0x30A1, 0x30FA},
    {0x00, 0x1F},
    {0x2190, 0x2199},
    {0x2580, 0x258F},
    {0x1F600, 0x1F64F},
    {0xD800, 0xDFFF},
    {0x00, 0x10FFFF}
  };

  private static String randomText(Random random, int length) {
    int[] favourite = RANGES[random.nextInt(RANGES.length)];
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(length + 4); i > 0; i--) {
      int[] range = random.nextBoolean() ? favourite : RANGES[random.nextInt(RANGES.length)];
      text.appendCodePoint(random.nextInt(range[0], range[1] + 1));
    }
    return text.toString().replaceAll("\\R", " "); // A line end would start the next row.
  }

  private static Rom anyRom(Model model, Random random) {
    List<Rom> roms =
        switch (model.controller()) {
          case HD44780 -> List.of(Rom.A00, Rom.A02, Rom.CYRILLIC, Rom.WESTERN_0B);
          case HD66717 -> List.of(Rom.A00, Rom.A02);
          case AIP31068, ST7032 -> List.of(model.rom());
          case WS0010 -> List.of(Rom.A00, Rom.WS0010_WESTERN, Rom.WS0010_CYRILLIC, Rom.WESTERN_0B);
        };
    return roms.get(random.nextInt(roms.size()));
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyModel")
  void glassEqualsTheLastFrame(Model usual, Connection mode) {
    Random random = new Random(usual.name().hashCode() * 31L + mode.toString().hashCode());
    Model model = usual.withRom(anyRom(usual, random));
    MockBus bus = mode.bus(model);
    Display lcd = Display.open(model, bus);
    String[] rows = new String[model.rows()];
    Arrays.fill(rows, "");
    for (int frame = 0; frame < 30; frame++) {
      for (int changes = 1 + random.nextInt(rows.length); changes > 0; changes--) {
        rows[random.nextInt(rows.length)] =
            randomText(random, random.nextBoolean() ? 3 : model.columns());
      }
      lcd.show(rows);
      assertShows(model, bus.screen(), rows);
    }
    assertThat(bus).hasNoFaults();
    assertThat(lcd.repairCount()).isZero();
  }

  private static void assertShows(Model model, Screen screen, String[] rows) {
    int rowsPerChip = model.rows() / model.addressMap().controllers();
    for (int top = 0; top < rows.length; top += rowsPerChip) {
      Set<Glyph> wanted = new HashSet<>();
      Set<Glyph> drawn = new HashSet<>();
      for (int row = top; row < top + rowsPerChip; row++) {
        List<Cell> cells = Typesetter.of(model.rom()).line(rows[row], model.columns());
        for (int column = 0; column < model.columns(); column++) {
          Cell cell = column < cells.size() ? cells.get(column) : Cell.BLANK;
          boolean fromSlot = screen.code(row, column) < 0x10;
          List<Glyph> dots =
              fromSlot
                  ? cell.forms().stream().map(Cell.Form::glyph).toList()
                  : List.of(RomTable.of(model.rom()).dots(cell.code()));
          assertThat(screen.dots(row, column)).as("%d,%d of %s", row, column, rows[row]).isIn(dots);
          Optional.ofNullable(cell.glyph()).ifPresent(wanted::add);
          if (fromSlot) {
            drawn.add(screen.dots(row, column));
          }
        }
      }
      // A character falls back only when every slot is in use.
      int slots = model.name().equals("wd-c2401p") ? 4 : 8;
      if (wanted.size() <= slots) {
        assertThat(drawn).isEqualTo(wanted);
      } else {
        assertThat(drawn).hasSize(slots);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"8x2", "wd-c2401p"})
  void noCellShowsAWrongGlyphDuringAnUpdate(String name) {
    Model model = Model.named(name);
    List<Screen> during = new ArrayList<>();
    MockBus[] bus = new MockBus[1];
    bus[0] = MockBus.builder(model).onTransfer(transfer -> during.add(bus[0].screen())).build();
    Display lcd = Display.open(model, bus[0]);
    Random random = new Random(7);
    Glyph blank = bus[0].screen().dots(0, 0);
    for (int frame = 0; frame < 80; frame++) {
      Screen before = bus[0].screen();
      during.clear();
      lcd.show(
          random
              .ints(8, 0, 13)
              .mapToObj(i -> "ąćęłńśźżőűčřx".substring(i, i + 1))
              .collect(Collectors.joining()));
      Screen after = bus[0].screen();
      for (int column = 0; column < 8; column++) {
        Glyph old = before.dots(0, column);
        Glyph next = after.dots(0, column);
        for (Screen screen : during) {
          assertThat(screen.dots(0, column))
              .isIn(old.equals(next) ? List.of(old) : List.of(old, next, blank));
        }
      }
    }
  }
}
