package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.Board.Contacts;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.Interrupts;
import dev.lcd4j.keys.KeyPins;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keys' pins as inputs with pull-ups, and a thread that sleeps in the kernel until one has an edge.
 * The kernel's debounce is not used: it would delay a press, and lose an encoder's edges.
 */
public final class EdgeRequest {
  // Bits 2, 4, 5 and 8: an input, both edges, and the pull-up.
  private static final long FLAGS = 0x134;
  private static final int REQUEST_QUEUE = 564;
  private static final int EDGES = 1;
  private static final int STOP = 2;
  private static final int FOREVER = -1;
  // How long an edge that another has overtaken may take to arrive.
  private static final int STRAGGLER_MILLIS = 2;
  // A pull-up takes this long to charge the capacitor that some people put across a contact.
  private static final Duration RISE_TIME = Duration.ofMillis(10);
  private static final long LONGEST_STOP_MILLIS = 2000;

  private final SystemCalls calls;
  private final GpioChip chip;
  private final List<Integer> pins;
  private final EdgeListener listener;
  private final EdgeQueue queue;
  private final byte[] bytes = new byte[EdgeQueue.CAPACITY * EdgeQueue.EVENT_SIZE];
  private final ByteBuffer events = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  private final Thread thread = new Thread(this::run, "lcd4j-edges");
  private int lines = -1;
  private int stop = -1;

  private EdgeRequest(Host host, GpioChip chip, KeyPins keys, EdgeListener listener) {
    this.calls = host.calls();
    this.chip = chip;
    this.pins = List.copyOf(keys.pins().keySet());
    this.listener = listener;
    queue = new EdgeQueue(listener, this::closedPins);
  }

  /** Claims the pins, and returns what frees them. If that fails, none stays claimed. */
  public static Runnable watch(Host host, GpioChip chip, KeyPins keys, Contacts contacts) {
    requireFree(host, chip, keys);
    EdgeRequest request = new EdgeRequest(host, chip, keys, new KeyContacts(keys.pins(), contacts));
    try {
      request.start(host);
    } catch (RuntimeException | Error e) {
      request.free();
      throw e;
    }
    return request::close;
  }

  /** Throws unless the chip has the keys' lines and nothing holds them. It claims nothing. */
  private static void requireFree(Host host, GpioChip chip, KeyPins keys) {
    Map<Integer, String> holders = new KernelPins(host, chip, Map.of()).holders();
    for (int pin : keys.pins().keySet()) {
      chip.requireLine(pin, keys.describe(pin));
      String holder = holders.get(pin);
      if (holder != null) {
        throw new LcdException(
            chip.isRaspberryPi()
                ? HeaderUses.heldMessage(pin, keys.describe(pin), holder, HeaderUses.of(host))
                : HostPins.heldMessage(pin, keys.describe(pin), holder));
      }
    }
  }

  private void start(Host host) {
    ByteBuffer request = GpioAbi.structureFor(GpioAbi.GET_LINES);
    pins.forEach(request::putInt);
    request.put(GpioAbi.REQUEST_CONSUMER, HostPins.CONSUMER.getBytes(StandardCharsets.UTF_8));
    request.putLong(GpioAbi.REQUEST_CONFIG, FLAGS);
    request.putInt(GpioAbi.REQUEST_COUNT, pins.size()).putInt(REQUEST_QUEUE, EdgeQueue.CAPACITY);
    int result = host.askChip(chip.device(), GpioAbi.GET_LINES, request);
    if (result < 0) {
      throw new LcdException(
          "Cannot watch lines %s of %s for keys: %s. Choose pins that are free and have interrupts."
              .formatted(pins, chip.device(), Errno.describe(result)));
    }
    lines = request.getInt(GpioAbi.REQUEST_FILE);
    stop = checked(calls.eventFile());

    host.waitFor(RISE_TIME);
    if (calls.poll(lines, stop, 0) == EDGES) {
      queue.skip(events, checked(calls.read(lines, bytes, bytes.length)));
    }
    listener.levels(closedPins());
    thread.setDaemon(true);
    thread.start();
  }

  private Set<Integer> closedPins() {
    ByteBuffer values = GpioAbi.structureFor(GpioAbi.GET_VALUES);
    values.putLong(GpioAbi.VALUES_MASK, -1L >>> (Long.SIZE - pins.size()));
    checked(calls.ioctl(lines, GpioAbi.GET_VALUES, values));
    Set<Integer> closed = new HashSet<>();
    for (int i = 0; i < pins.size(); i++) {
      if ((values.getLong(GpioAbi.VALUES_BITS) >> i & 1) == 0) {
        closed.add(pins.get(i));
      }
    }
    return closed;
  }

  private void run() {
    try {
      try {
        readUntilStopped();
      } finally {
        free();
      }
    } catch (LcdException e) {
      listener.failed(e);
    } catch (RuntimeException | Error e) { // Such as no memory for a moment. It is tried again.
      listener.failed(new LcdException("The keys on " + chip.device() + " failed: " + e, e));
    }
  }

  private void readUntilStopped() {
    while (true) {
      int ready = calls.poll(lines, stop, queue.hasGap() ? STRAGGLER_MILLIS : FOREVER);
      if (ready == 0) {
        queue.flush();
      } else if (ready == EDGES) {
        queue.add(events, checked(calls.read(lines, bytes, bytes.length)));
      } else if (ready != Errno.EINTR && (checked(ready) & STOP) != 0) {
        return;
      }
    }
  }

  private int checked(int result) {
    if (result < 0) {
      throw new LcdException(
          "The keys on %s failed: %s. Check that the chip is still there."
              .formatted(chip.device(), Errno.describe(result)));
    }
    return result;
  }

  // Closing a descriptor neither wakes a poll nor frees the lines under it, so the thread does it.
  private void close() {
    synchronized (this) {
      if (stop >= 0) {
        byte[] one = new byte[Long.BYTES];
        ByteBuffer.wrap(one).order(ByteOrder.nativeOrder()).putLong(1);
        calls.write(stop, one, one.length);
      }
    }
    boolean interrupted = Thread.interrupted(); // It would cut the wait short.
    try {
      thread.join(LONGEST_STOP_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    Interrupts.restore(interrupted);
  }

  private synchronized void free() {
    if (lines >= 0) {
      calls.close(lines);
    }
    if (stop >= 0) {
      calls.close(stop);
    }
    lines = -1;
    stop = -1;
  }
}
