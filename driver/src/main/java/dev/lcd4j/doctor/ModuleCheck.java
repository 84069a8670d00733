package dev.lcd4j.doctor;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Controller;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.chip.Chip;
import dev.lcd4j.internal.chip.Chips;
import dev.lcd4j.internal.chip.Modes;
import dev.lcd4j.internal.chip.ModuleSpec;
import dev.lcd4j.internal.screen.CheckedChip;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests one controller over a bus that can read. */
final class ModuleCheck {
  // Nothing here polls, so every wait allows for the slowest clone.
  private static final int KILOHERTZ = 50;
  private static final int COUNTED_WRITES = 40;
  private static final int TIMINGS = 5;
  private static final int[] UNLIKE_ADDRESSES = {0x25, 0x4A};
  private static final Duration LONGEST_CLEAR = Duration.ofMillis(50);
  private static final Duration TIME_TO_SEARCH = Duration.ofSeconds(3);

  private final Model model;
  private final Bus bus;
  private final int index;
  private final Map<Signal, Integer> pins;
  private final List<Signal> lines;

  private ModuleCheck(Model model, Bus bus, int index, Map<Signal, Integer> pins) {
    this.model = model;
    this.bus = bus;
    this.index = index;
    this.pins = pins;
    lines = Signal.DATA.stream().filter(bus.signals()::contains).toList();
  }

  static List<Finding> run(Model model, Bus bus, Map<Signal, Integer> pins) {
    List<Finding> findings = new ArrayList<>();
    int controllers = model.addressMap().controllers();
    for (int index = 0; index < controllers; index++) {
      String half = controllers == 1 ? "" : index == 0 ? "Upper half: " : "Lower half: ";
      List<Finding> found = new ModuleCheck(model, bus, index, pins).run();
      found.forEach(finding -> findings.add(new Finding(finding.kind(), half + finding.text())));
      if (found.get(0).kind() == Finding.Kind.FAULT) {
        break; // The halves share their data lines.
      }
    }
    return findings;
  }

  private List<Finding> run() {
    CheckedChip chip = chip(Rewired.STRAIGHT);
    chip.start(Modes.USUAL);
    if (!counts(chip) || !echoes(chip)) {
      return diagnose();
    }
    return List.of(
        Finding.pass("The module answers, and its data lines are in order."),
        testDdram(chip),
        testCgram(chip),
        measureOscillator(chip));
  }

  private CheckedChip chip(List<Integer> order) {
    Bus rewired = new Rewired(bus, order);
    ModuleSpec module = new ModuleSpec(model.addressMap(), model.rom(), model.supply());
    Chip chip = Chips.of(model.controller(), module, rewired, KILOHERTZ);
    return new CheckedChip(chip, rewired, index, model.features().glyphSlots());
  }

  /** Data comes back right through crossed wires, but an address that the chip counts does not. */
  private static boolean counts(CheckedChip chip) {
    try {
      chip.probe();
      int expected = Chip.UNKNOWN;
      for (int address : chip.unchecked().addresses().limit(COUNTED_WRITES).toArray()) {
        if (address != expected) {
          chip.setAddress(address);
        }
        chip.write(' ');
        chip.verify();
        expected = chip.unchecked().next(address);
      }
      return true;
    } catch (LcdException e) {
      return false;
    }
  }

  /** Addresses never use D7, so it takes data to show that every line works. */
  private static boolean echoes(CheckedChip chip) {
    chip.setAddress(0);
    chip.write(0x00);
    chip.write(0xFF);
    chip.setAddress(0);
    return chip.read() == 0x00 && chip.read() == 0xFF;
  }

  private List<Finding> diagnose() {
    long giveUp = bus.clock().now() + TIME_TO_SEARCH.toNanos();
    // First, before wrong guesses at the order have sent the chip arbitrary instructions.
    DataLineCheck echo = new DataLineCheck(bus);
    if (echo.statusReadsRam()) {
      return badRs("is stuck high, or open: the module takes instructions for text");
    } else if (dataReadsStatus()) {
      return badRs("is stuck low: the module takes text for instructions");
    }
    List<Signal> dead =
        echo.tookTheFills()
            ? lines.stream().filter(line -> echo.fault(line).isPresent()).toList()
            : lines;
    if (dead.size() == 1) {
      return deadLines(echo, dead);
    }
    // Several lines also fall silent if a garbled start has put the chip into another mode.
    for (List<Integer> order : LineOrders.toTry(lines.size() == Byte.SIZE)) {
      if (bus.clock().now() > giveUp) {
        break;
      }
      CheckedChip chip = chip(order);
      chip.resynchronise(Modes.USUAL);
      if (counts(chip) && echoes(chip)) {
        return List.of(order.equals(Rewired.STRAIGHT) ? unreliable() : crossed(order));
      }
    }
    if (dead.isEmpty() || dead.size() == lines.size()) {
      return List.of(dead.isEmpty() ? misunderstood() : noAnswer());
    }
    return deadLines(echo, dead);
  }

  /** Returns whether asking for data reads the address counter, as it does while RS is low. */
  private boolean dataReadsStatus() {
    CheckedChip chip = chip(Rewired.STRAIGHT);
    chip.resynchronise(Modes.USUAL);
    Chip unchecked = chip.unchecked();
    for (int address : UNLIKE_ADDRESSES) {
      unchecked.setAddress(address, Chip.UNKNOWN);
      unchecked.instructions().writeData(0); // So that the RAM cannot hold its own address.
      unchecked.setAddress(address, Chip.UNKNOWN);
      if (unchecked.instructions().readData() != address) {
        return false;
      }
    }
    return true;
  }

