package dev.lcd4j.cli.wiring;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Valid options of every kind, from a seed. */
final class RandomCircuits {
  static final List<Model> WITH_PINS =
      Model.all().stream().filter(model -> !model.features().links().contains(Link.I2C)).toList();

  private RandomCircuits() {}

  static Model model(Random random) {
    Model model = WITH_PINS.get(random.nextInt(WITH_PINS.size()));
    if (random.nextInt(4) == 0) {
      model = model.withSupply(Supply.values()[random.nextInt(2)]);
    }
    return random.nextInt(5) == 0 ? model.withController(ControllerType.HD66717) : model;
  }

  static GpioWiring wiring(Model model, Random random) {
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, 28).boxed().toList());
    Collections.shuffle(shuffled, random);
    Iterator<Integer> pins = shuffled.iterator();
    boolean hd66717 = model.controller() == ControllerType.HD66717;
    int[] data =
        IntStream.generate(pins::next).limit(hd66717 || random.nextBoolean() ? 8 : 4).toArray();
    GpioWiring wiring = Wiring.gpio().rs(pins.next()).enable(pins.next()).data(data);
    if (model.addressMap().controllers() == 2) {
      wiring = wiring.enable2(pins.next());
    }
    if (hd66717 && random.nextBoolean()) {
      wiring = wiring.reset(pins.next());
    }
    if (model.light() != Light.NONE && random.nextBoolean()) {
      wiring = wiring.backlight(pins.next(), Polarity.values()[random.nextInt(2)]);
    }
    return switch (random.nextInt(3)) {
      case 0 -> wiring;
      case 1 -> wiring.rw(pins.next());
      default -> wiring.rw(pins.next()).busyFlag();
    };
  }

  static Circuit circuit(Random random) {
    if (random.nextInt(10) == 0) {
      return Circuit.backpack(Model.LM4307, BackpackLayout.MJKDZ, random.nextInt(4), 0x3F);
    }
    Model model = model(random);
    GpioWiring wiring = wiring(model, random);
    return model.supply() == Supply.FIVE_VOLTS && random.nextInt(3) == 0
        ? Circuit.buffered(model, wiring)
        : Circuit.gpio(model, wiring);
  }
}
