package dev.lcd4j.cli.wiring;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.wiring.I2cWires.Terminals;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.internal.host.linux.PwmChannel;
import dev.lcd4j.internal.keys.PinClashes;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every wire and part between a Pi and a module, for {@link PinTable} and {@link Diagram}. */
public final class Circuit {
  private static final double PI_VOLTS = 3.3;

  final String title;

  /** What the wires end at. */
  final String target;

  /** Empty where nothing can drive 5 V towards the Pi. */
  final String danger;

  final List<Wire> wires;
  final List<String> notes;

  private final GpioWiring wiring;
  private final Map<Integer, String> enabled;

  private Circuit(
      String title,
      String target,
      String danger,
      List<Wire> wires,
      List<String> notes,
      GpioWiring wiring) {
    this.title = title;
    this.target = target;
    this.danger = danger;
    this.wires = List.copyOf(wires);
    this.notes = List.copyOf(notes);
    this.wiring = wiring;
    enabled = Map.of();
  }

  private Circuit(Circuit original, Map<Integer, String> enabled) {
    title = original.title;
    target = original.target;
    danger = original.danger;
    wires = original.wires;
    notes = original.notes;
    wiring = original.wiring;
    this.enabled = enabled;
  }

  /** Returns the circuit of a module on GPIO pins. The wiring must fit the model. */
  public static Circuit gpio(Model model, GpioWiring wiring) {
    boolean needsBuffers =
        model.supply() == Supply.FIVE_VOLTS && model.features().inputHighVolts() > PI_VOLTS;
    return gpio(model, wiring, needsBuffers);
  }

  /**
   * As {@link #gpio}, with buffers that raise the Pi's 3.3 V to 5 V, even if the model needs none.
   */
  public static Circuit buffered(Model model, GpioWiring wiring) {
    if (model.supply() != Supply.FIVE_VOLTS) {
      throw new IllegalArgumentException(
          "The buffers give 5 V, and this module runs on 3.3 V. Leave out --buffered, or "
              + "add --supply 5.");
    }
    return gpio(model, wiring, true);
  }

  private static Circuit gpio(Model model, GpioWiring wiring, boolean buffered) {
    return new Circuit(
        "%s: %s, %s%s"
            .formatted(
                model.description(),
                wiring.pins().containsKey(Signal.D0) ? "8-bit" : "4-bit",
                wiring.usesBusyFlag() ? "with the busy flag" : "write-only",
                buffered ? ", buffered" : ""),
        "Module",
        Notes.gpioDanger(model, wiring, buffered),
        GpioWires.of(model, wiring, buffered),
        Notes.gpio(model, wiring, buffered),
        wiring);
  }

  /** Returns the circuit of a module behind a backpack, or on the plate. */
  public static Circuit backpack(Model model, BackpackLayout layout, int bus, int address) {
    boolean plate = layout.expander() == Expander.MCP23017;
    if (plate && model.supply() != Supply.FIVE_VOLTS) {
      throw new IllegalArgumentException("The plate runs its module on 5 V. Give --supply 5.");
    }
    return new Circuit(
        "%s: %s %s".formatted(model.description(), plate ? "plate" : "backpack", at(bus, address)),
        plate ? "Plate" : "Backpack",
        Notes.i2cDanger(model.supply()),
        I2cWires.of(bus, model.supply(), plate ? Terminals.SOCKET : Terminals.MARKED),
        Notes.backpack(model, layout, bus),
        Wiring.gpio());
  }

  /** Returns the circuit of a module whose controller has I²C of its own. */
  public static Circuit ownI2c(Model model, int bus, int address) {
    return new Circuit(
        model.description() + ": " + at(bus, address),
        "Module",
        Notes.i2cDanger(model.supply()),
        I2cWires.of(bus, model.supply(), Terminals.MARKED),
        Notes.ownI2c(model, bus),
        Wiring.gpio());
  }

  private static String at(int bus, int address) {
    return "at 0x%02X on I²C bus %d".formatted(address, bus);
  }

  /**
   * Returns the write-only wiring that the guide gives a model. It avoids I²C, SPI and the UART.
   */
  public static GpioWiring suggestedWiring(Model model) {
    GpioWiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    if (!model.features().links().contains(Link.FOUR_BIT)) {
      wiring = wiring.data(5, 6, 16, 26, 23, 17, 18, 22);
    }
    if (model.features().hasResetLine()) {
      wiring = wiring.reset(21);
    }
    return model.addressMap().controllers() == 2 ? wiring.enable2(20) : wiring;
  }

