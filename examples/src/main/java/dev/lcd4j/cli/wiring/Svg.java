package dev.lcd4j.cli.wiring;

/** Collects SVG shapes; later ones cover earlier ones. */
final class Svg {
  static final String INK = "#1b1f24";
  static final String PAPER = "#ffffff";

  /** How a text is set. */
  enum Style {
    LEFT(""),
    CENTRE(" text-anchor=\"middle\""),
    RIGHT(" text-anchor=\"end\""),
    SMALL(" font-size=\"11\""),
    BOLD(" font-weight=\"bold\""),
    HEADING(" text-anchor=\"middle\" font-weight=\"bold\""),
    REVERSED(" text-anchor=\"middle\" font-weight=\"bold\" fill=\"" + PAPER + "\""),
    TITLE(" font-size=\"18\" font-weight=\"bold\"");

    private final String attributes;

    Style(String attributes) {
      this.attributes = attributes;
    }
  }

  private final StringBuilder body = new StringBuilder();

  void box(int left, int top, int right, int bottom, String fill) {
    add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"4\" fill=\"%s\" stroke=\"%s\"/>",
        left, top, right - left, bottom - top, fill, INK);
  }

  void circle(int x, int y, int radius, String fill) {
    add(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"%s\"/>",
        x, y, radius, fill, INK);
  }

  void wire(int left, int right, int y, String colour) {
    add(
        "<line class=\"wire\" x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke=\"%s\""
            + " stroke-width=\"2.5\"/>",
        left, y, right, y, colour);
  }

  /** Draws a line that goes down and then to the right. */
  void branch(int x, int y, int down, int right) {
    add("<path d=\"M%s %sv%sh%s\" fill=\"none\" stroke=\"%s\"/>", x, y, down, right, INK);
  }

  /** Sets a line of text with its middle at the height {@code y}. */
  void text(int x, int y, Style style, String text) {
    if (!text.isEmpty()) {
      add("<text x=\"%s\" y=\"%s\"%s>%s</text>", x, y + 5, style.attributes, escape(text));
    }
  }

  /** Returns the document. It has its own background, so it reads the same on a dark page. */
  String document(String title, int width, int height) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        role="img" font-family="DejaVu Sans, Verdana, sans-serif" font-size="13" fill="%3$s">
        <title>%4$s</title>
        <rect width="%1$s" height="%2$s" rx="8" fill="%5$s"/>
        %6$s</svg>
        """
        .formatted(width, height, INK, escape(title), PAPER, body);
  }

  // Numbers go in as %s, which no locale changes.
  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  private void add(String format, Object... values) {
    body.append(format.formatted(values)).append('\n');
  }

  private static String escape(String text) {
    return text.replaceAll(
            "[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ") // XML has no way to say these.
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
