package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import dev.lcd4j.internal.bus.i2c.Registers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One port of an MCP23008, or of an MCP23017 with BANK=1, whose registers then lie alike.
 *
 * <p>SEQOP keeps the register pointer on the output latch. So a transfer takes one byte for each
 * change of the pins, and a plain read gives the latch. After a power cut it gives IODIR instead.
 */
abstract class McpPort extends ExpanderPort {
  static final int IODIR = 0x00;
  static final int IOCON = 0x05;
  static final int OLAT = 0x0A;
  static final int SEQOP = 0x20;

  final Registers registers;
  private final int base;

  /** Takes the number of the port's first register. */
  McpPort(I2cLink link, BackpackLayout layout, int base) {
    super(link, layout);
    this.base = base;
    registers = new Registers(link);
  }

  /** Sets the registers up from any state, on a chip that is known to be the layout's. */
  abstract Found configure();

  @Override
  final Found takeOver(@Nullable Colour wanted) {
    requireChip(0);
    Found found = configure();
    return wanted == null ? found : new Found(found.pins(), wanted);
  }

  @Override
  final void requireChip(int pins) {
    Optional<Expander> expected = Optional.of(layout.expander());
    if (!ChipProbe.identify(link).equals(expected)) {
      // A power cut in the middle of the probe gives a wrong answer, but only once.
      Optional<Expander> found = ChipProbe.identify(link);
      throw found.equals(expected) ? unsteady() : ChipProbe.mismatch(found, layout);
    }
  }

  final void requireConfiguration(int expected) {
    if (registers.get(IOCON) != expected) {
      throw unsteady();
    }
  }

  private LcdException unsteady() {
    return new LcdException(
        "The backpack's %s does not keep its settings. Check its supply; \"lcd doctor\" helps."
            .formatted(layout.expander()));
  }

  /** Returns the levels of a port's outputs, with {@code otherwise} for its inputs. */
  final int outputs(int port, int otherwise) {
    int inputs = registers.get(port + IODIR);
    return (registers.get(port + OLAT) & ~inputs) | (otherwise & inputs);
  }

  /** Drives all pins, E first. Those that were inputs get {@code otherwise}. */
  final int driveAll(int otherwise) {
    int inputs = registers.get(base + IODIR);
    int found = (registers.get(base + OLAT) & ~inputs) | (otherwise & inputs);
    registers.set(base + OLAT, found & ~enable);
    registers.set(base + IODIR, inputs & ~enable);
    int idle = found & ~enable & ~mask(Signal.RW);
    registers.set(base + OLAT, idle);
    registers.set(base + IODIR, 0);
    return idle;
  }

  final void pointAtLatch() {
    registers.pointAt(base + OLAT);
  }

  @Override
  final byte[] prefix() {
    return new byte[] {(byte) (base + OLAT)};
  }

  @Override
  final boolean stillHas(int pins) {
    return link.read() == pins;
  }

  @Override
  final void release() {
    registers.set(IOCON, 0);
  }
}
