package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.font.Glyph;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Text, glyphs and log readers that several tests share. */
public final class Samples {
  public static final Glyph HEART = Glyph.ofRows(0x00, 0x0A, 0x1F, 0x1F, 0x1F, 0x0E, 0x04, 0x00);

  private static final String LETTERS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789#$%&*+<=>";

  private Samples() {}

  /** Returns full rows in which every cell differs from its neighbours, and from other seeds'. */
  public static String[] fill(Model model, int seed) {
    String[] rows = new String[model.rows()];
    for (int row = 0; row < rows.length; row++) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < model.columns(); column++) {
        text.append(LETTERS.charAt((seed + row * model.columns() + column) % LETTERS.length()));
      }
      rows[row] = text.toString();
    }
    return rows;
  }

  /** Returns a glyph that no font has, different for each number below 1024. */
  public static Glyph numbered(int number) {
    return Glyph.ofRows(0x15, 0x0A, 0x11, number & 0x1F, number >> 5, 0x04, 0x1B, 0x01);
  }

  /** Returns the instructions in the log, as hex. */
  public static String instructions(MockBus bus) {
    return bus.transfers().stream()
        .filter(transfer -> transfer.kind() == Transfer.Kind.INSTRUCTION)
        .map(transfer -> "%02X".formatted(transfer.value()))
        .collect(Collectors.joining(" "));
  }

  public static List<String> meanings(MockBus bus) {
    return bus.transfers().stream().map(Transfer::meaning).toList();
  }

  public static String codes(MockBus bus, int row, int count) {
    Screen screen = bus.screen();
    return IntStream.range(0, count)
        .mapToObj(column -> "%02X".formatted(screen.code(row, column)))
        .collect(Collectors.joining(" "));
  }
}
