package dev.lcd4j.doctor;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * A bus as it would be with its data wires in another order. It never polls, because the busy flag
 * of a miswired module means nothing.
 *
 * @param order for each of the module's data lines, the bus's line that reaches it
 */
record Rewired(Bus bus, List<Integer> order) implements Bus {
  static final List<Integer> STRAIGHT = List.of(0, 1, 2, 3, 4, 5, 6, 7);

  private int outward(int value) {
    int moved = 0;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      moved |= (value >> bit & 1) << carrier(bit);
    }
    return moved;
  }

  private int inward(int value) {
    int moved = 0;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      moved |= (value >> carrier(bit) & 1) << bit;
    }
    return moved;
  }

  // On four lines, the low nibble travels on the same wires as the high one.
  private int carrier(int bit) {
    return bit >= 4 || signals().contains(Signal.D0) ? order.get(bit) : order.get(bit + 4) - 4;
  }

  @Override
  public void trustBusyFlag() {}

  @Override
  public void writeOnePulse(int instruction, Duration busy) {
    bus.writeOnePulse(outward(instruction), busy);
  }

  @Override
  public void write(Register register, int value, Duration busy) {
    bus.write(register, outward(value), busy);
  }

  @Override
  public int readData(Duration busy) {
    return inward(bus.readData(busy));
  }

  @Override
  public int readStatus() {
    return inward(bus.readStatus());
  }

  @Override
  public Set<Signal> signals() {
    return bus.signals();
  }

  @Override
  public boolean canRead() {
    return bus.canRead();
  }

  @Override
  public Clock clock() {
    return bus.clock();
  }

  @Override
  public void open(Timing timing, boolean backlightOn) {
    bus.open(timing, backlightOn);
  }

  @Override
  public void select(int controller) {
    bus.select(controller);
  }

  @Override
  public void restart() {
    bus.restart();
  }

  @Override
  public void awaitReady() {
    bus.awaitReady();
  }

  @Override
  public void setBacklight(boolean on) {
    bus.setBacklight(on);
  }

  @Override
  public void setReset(boolean held) {
    bus.setReset(held);
  }

  @Override
  public void flush() {
    bus.flush();
  }

  @Override
  public void close() {
    bus.close();
  }
}