  private List<Finding> badRs(String trouble) {
    return List.of(Finding.fault(name(Signal.RS) + " " + trouble + ". Check that wire."));
  }

  private List<Finding> deadLines(DataLineCheck echo, List<Signal> dead) {
    // A bad upper line can put the chip into 4-bit mode, in which D0 to D3 cannot be judged.
    boolean fourBitMode = dead.size() > 4 && dead.containsAll(Signal.DATA.subList(0, 4));
    String cure =
        dead.size() == 1 ? ". Check that wire." : ". Check that wire, and for a short circuit.";
    return dead.subList(fourBitMode ? 4 : 0, dead.size()).stream()
        .map(line -> name(line) + " " + echo.fault(line).orElseThrow() + cure)
        .map(Finding::fault)
        .toList();
  }

  private String name(Signal signal) {
    return signal.label() + (pins.containsKey(signal) ? " (GPIO " + pins.get(signal) + ")" : "");
  }

  private Finding crossed(List<Integer> order) {
    StringJoiner wrong = new StringJoiner(", ");
    StringJoiner option = new StringJoiner(",");
    for (Signal line : lines) {
      Signal carrier = Signal.DATA.get(order.get(Signal.DATA.indexOf(line)));
      option.add(pins.containsKey(carrier) ? String.valueOf(pins.get(carrier)) : carrier.label());
      if (carrier != line) {
        wrong.add(name(carrier) + " reaches " + line.label());
      }
    }
    return Finding.fault(
        "Data lines are crossed: %s.\nMove the wires, or use --data %s".formatted(wrong, option));
  }

  private Finding noAnswer() {
    String wires =
        Stream.of(index == 0 ? Signal.E : Signal.E2, Signal.RS, Signal.RW, Signal.RESET)
            .filter(bus.signals()::contains)
            .map(this::name)
            .collect(Collectors.joining(", "));
    return Finding.fault(
        "The module does not answer. Check its power, " + wires + " and the level shifter.");
  }

  private static Finding unreliable() {
    return Finding.fault(
        "The module answers only some of the time. Look for a loose wire, a long cable, noise, or"
            + " logic levels that are too low for its controller.");
  }

  private static Finding misunderstood() {
    return Finding.fault(
        "Every data line carries data, but the module does not follow instructions."
            + " Check the model, and the data lines for a short circuit or a mixed-up order.");
  }

  private static Finding testDdram(CheckedChip chip) {
    int[] addresses = chip.unchecked().addresses().toArray();
    IntConsumer seek =
        i -> {
          if (i == 0 || chip.unchecked().next(addresses[i - 1]) != addresses[i]) {
            chip.setAddress(addresses[i]);
          }
        };
    return testRam("DDRAM", chip, addresses, 0xFF, seek);
  }

  private static Finding testCgram(CheckedChip chip) {
    int[] addresses = IntStream.range(0, chip.glyphSlots() * Glyph.HEIGHT).toArray();
    IntConsumer seek =
        i -> {
          if (i == 0) {
            chip.setGlyphAddress(0);
          }
        };
    return testRam("CGRAM", chip, addresses, 0x1F, seek);
  }

  /** Writes a different value to each address and reads all back; then does so inverted. */
  private static Finding testRam(
      String name, CheckedChip chip, int[] addresses, int mask, IntConsumer seek) {
    for (int invert : new int[] {0x00, 0xFF}) {
      IntUnaryOperator pattern = i -> ((i * 37 + (i >> 5)) ^ invert) & mask;
      for (int i = 0; i < addresses.length; i++) {
        seek.accept(i);
        chip.write(pattern.applyAsInt(i));
      }
      for (int i = 0; i < addresses.length; i++) {
        seek.accept(i);
        int found = chip.read() & mask;
        if (found != pattern.applyAsInt(i)) {
          return Finding.fault(
              "%s address %02X reads %02X after %02X was written. Check the cable, or replace the module."
                  .formatted(name, addresses[i], found, pattern.applyAsInt(i)));
        }
      }
    }
    return Finding.pass("All %d bytes of %s hold data.".formatted(addresses.length, name));
  }

  /** Times Clear. The shortest of several runs is the one that the host disturbed least. */
  private Finding measureOscillator(CheckedChip chip) {
    Controller controller = chip.unchecked().instructions();
    long shortest = Long.MAX_VALUE;
    boolean seenBusy = false;
    for (int run = 0; run < TIMINGS; run++) {
      controller.clear();
      long start = bus.clock().now();
      bus.clock().waitFor(model.timing().pollDelay());
      while (bus.clock().now() - start < LONGEST_CLEAR.toNanos() && controller.isBusy()) {
        seenBusy = true;
      }
      shortest = Math.min(shortest, bus.clock().now() - start);
    }
    if (!seenBusy || shortest >= LONGEST_CLEAR.toNanos()) {
      return Finding.note("The oscillator could not be measured: no Clear was seen to end.");
    }
    long kilohertz = Math.round(chip.unchecked().clearCycles() * 1e6 / shortest);
    String measured = "The oscillator runs at about " + kilohertz + " kHz.";
    return kilohertz >= model.controller().slowestKilohertz()
        ? Finding.pass(measured)
        : Finding.note(
            measured + " Without the busy flag, use --oscillator " + kilohertz * 9 / 10 + ".");
  }
}
