package dev.lcd4j.internal.host;

import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.PinGroup;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.host.linux.GpioChip;
import dev.lcd4j.internal.host.linux.HeaderUses;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.HostPins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One display's pins on the host, by whichever {@link GpioBackend} works. It touches the host only
 * when a pin is claimed, and waits while another user of lcd4j has them.
 */
public final class BackendPins implements Gpio {
  // One refusal proves nothing: a claim can lose a race to another display, and a line has no
  // holder's name while it changes hands.
  private static final int MOST_REFUSALS = 3;

  private final Host host;
  private final Optional<String> chip;
  private final Supplier<GpioBackend> backend;
  private final Map<Signal, Integer> wiring;
  private @Nullable HostPins pins;

  /** Takes the pins from the chip of that name, or else from a Raspberry Pi's header. */
  public BackendPins(Optional<String> chip, Map<Signal, Integer> wiring) {
    this(Host.LOCAL, chip, GpioBackend::pi4j, wiring);
  }

  /** Takes them from another host, on which {@code pi4j} makes the pins of Pi4J's backend. */
  public BackendPins(
      Host host, Optional<String> chip, Supplier<HostPins> pi4j, Map<Signal, Integer> wiring) {
    this.host = host;
    this.chip = chip;
    this.backend = () -> GpioBackend.choose(host, chip, pi4j);
    this.wiring = wiring;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public int highestPin() {
    return chip.isPresent() ? Integer.MAX_VALUE : GpioBackend.HIGHEST_ON_HEADER;
  }

  private HostPins pins() {
    if (pins == null) {
      pins = backend.get().pins(wiring);
    }
    return pins;
  }

  @Override
  public PinGroup group(List<Pin> members) {
    return pins().group(members);
  }

  @Override
  public Pin claim(int number, Signal signal, boolean high) {
    HostPins source = pins();
    // A bus claims E first and frees it last, so whoever holds E owns the display.
    if (signal != Signal.E) {
      return source.claim(number, signal, high);
    }
    List<Pin> won = new ArrayList<>();
    List<LcdException> refusals = new ArrayList<>();
    host.awaitLock(
        "with E on GPIO " + number,
        () -> {
          try {
            if (areFree(source)) {
              return won.add(source.claim(number, signal, high));
            }
            refusals.clear();
          } catch (LcdException e) {
            refusals.add(e);
            if (refusals.size() == MOST_REFUSALS) {
              throw e;
            }
          }
          return false;
        });
    return won.get(0);
  }

  /** Returns false if lcd4j holds one of the pins, and throws if anything else does. */
  private boolean areFree(HostPins source) {
    Map<Integer, String> holders = source.holders();
    boolean free = true;
    for (Map.Entry<Signal, Integer> wire : wiring.entrySet()) {
      String holder = holders.get(wire.getValue());
      if (holder != null && !holder.equals(HostPins.CONSUMER)) {
        throw new LcdException(heldMessage(wire.getValue(), wire.getKey().label(), holder));
      }
      free &= holder == null;
    }
    return free;
  }

  private String heldMessage(int number, String use, String holder) {
    boolean header = chip.map(name -> GpioChip.named(host, name).isRaspberryPi()).orElse(true);
    return header
        ? HeaderUses.heldMessage(number, use, holder, HeaderUses.of(host))
        : HostPins.heldMessage(number, use, holder);
  }
}
