package dev.lcd4j.mock;

/**
 * Exact counts of what a mock bus has carried.
 *
 * @param writes instructions and data bytes that reached a controller
 * @param pulses enable pulses that the host made, reads included; on a controller's own I²C, its
 *     instruction and data bytes
 * @param pinCalls calls that set, read or turned a GPIO pin
 * @param i2cWrites I²C transfers that write, to any chip
 * @param i2cBytes bytes in those transfers, without the addresses
 */
public record Traffic(long writes, long pulses, long pinCalls, long i2cWrites, long i2cBytes) {
  static final Traffic NONE = new Traffic(0, 0, 0, 0, 0);

  Traffic since(Traffic start) {
    return new Traffic(
        writes - start.writes,
        pulses - start.pulses,
        pinCalls - start.pinCalls,
        i2cWrites - start.i2cWrites,
        i2cBytes - start.i2cBytes);
  }
}
