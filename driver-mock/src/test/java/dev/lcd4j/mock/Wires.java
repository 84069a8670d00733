package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import java.util.List;

/** Drives a module's pins by hand, with the datasheets' times unless a test says otherwise. */
final class Wires {
  final SimulatedModule module;
  long now = 100_000_000;
  boolean fourBit;

  Wires(Model model, int kilohertz) {
    module = new SimulatedModule(model, kilohertz);
  }

  Wires set(Signal signal, int level) {
    module.drive(now, signal, Level.of(level != 0));
    return this;
  }

  Wires after(long nanos) {
    now += nanos;
    return this;
  }

  Wires data(int value) {
    for (int bit = 0; bit < 8; bit++) {
      set(Signal.DATA.get(bit), value >> bit & 1);
    }
    return this;
  }

  Wires release() {
    Signal.DATA.forEach(line -> module.drive(now, line, Level.FLOATING));
    return this;
  }

  /** Ends at the falling edge. */
  Wires pulse(int rs, int value) {
    after(1000).set(Signal.RW, 0).set(Signal.RS, rs).data(value);
    return after(1000).set(Signal.E, 1).after(1000).set(Signal.E, 0);
  }

  Wires write(int rs, int value) {
    return fourBit ? pulse(rs, value).pulse(rs, value << 4) : pulse(rs, value);
  }

  Wires send(int... instructions) {
    for (int instruction : instructions) {
      write(0, instruction).after(20_000_000);
    }
    return this;
  }

  Wires type(String text) {
    text.chars().forEach(code -> write(1, code).after(1_000_000));
    return this;
  }

  /** Reads one pulse. E rises 2 µs from now, and falls 1 µs later. */
  int read(int rs) {
    after(1000).release().set(Signal.RS, rs).set(Signal.RW, 1);
    after(1000).set(Signal.E, 1).after(1000);
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      value |= (module.sample(now, Signal.DATA.get(bit)) == Level.HIGH ? 1 : 0) << bit;
    }
    set(Signal.E, 0);
    return value;
  }

  String row(int row) {
    return module.screen().rows().get(row).stripTrailing();
  }

  /** Returns each fault as "KIND measured/required", in nanoseconds. */
  List<String> faults() {
    return module.faults().stream()
        .map(f -> f.kind() + " " + f.measured().toNanos() + "/" + f.required().toNanos())
        .toList();
  }
}
