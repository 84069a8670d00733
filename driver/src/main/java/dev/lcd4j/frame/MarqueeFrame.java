package dev.lcd4j.frame;

import dev.lcd4j.font.Glyph;
import java.util.function.Supplier;

/** Passes everything on to another frame, and gives each marquee its step. */
record MarqueeFrame(Frame frame, int top, int left, Marquees.Pass pass)
    implements Frame, Supplier<Frame> {
  /** Returns the frame underneath, for the command's layers, which copy whole cells. */
  @Override
  public Frame get() {
    return frame;
  }

  @Override
  public void marquee(String text) {
    marquee(text, pass.step(new Marquees.Place(top, left), text, widthOf(text), columns()));
  }

  @Override
  public void marquee(String text, long step) {
    pass.note(widthOf(text) > columns());
    frame.marquee(text, step);
  }

  @Override
  public Frame at(int row, int column) {
    return new MarqueeFrame(frame.at(row, column), top + row, left + column, pass);
  }

  @Override
  public Frame row(int row) {
    return at(row, 0).height(1);
  }

  @Override
  public Frame width(int columns) {
    return new MarqueeFrame(frame.width(columns), top, left, pass);
  }

  @Override
  public Frame height(int rows) {
    return new MarqueeFrame(frame.height(rows), top, left, pass);
  }

  @Override
  public int rows() {
    return frame.rows();
  }

  @Override
  public int columns() {
    return frame.columns();
  }

  @Override
  public int widthOf(String text) {
    return frame.widthOf(text);
  }

  @Override
  public void clear() {
    frame.clear();
  }

  @Override
  public void text(String text) {
    frame.text(text);
  }

  @Override
  public void textCentered(String text) {
    frame.textCentered(text);
  }

  @Override
  public void textRight(String text) {
    frame.textRight(text);
  }

  @Override
  public void textWrapped(String text) {
    frame.textWrapped(text);
  }

  @Override
  public void bigDigits(String text) {
    frame.bigDigits(text);
  }

  @Override
  public void glyph(Glyph glyph) {
    frame.glyph(glyph);
  }

  @Override
  public void bar(double fraction) {
    frame.bar(fraction);
  }

  @Override
  public void sparkline(double... fractions) {
    frame.sparkline(fractions);
  }
}
