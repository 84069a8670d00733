package dev.lcd4j.mock.circuit;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.Signal;
import java.time.Duration;
import java.util.Map;

/** A PCF8574 on a cable. All its pins change at once, and its highs are only weak pull-ups. */
public final class SimulatedBackpack implements I2cPort {
  private static final int CLOCKS_PER_BYTE = 9;
  private static final int POWER_UP_STATE = 0xFF;

  private final Cable cable;
  private final BackpackLayout layout;
  private final Duration byteTime;
  private int port;
  private int levels;
  private long writes;
  private long bytes;

  public SimulatedBackpack(Cable cable, BackpackLayout layout, int kilohertz) {
    this.cable = cable;
    this.layout = layout;
    byteTime = Duration.ofNanos(CLOCKS_PER_BYTE * 1_000_000L / kilohertz);
  }

  public long writes() {
    return writes;
  }

  public long bytes() {
    return bytes;
  }

  /** Raises every pin. The module must be without power meanwhile, as it is on a real board. */
  public void powerUp() {
    port = POWER_UP_STATE;
    levels = levelsOf(port);
    Signals.inSafeOrder(
        ~levels & wired(), levels, (signal, high) -> cable.force(signal, level(signal, high)));
  }

  @Override
  public void write(byte[] values, int length) {
    cable.checkAlive();
    writes++;
    cable.clock.waitFor(byteTime); // The address.
    for (int i = 0; i < length; i++) {
      cable.checkAlive();
      cable.clock.waitFor(byteTime);
      bytes++;
      port = values[i] & 0xFF;
      int before = levels;
      levels = levelsOf(port);
      Signals.inSafeOrder(
          before, levels, (signal, high) -> cable.drive(signal, level(signal, high)));
    }
  }

  @Override
  public int read() {
    cable.checkAlive();
    cable.clock.waitFor(byteTime.multipliedBy(2));
    int found = port;
    for (Signal line : Signal.DATA.subList(4, 8)) {
      if (cable.sample(line) == Drive.LOW) {
        found &= ~(1 << requireNonNull(layout.bits().get(line)));
      }
    }
    return found;
  }

  private int wired() {
    return layout.bits().keySet().stream().mapToInt(Signals::bit).sum();
  }

  private int levelsOf(int value) {
    int result = 0;
    for (Map.Entry<Signal, Integer> wire : layout.bits().entrySet()) {
      result |= (value >> wire.getValue() & 1) * Signals.bit(wire.getKey());
    }
    return result;
  }

  private Drive level(Signal signal, boolean high) {
    if (signal == Signal.BACKLIGHT) {
      return Drive.of(layout.backlightPolarity().level(high));
    }
    return high && Signal.DATA.contains(signal) ? Drive.FLOATING : Drive.of(high);
  }
}
