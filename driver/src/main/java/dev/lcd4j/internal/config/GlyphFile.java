package dev.lcd4j.internal.config;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.text.Cell;
import dev.lcd4j.internal.text.Typesetter;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A user's glyphs: each is a line with the character that it stands for, and then its rows. */
public final class GlyphFile {
  private static final int LONGEST_LINE = 1000;

  // One character: quoted, as U+2665, or bare. After it may come a colon or an array.
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:(['\"])(?<quoted>\\X)\\1|[Uu]\\+(?<code>\\p{XDigit}{4,5})|(?<bare>\\X))"
              + " *+(?<rest>$|[:=].*|[{\\[(][^=]*)");
  private static final Pattern C_COMMENT = Pattern.compile("/\\*.*?\\*/|//.*");
  private static final Pattern HASH_COMMENT = Pattern.compile("(?:^| )#++ .*[^ #X*1█._0-].*");

  // By itself, a row such as ##### would be taken for the start of its own comment.
  private static final Pattern ROW_WITH_COMMENT =
      Pattern.compile("( *[#X*1█._0 -]{4}[#X*1█._0-]) ++# .*[^ #X*1█._0-].*");

  private record Entry(int line, GlyphRows rows) {}

  private final Path file;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private @Nullable GlyphRows open;
  private boolean inComment;

  private GlyphFile(Path file) {
    this.file = file;
  }

  /** Reads and checks the file that an option names. The glyphs are by their characters. */
  public static Map<String, Glyph> read(Setting option, Rom rom) throws IOException {
    Path file;
    String text;
    try {
      file = option.input();
      text = TextFiles.small(file, "glyph file");
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(option.place() + e.getMessage(), e);
    }
    GlyphFile glyphs = new GlyphFile(file);
    List<String> lines = TextFiles.lines(text);
    for (int line = 1; line <= lines.size(); line++) {
      try {
        glyphs.add(lines.get(line - 1).stripTrailing(), line);
      } catch (IllegalArgumentException e) {
        throw glyphs.mistake(line, e);
      }
    }
    if (glyphs.entries.isEmpty()) {
      throw new IOException(file + " has no glyph. Give a character on a line, and then its rows.");
    }
    return glyphs.finish(rom);
  }

  private Map<String, Glyph> finish(Rom rom) throws IOException {
    Map<String, Glyph> glyphs = new LinkedHashMap<>();
    for (Map.Entry<String, Entry> entry : entries.entrySet()) {
      try {
        glyphs.put(entry.getKey(), entry.getValue().rows().toGlyph());
        requireOneCell(entry.getKey(), rom);
      } catch (IllegalArgumentException e) {
        throw mistake(entry.getValue().line(), e);
      }
    }
    return glyphs;
  }

  private static void requireOneCell(String character, Rom rom) {
    List<Cell> cells = Typesetter.of(rom).line(character, 3);
    if (cells.size() != 1 || cells.get(0).text().isBlank()) {
      throw new IllegalArgumentException(
          "\"" + character + "\" does not take one cell. Give a visible character that does.");
    }
  }

  private IOException mistake(int line, RuntimeException cause) {
    return new IOException(new Setting("", file, line).mistake(cause).getMessage(), cause);
  }

  private void add(String whole, int line) {
    if (whole.length() > LONGEST_LINE) {
      throw new IllegalArgumentException("It is too long for a glyph's character or its rows.");
    }
    String text = withoutComments(whole);
    if (text.isBlank() && !whole.isBlank()) {
      return;
    }
    Matcher heading = HEADING.matcher(text.strip());
    if (heading.matches() && (open == null || !open.claims(text.strip()))) {
      String rest = heading.group("rest").replaceFirst("^[:=]", "");
      GlyphRows rows = begin(character(heading), line);
      if (!rest.isBlank()) {
        rows.add(rest);
      }
    } else if (open != null) {
      open.add(text);
    } else if (!text.isBlank()) {
      throw new IllegalArgumentException(
          "\"%.40s\" is not one character. Above each glyph, put the one that it stands for."
              .formatted(text.strip()));
    }
  }

  private String withoutComments(String whole) {
    String text = C_COMMENT.matcher(inComment ? "/*" + whole : whole).replaceAll("");
    inComment = text.contains("/*");
    text = inComment ? text.substring(0, text.indexOf("/*")) : text;
    Matcher row = ROW_WITH_COMMENT.matcher(text);
    return row.matches()
        ? row.group(1)
        : HASH_COMMENT.matcher(text).replaceFirst("").stripTrailing();
  }

  private static String character(Matcher heading) {
    String code = heading.group("code");
    String typed = heading.group(heading.group("quoted") == null ? "bare" : "quoted");
    return code == null
        ? Normalizer.normalize(typed, Normalizer.Form.NFC)
        : Character.toString(Integer.parseInt(code, 16));
  }

  private GlyphRows begin(String character, int line) {
    GlyphRows rows = new GlyphRows();
    Entry earlier = entries.put(character, new Entry(line, rows));
    if (earlier != null) {
      throw new IllegalArgumentException(
          "%s has a glyph on line %d already. Keep one.".formatted(character, earlier.line()));
    }
    open = rows;
    return rows;
  }
}
