package dev.lcd4j.mock.pictures;

import dev.lcd4j.Model;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.font.Glyph;
import java.util.List;

/** All that a picture of a module shows. The cells are in reading order. */
public record Look(Model model, List<Cell> cells, boolean isBacklightOn) {
  public record Cell(Glyph dots, CursorStyle cursor) {}
}
