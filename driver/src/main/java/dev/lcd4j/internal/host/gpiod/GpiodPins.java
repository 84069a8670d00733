package dev.lcd4j.internal.host.gpiod;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.host.linux.HostPins;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Pins that can change between input and output, which Pi4J's public API cannot do. The chip is
 * open while any of its lines is claimed.
 */
public final class GpiodPins implements HostPins {
  private final Supplier<PiBoard> board;
  private final Supplier<GpioDContext> opener;
  private @Nullable GpioDContext chip;
  private boolean postsWrites;
  private int claimed;

  public GpiodPins() {
    this(PiBoard::require, GpiodPins::openChip);
  }

  public GpiodPins(Supplier<PiBoard> board, Supplier<GpioDContext> opener) {
    this.board = board;
    this.opener = opener;
  }

  // A context of our own: the application's Pi4J may close the shared one at any time.
  private static GpioDContext openChip() {
    Devices.require(Devices.FOLDER);
    try {
      GpioDContext context = new GpioDContext();
      context.initialize();
      return context;
    } catch (RuntimeException | LinkageError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new LcdException(
          ("Pi4J cannot open the GPIO device: %s. It needs an ARM JVM, Bookworm or later,"
                  + " and a temporary folder from which libraries may be loaded.")
              .formatted(cause.getMessage()),
          e);
    }
  }

  /** Frees a line of Pi4J's own gpiod provider, whose outputs keep theirs after a shutdown. */
  public static void releaseSharedLine(int number) {
    GpioDContext shared = GpioDContext.getInstance();
    shared.closeLine(shared.getOrOpenLine(number));
  }

  @Override
  public synchronized Map<Integer, String> holders() {
    Map<Integer, String> holders = new TreeMap<>();
    try {
      for (int number = 0; number <= highestPin(); number++) {
        GpioLine line = chip().getOrOpenLine(number);
        if (line.isUsed()) {
          holders.put(number, holder(line));
        }
      }
      return holders;
    } catch (GpioDException e) {
      throw new LcdException("Cannot list the GPIO lines: " + e.getMessage(), e);
    } finally {
      closeChipIfIdle();
    }
  }

  @Override
  public synchronized Pin claim(int number, Signal signal, boolean high) {
    try {
      GpioDContext context = chip();
      GpioLine line = context.getOrOpenLine(number);
      if (line.isUsed()) {
        throw new LcdException(HostPins.heldMessage(number, signal.label(), holder(line)));
      }
      line.requestOutput(CONSUMER, high ? 1 : 0);
      claimed++;
      LinePin pin = new LinePin(context, line);
      pin.awaitArrival();
      return pin;
    } catch (GpioDException e) {
      throw new LcdException(
          "Cannot claim GPIO %d (%s): %s. Choose another pin, or free this one."
              .formatted(number, signal.label(), e.getMessage()),
          e);
    } finally {
      closeChipIfIdle();
    }
  }

  private static String holder(GpioLine line) {
    String consumer = line.getConsumer();
    return consumer == null || consumer.isBlank() ? UNNAMED : consumer;
  }

  private GpioDContext chip() {
    if (chip == null) {
      postsWrites = board.get().postsWrites();
      chip = opener.get();
    }
    return chip;
  }

  private void closeChipIfIdle() {
    if (claimed == 0 && chip != null) {
      chip.close();
      chip = null;
    }
  }

  private final class LinePin implements Pin {
    private final GpioDContext context;
    private @Nullable GpioLine line;

    LinePin(GpioDContext context, GpioLine line) {
      this.context = context;
      this.line = line;
    }

    // A line that is used after its chip was closed is a dangling native pointer.
    private GpioLine line() {
      if (line == null) {
        throw new IllegalStateException("The pin has been freed.");
      }
      return line;
    }

    @Override
    public void set(boolean high) {
      line().setValue(high ? 1 : 0);
      awaitArrival();
    }

    @Override
    public void makeOutput(boolean high) {
      line().setDirectionOutput(high ? 1 : 0);
      awaitArrival();
    }

    @Override
    public void makeInput() {
      line().setDirectionInput();
      awaitArrival();
    }

    // Times count from a call's return. Writes that queue on PCIe arrive in a burst, which would
    // shorten a pulse; a read cannot overtake them.
    void awaitArrival() {
      if (postsWrites) {
        line().getValue();
      }
    }

    @Override
    public boolean isHigh() {
      return line().getValue() != 0;
    }

    @Override
    public void close() {
      synchronized (GpiodPins.this) {
        GpioLine held = line;
        if (held != null) {
          line = null;
          claimed--;
          try {
            context.closeLine(held);
          } finally {
            closeChipIfIdle();
          }
        }
      }
    }
  }
}