  /** Throws if the keys or the PWM are on a pin that this circuit has already. */
  public void requireFree(KeyPins keys, OptionalInt pwm) {
    Map<Integer, String> pins = new HashMap<>();
    for (Wire wire : wires) {
      PiPin from = wire.from();
      if (from != null && from.bcm() != PiPin.NONE) {
        pins.putIfAbsent(from.bcm(), wire.signal());
      }
    }
    PinClashes.check(pins, wiring.chip(), keys, pwm);
  }

  /** Returns a copy with push buttons or an encoder. */
  public Circuit withKeys(KeyPins keys) {
    if (keys.pins().isEmpty()) {
      return this;
    }
    List<String> more = new ArrayList<>();
    keys.chip()
        .filter(chip -> isOnHeader())
        .ifPresent(
            chip -> more.add("The keys are on lines of " + chip + ". See your board's pinout."));
    if (keys.chip().isEmpty() && isOnHeader()) {
      more.addAll(SharedPins.keyWarnings(keys));
    }
    boolean hasEncoder = keys.pins().containsValue(Key.CLOCKWISE);
    return with(
        hasEncoder ? KeyWires.ENCODER_DANGER : "",
        KeyWires.of(keys, keys.chip().or(wiring::chip)),
        more);
  }

  /** Returns a copy whose backlight is dimmed by PWM. The wiring must have no backlight pin. */
  public Circuit withPwm(Model model, int pin, Polarity polarity) {
    if (model.light() != Light.WIRED || target.equals("Plate")) {
      throw new IllegalArgumentException(
          "This display has no plain LED backlight to dim. Leave out --backlight-pwm.");
    } else if (wiring.pins().containsKey(Signal.BACKLIGHT)) {
      throw new IllegalArgumentException(
          "--backlight-pwm also switches the backlight. Leave out --backlight.");
    }
    List<String> overlay =
        List.of(
            "To turn PWM on, add the line %s to /boot/firmware/config.txt, and reboot."
                .formatted(PwmChannel.overlay(pin)));
    if (target.equals("Backpack")) {
      return with(
          "Never connect a GPIO pin straight to the backlight jumper, which carries 5 V.",
          BacklightWires.atJumper(model, PiPin.gpio(pin), polarity),
          overlay);
    }
    List<Wire> unlit = new ArrayList<>(wires);
    unlit.removeAll(BacklightWires.of(model, wiring));
    return new Circuit(title, target, danger, unlit, notes, wiring)
        .with("", BacklightWires.of(model, wiring.backlight(pin, polarity)), overlay);
  }

  private Circuit with(String warning, List<Wire> added, List<String> remarks) {
    List<Wire> allWires = new ArrayList<>(wires);
    allWires.addAll(added);
    List<String> allNotes = new ArrayList<>(notes);
    allNotes.addAll(allNotes.indexOf(Notes.NOT_BUILT), remarks);
    String start = danger.isEmpty() && !warning.isEmpty() ? Notes.DANGER.strip() : danger;
    return new Circuit(title, target, (start + " " + warning).strip(), allWires, allNotes, wiring);
  }

  /** Returns a copy that knows which of the header's pins this host's interfaces have. */
  public Circuit beside(Map<Integer, String> enabledInterfaces) {
    return new Circuit(this, enabledInterfaces);
  }

  /** Returns whether the pins are a Raspberry Pi's header, and not lines of a named chip. */
  boolean isOnHeader() {
    return wiring.chip().isEmpty();
  }

  /** Returns what to know before choosing the pins, or nothing. */
  String warning() {
    String shared = String.join(" ", SharedPins.warnings(wiring.pins(), enabled, pinsInUse()));
    if (isOnHeader()) {
      return shared.isEmpty() ? "" : "Warning: " + shared;
    }
    return "Warning: These are lines of the chip "
        + wiring.chip().orElseThrow()
        + ". Find them in your board's pinout, and check that they are 3.3 V pins. Using "
        + "a line that belongs to I²C, SPI, a serial port or I²S audio can stop that from"
        + " working until a reboot."
        + (shared.isEmpty()
            ? ""
            : " If the chip is a Pi's header, the following also applies. " + shared);
  }

  private Set<Integer> pinsInUse() {
    return wires.stream()
        .flatMap(wire -> Stream.ofNullable(wire.from()))
        .map(PiPin::bcm)
        .collect(Collectors.toSet());
  }

  List<Part> parts() {
    return wires.stream()
        .flatMap(wire -> wire.hops().stream())
        .map(Part.Hop::part)
        .distinct()
        .toList();
  }
}
