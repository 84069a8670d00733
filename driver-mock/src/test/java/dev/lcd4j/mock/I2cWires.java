package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.bus.I2cPort;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;

/** Talks to a chip on a mock's I²C bus by hand, with no driver. */
public final class I2cWires {
  public final MockBus bus;

  private final I2cPort port;

  /** Addresses the backpack or the controller, whose power has just come on. */
  public I2cWires(MockBusBuilder builder) {
    bus = builder.build();
    port = bus.i2cPort();
  }

  public I2cWires(Model model, int address) {
    bus = MockBus.of(model);
    port = bus.i2cPort().at(address);
  }

  /** Sends transfers in hex, with nothing between them, as in "00 38", "40 48 69". */
  public I2cWires send(String... transfers) {
    for (String transfer : transfers) {
      byte[] bytes = HexFormat.of().parseHex(transfer.replace(" ", ""));
      port.write(bytes, bytes.length);
    }
    return this;
  }

  /** Sends instructions in hex to a controller with I²C of its own, each with time to spare. */
  public I2cWires instruct(String instructions) {
    for (String instruction : instructions.split(" ", -1)) {
      send("00" + instruction).afterMicros(3000);
    }
    return this;
  }

  public I2cWires afterMicros(long micros) {
    bus.advance(Duration.ofNanos(micros * 1000));
    return this;
  }

  public int read() {
    return port.read();
  }

  public String row(int row) {
    return bus.screen().rows().get(row).stripTrailing();
  }

  /** Returns the light as "RRGGBB". */
  public String light() {
    var colour = bus.backlightColour();
    return "%02X%02X%02X".formatted(colour.red(), colour.green(), colour.blue());
  }

  /** Returns each fault as "KIND required", in nanoseconds. */
  public List<String> faults() {
    return bus.faults().stream().map(f -> f.kind() + " " + f.required().toNanos()).toList();
  }
}
