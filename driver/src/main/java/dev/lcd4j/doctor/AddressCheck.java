package dev.lcd4j.doctor;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.backpack.BackpackBus;
import dev.lcd4j.internal.bus.i2c.UnreadPort;
import dev.lcd4j.internal.bus.i2c.WriteOnlyBus;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.I2cScan;
import dev.lcd4j.internal.host.linux.I2cScan.Occupant;
import dev.lcd4j.internal.host.linux.KernelI2cPort;
import java.util.ArrayList;
import java.util.List;

/** Checks that something answers at a wiring's I²C address, and if not, says what else is there. */
final class AddressCheck {
  private AddressCheck() {}

  static List<Finding> run(Host host, Bus bus) {
    if (!(bus instanceof WriteOnlyBus i2c && i2c.port() instanceof KernelI2cPort port)) {
      return List.of(Finding.note("The I²C port is the application's own, and was not checked."));
    }
    boolean mayRead = bus instanceof BackpackBus && !UnreadPort.isNeededFor(port);
    try {
      return List.of(
          answers(port, mayRead)
              ? Finding.pass("0x%02X answers on I²C bus %d.".formatted(port.address(), port.bus()))
              : silence(port, I2cScan.of(host, port.bus())));
    } catch (LcdException e) {
      return List.of(Finding.fault(e));
    }
  }

  /** Throws if the address cannot be had at all, as when a kernel driver owns it. */
  private static boolean answers(KernelI2cPort port, boolean mayRead) {
    port.claim();
    try {
      if (mayRead) {
        port.read();
      } else {
        port.write(new byte[1], 1); // A control byte with nothing after it.
      }
      return true;
    } catch (LcdException e) {
      return false;
    } finally {
      port.release();
    }
  }

  private static Finding silence(KernelI2cPort port, List<Occupant> occupants) {
    List<String> lines = new ArrayList<>();
    lines.add(
        ("Nothing answers at 0x%02X on I²C bus %d. Check SDA, SCL, their pull-ups and the module's"
                + " power.")
            .formatted(port.address(), port.bus()));
    for (Occupant other : occupants) {
      lines.add(other.description());
      if (other.free()) {
        lines.add(
            "  Only if it goes when you unplug the display, give --i2c %d:0x%02X"
                .formatted(port.bus(), other.address()));
      }
    }
    if (port.address() != I2cScan.UNREAD) {
      lines.add(
          "0x3E was not looked at, as a read can hang a Grove or an AQM there. For one of those,"
              + " give its --model and --i2c %d:0x3E".formatted(port.bus()));
    }
    return Finding.fault(String.join("\n", lines));
  }
}
