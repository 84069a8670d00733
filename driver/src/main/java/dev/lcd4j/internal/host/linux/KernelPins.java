package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.PinGroup;
import dev.lcd4j.bus.Signal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A display's pins, straight from the kernel. The first claim of a bus line takes them all, as they
 * are, since only the lines of one request can move together. They are freed with the last.
 */
public final class KernelPins implements HostPins {
  // The kernel frees them in this order. The data lines go first, as a free R/W floats high.
  private static final List<Signal> CONTROL = List.of(Signal.RS, Signal.RW, Signal.E2, Signal.E);

  private final Host host;
  private final GpioChip chip;
  private final Map<Signal, Integer> wiring;
  private final List<Integer> busLines = new ArrayList<>();
  private @Nullable LineRequest bus;
  private int claimed;

  public KernelPins(Host host, GpioChip chip, Map<Signal, Integer> wiring) {
    this.host = host;
    this.chip = chip;
    this.wiring = wiring;
    for (List<Signal> signals : List.of(Signal.DATA, CONTROL)) {
      signals.stream().filter(wiring::containsKey).map(wiring::get).forEach(busLines::add);
    }
  }

  @Override
  public int highestPin() {
    return chip.lines() - 1;
  }

  @Override
  public Map<Integer, String> holders() {
    wiring.forEach((signal, number) -> chip.requireLine(number, signal.label()));
    Map<Integer, String> holders = new TreeMap<>();
    int file = host.open(chip.device(), "gpio");
    try {
      for (int number = 0; number < chip.lines(); number++) {
        ByteBuffer info = lineInfo(file, number);
        if ((info.getLong(GpioAbi.INFO_FLAGS) & GpioAbi.USED) != 0) {
          String consumer = GpioAbi.name(info, GpioAbi.INFO_CONSUMER);
          holders.put(number, consumer.isBlank() ? UNNAMED : consumer);
        }
      }
    } finally {
      host.calls().close(file);
    }
    return holders;
  }

  private ByteBuffer lineInfo(int file, int number) {
    ByteBuffer info = GpioAbi.structureFor(GpioAbi.GET_LINE_INFO);
    info.putInt(GpioAbi.INFO_OFFSET, number);
    int result = host.calls().ioctl(file, GpioAbi.GET_LINE_INFO, info);
    if (result == Errno.EINVAL || result == Errno.ENOTTY) {
      throw new LcdException(
          "This kernel (%s) is too old: lcd4j needs the GPIO interface of Linux 5.10. Upgrade it."
              .formatted(System.getProperty("os.version")));
    }
    if (result < 0) {
      throw new LcdException(
          "Cannot list the lines of %s: %s. Check that the chip is still there."
              .formatted(chip.device(), Errno.describe(result)));
    }
    return info;
  }

  @Override
  public synchronized Pin claim(int number, Signal signal, boolean high) {
    int index = busLines.indexOf(number);
    if (index < 0) {
      LineRequest alone = new LineRequest(host, chip, List.of(number), number, high);
      return new LinePin(alone, 1, alone::close);
    }
    if (bus == null) {
      bus = new LineRequest(host, chip, busLines, number, high);
    } else {
      bus.makeOutputs(1 << index, high ? -1 : 0);
    }
    claimed++;
    return new LinePin(bus, 1 << index, this::freeBusLine);
  }

  private synchronized void freeBusLine() {
    if (--claimed == 0 && bus != null) {
      bus.close();
      bus = null;
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public synchronized PinGroup group(List<Pin> pins) {
    int[] masks = new int[pins.size()];
    for (int i = 0; i < masks.length; i++) {
      if (!(pins.get(i) instanceof LinePin pin) || pin.request != bus) {
        return HostPins.super.group(pins);
      }
      masks[i] = pin.mask;
    }
    return bus == null ? HostPins.super.group(pins) : new Reordered(bus, masks);
  }

  private static final class LinePin implements Pin {
    private final LineRequest request;
    private final int mask;
    private @Nullable Runnable free;

    LinePin(LineRequest request, int mask, Runnable free) {
      this.request = request;
      this.mask = mask;
      this.free = free;
    }

    @Override
    public void set(boolean high) {
      request.set(mask, high ? mask : 0);
    }

    @Override
    public void makeOutput(boolean high) {
      request.makeOutputs(mask, high ? mask : 0);
    }

    @Override
    public void makeInput() {
      request.makeInputs(mask);
    }

    @Override
    public boolean isHigh() {
      return request.read(mask) != 0;
    }

    @Override
    public void close() {
      Runnable once = free;
      free = null;
      if (once != null) {
        once.run();
      }
    }
  }

  /** A request's lines in a group's order: the group's pin n is the request's {@code masks[n]}. */
  private static final class Reordered implements PinGroup {
    private final LineRequest request;
    private final int[] masks;

    Reordered(LineRequest request, int[] masks) {
      this.request = request;
      this.masks = masks;
    }

    private int inRequest(int bits) {
      int moved = 0;
      for (int pin = 0; pin < masks.length; pin++) {
        moved |= (bits >> pin & 1) * masks[pin];
      }
      return moved;
    }

    @Override
    public void set(int mask, int levels) {
      request.set(inRequest(mask), inRequest(levels));
    }

    @Override
    public void makeOutputs(int mask, int levels) {
      request.makeOutputs(inRequest(mask), inRequest(levels));
    }

    @Override
    public void makeInputs(int mask) {
      request.makeInputs(inRequest(mask));
    }

    @Override
    public int read(int mask) {
      int found = request.read(inRequest(mask));
      int levels = 0;
      for (int pin = 0; pin < masks.length; pin++) {
        levels |= (found & masks[pin]) == 0 ? 0 : 1 << pin;
      }
      return levels;
    }
  }
}
