package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.bus.Timing.Interval;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import dev.lcd4j.internal.bus.i2c.WriteOnlyBus;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A 4-bit bus through an expander. It queues the pins' values and sends many in one I²C transfer,
 * so the time that a byte takes on the wire is its unit of waiting.
 *
 * <p>The controller cannot be read, but the expander shares its power and can. It is read before
 * each transfer, and a power cut since the last is an {@link LcdException}.
 */
public final class BackpackBus extends WriteOnlyBus {
  // A longer wait ends the transfer, which leaves the I²C bus to other devices.
  private static final long LONGEST_PADDING = 500_000;

  private final ExpanderPort port;
  private final PinQueue queue;
  private final int rs;
  private final int[] nibbles = new int[16];

  private int bytesPerLevel;
  private int enable;
  private Colour backlight = Colour.WHITE;
  private int pins;
  private int sentPins;

  // False from a failure until the next set-up, as the pins are then unknown.
  private boolean inStep;
  private boolean showsPowerCuts;

  public BackpackBus(I2cLink link, BackpackLayout layout, Clock clock) {
    super(link, clock);
    port = ExpanderPort.of(link, layout);
    queue = new PinQueue(link, port.prefix(), clock);
    rs = port.mask(Signal.RS);
    enable = port.mask(Signal.E);
    Arrays.setAll(nibbles, port::nibble);
  }

  public BackpackLayout layout() {
    return port.layout;
  }

  @Override
  public Set<Signal> signals() {
    return port.signals();
  }

  @Override
  public void open(Timing timing, boolean backlightOn) {
    open(timing, backlightOn ? Colour.WHITE : Colour.BLACK);
  }

  @Override
  public void openKeepingLight(Timing timing) {
    open(timing, null);
  }

  private void open(Timing timing, @Nullable Colour wanted) {
    link.open(
        () -> {
          long longest = 1;
          for (Interval interval : Interval.values()) {
            longest = Math.max(longest, timing.nanos(interval));
          }
          bytesPerLevel = (int) ((longest + link.byteTime() - 1) / link.byteTime());
          setUp(wanted);
        });
  }

  /** The two controllers share one queue, so each also waits for the other. */
  @Override
  public void select(int controller) {
    if (controller != 0 && (controller != 1 || port.mask(Signal.E2) == 0)) {
      throw new IllegalArgumentException("The backpack has no controller " + controller + ".");
    }
    enable = port.mask(controller == 0 ? Signal.E : Signal.E2);
  }

  @Override
  public void restart() {
    link.requireOpen();
    if (inStep) {
      flush();
    }
    setUp(backlight);
  }

  private void setUp(@Nullable Colour wanted) {
    inStep = false;
    queue.discard();
    queue.awaitReady();
    ExpanderPort.Found found = port.takeOver(wanted);
    backlight = found.backlight();
    port.setSecondPort(backlight);
    set(port.atRest(found.pins() & nibbles[0xF], backlight));
    queue.send(false);
    queue.measure(pins);
    sentPins = pins;
    showsPowerCuts = port.stillHas(pins); // A stand-in for a PCF8574 may have no real read.
    inStep = true;
  }

  @Override
  public void writeOnePulse(int instruction, Duration busy) {
    prepare(Register.INSTRUCTION);
    pulse(instruction >> 4 & 0xF);
    queue.busyFor(busy.toNanos());
  }

  @Override
  public void write(Register register, int value, Duration busy) {
    prepare(register);
    pulse(value >> 4 & 0xF);
    pulse(value & 0xF);
    queue.busyFor(busy.toNanos());
  }

  /** Sets RS, and queues enough that E can rise with the next byte. */
  private void prepare(Register register) {
    link.requireOpen();
    if (queue.busyTime() > LONGEST_PADDING) {
      send();
    }
    int wanted = register == Register.DATA ? rs : 0;
    if ((pins & rs) != wanted) {
      set(pins ^ rs); // All bits change at once, so RS needs a byte of its own to settle.
    }
    while (queue.busyTime() > link.byteTime()) {
      append();
    }
  }

  private void pulse(int nibble) {
    set((pins & rs) | nibbles[nibble] | enable);
    set(pins & ~port.enable);
  }

  private void set(int levels) {
    for (int i = 0; i < bytesPerLevel; i++) {
      makeRoom();
      pins = port.withBacklight(levels, backlight);
      queue.add(pins);
    }
  }

  private void append() {
    makeRoom();
    queue.add(pins);
  }

  private void makeRoom() {
    if (queue.isFull()) {
      send();
    }
  }

  @Override
  public void awaitReady() {
    if (!queue.isEmpty()) {
      flush();
    }
    queue.awaitReady();
  }

  @Override
  public void setBacklight(boolean on) {
    link.requireOpen();
    if (!signals().contains(Signal.BACKLIGHT)) {
      throw new UnsupportedOperationException("The backpack layout has no backlight bit.");
    }
    changeBacklight(on ? Colour.WHITE : Colour.BLACK);
  }

  @Override
  public boolean hasColour() {
    return port.hasSecondPort();
  }

  @Override
  public void setColour(Colour colour) {
    link.requireOpen();
    if (!hasColour()) {
      throw new UnsupportedOperationException("This backpack gives the backlight no colour.");
    }
    changeBacklight(colour);
  }

  private void changeBacklight(Colour colour) {
    backlight = colour;
    set(pins);
    if (port.hasSecondPort()) {
      checked(() -> port.setSecondPort(colour));
    }
  }

  @Override
  public Optional<Colour> readColour() {
    return hasColour() ? Optional.of(backlight) : Optional.empty();
  }

  @Override
  public boolean hasButtons() {
    return port.hasSecondPort();
  }

  @Override
  public Set<Button> readButtons() {
    link.requireOpen();
    checked(() -> {});
    return port.readButtons();
  }

  @Override
  public void flush() {
    if (!link.isOpen()) {
      return;
    }
    int resting = port.atRest(pins, backlight);
    if (resting != pins) {
      set(resting);
    }
    send();
  }

  private void send() {
    if (!queue.isEmpty()) {
      queue.awaitReady();
    } else if (!inStep) {
      return;
    }
    checked(() -> queue.send(true));
    sentPins = pins;
  }

  private void checked(Runnable transfer) {
    boolean check = inStep && showsPowerCuts;
    boolean wasInStep = inStep;
    inStep = false;
    try {
      if (check && !port.stillHas(sentPins)) {
        throw new LcdException(
            "The backpack has lost power, or another program has written to it. If that goes on,"
                + " check its supply and its layout; \"lcd doctor\" helps.");
      }
      if (!wasInStep) {
        port.requireChip(sentPins & ~port.enable); // Another board may have been plugged in.
      }
      transfer.run();
    } catch (RuntimeException e) {
      queue.discard();
      throw e;
    }
    inStep = wasInStep;
  }

  @Override
  public void close() {
    if (link.isOpen()) {
      try {
        awaitReady();
        release();
      } finally {
        link.close();
      }
    }
  }

  private void release() {
    try {
      if (inStep) {
        port.release();
      }
    } catch (LcdException gone) {
      inStep = false; // A board without power will come back in its usual state anyway.
    }
  }
}
