package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.internal.circuit.ModulePins;
import java.util.List;
import java.util.function.Consumer;

/** Drives a module's pins by hand, with the datasheets' times unless a test says otherwise. */
public final class Wires {
  public final SimulatedModule module;
  public long now = 100_000_000;
  public boolean fourBit;

  public Wires(Model model, int kilohertz) {
    module = new SimulatedModule(model, kilohertz);
  }

  public Wires set(Signal signal, int level) {
    module.drive(now, signal, level == 0 ? Level.LOW : Level.HIGH);
    return this;
  }

  public Wires after(long nanos) {
    now += nanos;
    return this;
  }

  public Wires data(int value) {
    for (int bit = 0; bit < 8; bit++) {
      set(Signal.DATA.get(bit), value >> bit & 1);
    }
    return this;
  }

  public Wires release() {
    Signal.DATA.forEach(line -> module.drive(now, line, Level.FLOATING));
    return this;
  }

  /** Ends at the falling edge. */
  public Wires pulse(int rs, int value) {
    after(1000).set(Signal.RW, 0).set(Signal.RS, rs).data(value);
    return after(1000).set(Signal.E, 1).after(1000).set(Signal.E, 0);
  }

  public Wires write(int rs, int value) {
    return fourBit ? pulse(rs, value).pulse(rs, value << 4) : pulse(rs, value);
  }

  public Wires send(int... instructions) {
    for (int instruction : instructions) {
      write(0, instruction).after(20_000_000);
    }
    return this;
  }

  public Wires type(String text) {
    text.chars().forEach(code -> write(1, code).after(1_000_000));
    return this;
  }

  /** Reads one pulse. E rises 2 µs from now, and falls 1 µs later. */
  public int read(int rs) {
    after(1000).release().set(Signal.RS, rs).set(Signal.RW, 1);
    after(1000).set(Signal.E, 1).after(1000);
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      value |= (module.sample(now, Signal.DATA.get(bit)) == Level.HIGH ? 1 : 0) << bit;
    }
    set(Signal.E, 0);
    return value;
  }

  public void onTransfer(Consumer<Transfer> listener) {
    module.journal.onTransfer(listener);
  }

  public ModulePins pins() {
    return module.pins;
  }

  public void powerOff() {
    module.pins.powerOff(now);
  }

  public void powerOn() {
    module.pins.powerOn(now);
  }

  public String row(int row) {
    return module.screen().rows().get(row).stripTrailing();
  }

  /** Returns each fault as "KIND measured/required", in nanoseconds. */
  public List<String> faults() {
    return module.faults().stream()
        .map(f -> f.kind() + " " + f.measured().toNanos() + "/" + f.required().toNanos())
        .toList();
  }
}
