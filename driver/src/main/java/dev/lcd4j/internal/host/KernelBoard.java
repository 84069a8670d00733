package dev.lcd4j.internal.host;

import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.internal.bus.gpio.GpioBus;
import dev.lcd4j.internal.host.linux.EdgeRequest;
import dev.lcd4j.internal.host.linux.GpioChip;
import dev.lcd4j.internal.host.linux.HeaderUses;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.KernelPwm;
import dev.lcd4j.keys.KeyPins;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Keys and PWM from the kernel, whichever GPIO backend the display has. Pi4J's inputs would lose
 * the order of an encoder's edges.
 */
public record KernelBoard(Host host, Bus bus) implements Board {
  /** Returns the board that a bus brings, or else this machine's. */
  public static Board beside(Bus bus) {
    return bus.board().orElse(new KernelBoard(Host.LOCAL, bus));
  }

  @Override
  public Map<Integer, String> displayPins() {
    Map<Integer, String> pins = new HashMap<>();
    if (bus instanceof GpioBus gpio) {
      gpio.plan().pins().forEach((signal, pin) -> pins.put(pin, signal.label()));
    } else {
      // The kernel would give these away, and the bus would then be dead until a reboot.
      pins.putAll(HeaderUses.of(host));
      pins.values().removeIf(use -> !use.equals("I²C"));
    }
    return pins;
  }

  @Override
  public Optional<String> chip() {
    return bus instanceof GpioBus gpio ? gpio.plan().chip() : Optional.empty();
  }

  @Override
  public boolean hasVirtualTime() {
    return false;
  }

  @Override
  public Runnable watch(KeyPins keys, Contacts contacts) {
    return keys.pins().isEmpty() ? () -> {} : EdgeRequest.watch(host, chipOf(keys), keys, contacts);
  }

  /** Returns the GPIO chip that the keys are on, or throws. */
  public GpioChip chipOf(KeyPins keys) {
    host.requireLinux();
    Optional<String> name = keys.chip().or(this::chip);
    return name.isPresent() ? GpioChip.named(host, name.get()) : GpioBackend.header(host);
  }

  @Override
  public Dimmer dimmer(int pin, Polarity polarity) {
    return new KernelPwm(host, pin, polarity);
  }
}
