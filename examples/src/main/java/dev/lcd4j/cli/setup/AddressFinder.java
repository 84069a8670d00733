package dev.lcd4j.cli.setup;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.host.linux.I2cScan;
import dev.lcd4j.internal.host.linux.I2cScan.Occupant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists what answers on I²C, and asks which is the display. It writes to none of them. */
record AddressFinder(Machine machine, Draft draft, Dialogue dialogue) {
  static String text(I2cAddress place) {
    return "%d:0x%02x".formatted(place.bus(), place.address());
  }

  /** Returns the display's address, or nothing if it is on GPIO pins. */
  Optional<I2cAddress> find() {
    boolean mayBeOnPins = !draft.hasOwnI2c() && !draft.has(Option.LAYOUT);
    int bus = chooseBus();
    while (true) {
      List<Occupant> candidates = list(bus);
      List<String> choices = new ArrayList<>();
      candidates.forEach(
          chip -> choices.add("At 0x%02X on the I²C bus.".formatted(chip.address())));
      choices.add("It is on I²C, but not listed. Look again.");
      if (mayBeOnPins) {
        choices.add("It has no I²C board, and is wired straight to GPIO pins.");
      }
      int choice = dialogue.choose("Where is the display?", choices);
      if (choice < candidates.size()) {
        return Optional.of(new I2cAddress(bus, candidates.get(choice).address()));
      } else if (choice > candidates.size()) {
        return Optional.empty();
      }
      dialogue.say(
          "Check the four wires: GND, VCC, SDA (header pin 3 on a Pi) and SCL (pin 5). Move wires"
              + " only with the power off. For another bus, run \"lcd setup --i2c BUS:ADDRESS\".");
    }
  }

  private int chooseBus() {
    List<Integer> buses = machine.buses();
    if (buses.size() == 1) {
      return buses.get(0);
    }
    List<String> names = buses.stream().map(bus -> "/dev/i2c-" + bus).toList();
    dialogue.say("It has these I²C buses: " + String.join(", ", names) + ".");
    return buses.get(
        dialogue.choose("Which one is the display on? For GPIO pins, take any.", names));
  }

  /** Says what is on a bus, and returns those that could be the display. */
  private List<Occupant> list(int bus) {
    List<Occupant> all;
    try {
      all = machine.scan(bus);
    } catch (LcdException e) {
      dialogue.say("I²C cannot be used. " + e.getMessage());
      return List.of();
    }
    List<Occupant> candidates =
        all.stream().filter(chip -> chip.free() && I2cScan.suitsADisplay(chip.address())).toList();
    if (all.isEmpty()) {
      dialogue.say("Nothing answers on I²C bus " + bus + ".");
    } else {
      dialogue.say("This is on I²C bus " + bus + ":");
      all.forEach(chip -> dialogue.say(chip.description()));
    }
    if (!candidates.isEmpty()) {
      dialogue.say(
          "Setup writes only to the address that you choose. If you are not sure, unplug the"
              + " display with the power off, and see which address is gone.");
    }
    return candidates;
  }
}
