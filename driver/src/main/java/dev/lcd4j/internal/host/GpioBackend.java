package dev.lcd4j.internal.host;

import static java.util.stream.Collectors.joining;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.host.gpiod.GpiodPins;
import dev.lcd4j.internal.host.gpiod.PiBoard;
import dev.lcd4j.internal.host.linux.GpioChip;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.HostPins;
import dev.lcd4j.internal.host.linux.KernelPins;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The way to the host's pins: Pi4J's gpiod library wherever that works, and otherwise, or for a
 * chip that is named, straight to the kernel.
 */
public final class GpioBackend {
  static final int HIGHEST_ON_HEADER = 27;

  private final Supplier<Optional<String>> board;
  private final Supplier<String> description;
  private final Function<Map<Signal, Integer>, HostPins> pins;
  private final boolean header;

  private GpioBackend(
      Supplier<Optional<String>> board,
      Supplier<String> description,
      Function<Map<Signal, Integer>, HostPins> pins,
      boolean header) {
    this.board = board;
    this.description = description;
    this.pins = pins;
    this.header = header;
  }

  /** Returns the backend for a named chip or for a Pi's header, or throws. It claims nothing. */
  public static GpioBackend choose(Optional<String> chip) {
    return choose(Host.LOCAL, chip, GpioBackend::pi4j);
  }

  // A method of its own, so that Pi4J is loaded only when it is tried, and may even be absent.
  static HostPins pi4j() {
    return new GpiodPins();
  }

  /** As {@link #choose(Optional)} on another host, where {@code pi4j} makes Pi4J's pins. */
  public static GpioBackend choose(Host host, Optional<String> chip, Supplier<HostPins> pi4j) {
    host.requireLinux();
    if (chip.isPresent()) {
      return kernel(host, GpioChip.named(host, chip.get()), "as that chip was named", false);
    }
    String obstacle;
    try {
      HostPins gpiod = pi4j.get();
      gpiod.holders(); // The only sure test is to try.
      return new GpioBackend(
          () -> host.board().or(() -> Optional.of(PiBoard.require().name())),
          () ->
              "The pins are driven through Pi4J's gpiod library. This user may open %s."
                  .formatted(
                      GpioChip.devices(host).stream().map(Path::toString).collect(joining(", "))),
          wiring -> gpiod,
          true);
    } catch (LcdException e) {
      obstacle = e.getMessage();
    } catch (RuntimeException | LinkageError e) {
      obstacle = "Its gpiod library is missing or does not fit: " + e + ".";
    }
    return kernel(host, header(host), "as Pi4J cannot. " + obstacle, true);
  }

  static GpioChip header(Host host) {
    Optional<String> board = host.board();
    if (board.filter(Host::isRaspberryPi).isPresent()) {
      return GpioChip.header(host);
    }
    // A container on a mainline kernel hides the board's name, but not the chip's.
    String chips = "";
    if (!GpioChip.devices(host).isEmpty()) {
      try {
        GpioChip chip = GpioChip.header(host);
        if (chip.isRaspberryPi()) {
          return chip;
        }
      } catch (LcdException e) {
        chips = " " + e.getMessage();
      }
    }
    throw new LcdException(
        ("This is not a Raspberry Pi%s. On another board, name the GPIO chip (--gpio-chip, or"
                + " chip() in Java). Without hardware, use the simulator (--simulate, or MockBus"
                + " in Java).%s")
            .formatted(board.map(name -> " but a " + name).orElse(""), chips));
  }

  private static GpioBackend kernel(Host host, GpioChip chip, String reason, boolean header) {
    return new GpioBackend(
        host::board,
        () ->
            "The pins are driven straight through the kernel, on %s (%s), %s"
                .formatted(
                    chip.device(), chip.label(), reason.endsWith(".") ? reason : reason + "."),
        wiring -> new KernelPins(host, chip, wiring),
        header);
  }

  /** Returns what the board calls itself, if it says. */
  public Optional<String> board() {
    return board.get();
  }

  /** Returns a sentence or two on which backend this is, and why. */
  public String description() {
    return description.get();
  }

  /**
   * Returns who holds each line that is in use, of the header or of the chip that was named. It
   * throws if the chip lacks one of a wiring's lines.
   */
  public Map<Integer, String> holders(Map<Signal, Integer> wiring) {
    TreeMap<Integer, String> all = new TreeMap<>(pins(wiring).holders());
    return header ? all.headMap(HIGHEST_ON_HEADER, true) : all;
  }

  HostPins pins(Map<Signal, Integer> wiring) {
    return pins.apply(wiring);
  }
}
