package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.PinGroup;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Lines that the kernel holds under one descriptor, so that one ioctl moves any of them. */
final class LineRequest implements PinGroup {
  private static final int CLOSED = -1;

  private final SystemCalls calls;
  private final GpioChip chip;
  private final boolean postsWrites;
  private final ByteBuffer values = GpioAbi.structureFor(GpioAbi.SET_VALUES);
  private final ByteBuffer config = GpioAbi.structureFor(GpioAbi.SET_CONFIG);
  private int file;

  /** Takes the lines. One of them becomes an output, and the others stay as they are. */
  LineRequest(Host host, GpioChip chip, List<Integer> lines, int output, boolean high) {
    this.calls = host.calls();
    this.chip = chip;
    postsWrites = chip.postsWrites();
    ByteBuffer request = GpioAbi.structureFor(GpioAbi.GET_LINES);
    lines.forEach(request::putInt);
    request.put(GpioAbi.REQUEST_CONSUMER, HostPins.CONSUMER.getBytes(StandardCharsets.UTF_8));
    request.putInt(GpioAbi.REQUEST_COUNT, lines.size());
    int mask = 1 << lines.indexOf(output);
    GpioAbi.configure(request, GpioAbi.REQUEST_CONFIG, GpioAbi.OUTPUT, mask, high ? mask : 0);

    int result = host.askChip(chip.device(), GpioAbi.GET_LINES, request);
    if (result < 0) {
      throw new LcdException(
          "Cannot claim lines %s of %s: %s. Choose other pins, or free these."
              .formatted(lines, chip.device(), Errno.describe(result)));
    }
    file = request.getInt(GpioAbi.REQUEST_FILE);
    try {
      awaitArrival(mask);
    } catch (LcdException e) {
      close();
      throw e;
    }
  }

  @Override
  public void set(int mask, int levels) {
    values.putLong(GpioAbi.VALUES_BITS, levels & mask).putLong(GpioAbi.VALUES_MASK, mask);
    call(GpioAbi.SET_VALUES, values);
    awaitArrival(mask);
  }

  @Override
  public void makeOutputs(int mask, int levels) {
    setDirection(GpioAbi.OUTPUT, mask, levels);
  }

  @Override
  public void makeInputs(int mask) {
    setDirection(GpioAbi.INPUT, mask, 0);
  }

  private void setDirection(long direction, int mask, int levels) {
    GpioAbi.configure(config, 0, direction, mask, levels & mask);
    call(GpioAbi.SET_CONFIG, config);
    awaitArrival(mask);
  }

  @Override
  public int read(int mask) {
    values.putLong(GpioAbi.VALUES_BITS, 0).putLong(GpioAbi.VALUES_MASK, mask);
    call(GpioAbi.GET_VALUES, values);
    return (int) values.getLong(GpioAbi.VALUES_BITS) & mask;
  }

  // Times count from a call's return. Writes that queue on PCIe arrive in a burst, which would
  // shorten a pulse; a read of any one line cannot overtake them.
  private void awaitArrival(int mask) {
    if (postsWrites) {
      read(Integer.lowestOneBit(mask));
    }
  }

  private void call(int request, ByteBuffer structure) {
    if (file == CLOSED) { // Its number may be another file's by now.
      throw new IllegalStateException("The pin has been freed.");
    }
    int result = calls.ioctl(file, request, structure);
    if (result < 0) {
      throw new LcdException(
          "The lines of %s failed: %s. Check that the chip is still there, and can do this."
              .formatted(chip.device(), Errno.describe(result)));
    }
  }

  void close() {
    if (file != CLOSED) {
      calls.close(file);
      file = CLOSED;
    }
  }
}
