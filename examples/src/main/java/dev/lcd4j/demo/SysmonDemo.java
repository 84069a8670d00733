package dev.lcd4j.demo;

import dev.lcd4j.frame.Frame;
import java.util.List;
import java.util.function.Consumer;

/** CPU, memory, temperature and address. A small screen shows them in turn. */
public final class SysmonDemo implements Demo {
  private final Machine machine = new Machine();
  private Machine.Reading reading = machine.read();

  @Override
  public void draw(Frame frame, long tick) {
    if (tick % TICKS_PER_SECOND == 1) {
      reading = machine.read();
    }
    List<Consumer<Frame>> lines =
        List.of(
            row -> gauge(row, "CPU", reading.cpu()),
            row -> gauge(row, "Mem", reading.memory()),
            row -> row.text((row.columns() > 8 ? "Temp " : "") + reading.temperature()),
            row -> row.marquee(reading.address(), tick));
    long first = tick / (3 * TICKS_PER_SECOND) * frame.rows();
    for (int row = 0; row < frame.rows(); row++) {
      lines.get((int) ((first + row) % lines.size())).accept(frame.row(row));
    }
  }

  private static void gauge(Frame row, String label, double fraction) {
    row.text("%s%4d%%".formatted(label, Math.round(fraction * 100)));
    if (row.columns() > 9) {
      row.at(0, 9).bar(fraction);
    }
  }
}
