package dev.lcd4j.mock.internal.circuit;

import static dev.lcd4j.bus.Signal.BACKLIGHT;
import static dev.lcd4j.bus.Signal.D4;
import static dev.lcd4j.bus.Signal.D5;
import static dev.lcd4j.bus.Signal.D6;
import static dev.lcd4j.bus.Signal.D7;
import static dev.lcd4j.bus.Signal.E;
import static dev.lcd4j.bus.Signal.RS;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.backlight.BacklightChipModel;
import dev.lcd4j.mock.internal.chips.i2c.I2cChip;
import dev.lcd4j.mock.internal.chips.i2c.Mcp230xxModel;
import dev.lcd4j.mock.internal.chips.i2c.Pcf8574Model;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * All that lies around a module: the host's pins, the I²C bus with the chips that are fitted to it,
 * and the power, which is off at first.
 */
public final class Breadboard {
  // Long enough for anything that another program began to have ended.
  private static final Duration BETWEEN_PROGRAMS = Duration.ofSeconds(1);

  public final Cable cable;
  public final PowerSupply power;
  public final SimulatedGpio gpio;
  public final SimulatedI2c i2c;

  private final Observer observer;
  private final List<I2cChip> chips = new ArrayList<>();
  private @Nullable I2cPort port;
  private @Nullable SimulatedPlate plate;
  private boolean ownI2c;

  public Breadboard(Object lock, Cable cable, Observer observer, Polarity backlightPin) {
    this.cable = cable;
    this.observer = observer;
    power = new PowerSupply(cable, chips);
    gpio = new SimulatedGpio(cable, power, backlightPin);
    i2c = new SimulatedI2c(lock, cable, power, chips);
  }

  /** Adafruit's boards are written out here again, so that a mistake in a layout cannot pass. */
  public I2cPort fitBackpack(BackpackLayout layout) {
    SimulatedBackpack backpack =
        switch (layout.expander()) {
          case PCF8574 ->
              new SimulatedBackpack(
                  cable, new Pcf8574Model(), 0x27, layout.bits(), layout.backlightPolarity());
          case MCP23008 ->
              new SimulatedBackpack(
                  cable,
                  new Mcp230xxModel(1),
                  0x20,
                  Map.of(RS, 1, E, 2, D4, 3, D5, 4, D6, 5, D7, 6, BACKLIGHT, 7),
                  Polarity.ACTIVE_HIGH);
          case MCP23017 -> {
            plate = new SimulatedPlate(cable, observer);
            cable.module.lightBy(plate);
            yield plate;
          }
        };
    chips.add(backpack);
    port = i2c.port(backpack.address());
    return port;
  }

  /** Connects a controller that has I²C of its own, and its backlight's chip if it has one. */
  public I2cPort fitOwnI2c(Light light) {
    ownI2c = true;
    chips.add(new ControlBytes(cable, i2c, observer));
    BacklightChipModel.of(light, observer)
        .ifPresent(
            chip -> {
              chips.add(chip);
              cable.module.lightBy(chip);
            });
    port = i2c.port(ControlBytes.ADDRESS);
    return port;
  }

  public boolean hasOwnI2c() {
    return ownI2c;
  }

  public I2cPort i2cPort() {
    if (port == null) {
      throw new UnsupportedOperationException("This mock is on GPIO pins, and has no I²C bus.");
    }
    return port;
  }

  public void setButton(Button button, boolean down) {
    if (plate == null) {
      throw new UnsupportedOperationException(
          "This mock has no buttons. Build it with backpack(BackpackLayout.ADAFRUIT_PLATE).");
    }
    plate.setButton(button, down);
  }

  /** Leaves every chip as some other program might have. */
  public void scramble(long seed) {
    // Neighbouring seeds would give a Random much the same first numbers.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    cable.clock.waitFor(BETWEEN_PROGRAMS);
    power.catchUp();
    if (cable.module.isPowered()) {
      observer.ignoring(
          () -> {
            chips.forEach(chip -> chip.scramble(random));
            cable.module.scramble(cable.clock.now(), random);
          });
    }
    cable.clock.waitFor(BETWEEN_PROGRAMS);
  }
}
