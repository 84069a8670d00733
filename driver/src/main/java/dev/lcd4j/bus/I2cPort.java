package dev.lcd4j.bus;

/**
 * One chip on an I²C bus: a backpack's expander, or a controller with I²C of its own.
 *
 * <p>Any other eight-bit port, such as a shift register, can stand in for a PCF8574. A backpack's
 * bus counts on each byte taking as long as it does on I²C. It measures the port when it opens,
 * unless the wiring gives the speed. When it finds a port to be much quicker than that, it sends
 * one byte in each call and times them itself. That goes by whole calls, so a port that adds over
 * 0.1 ms to each must itself let 23 µs pass between bytes.
 */
public interface I2cPort {
  /**
   * Sends bytes in one I²C transfer, and returns when it has ended. On a PCF8574, each byte sets
   * all eight pins.
   *
   * @param bytes the values, in order
   * @param length how many of them to send; none only asks whether the chip is there
   * @throws LcdException if the transfer fails
   */
  void write(byte[] bytes, int length);

  /**
   * {@return one byte; from a PCF8574, the levels of its pins} A port that cannot be read returns
   * what it was last sent.
   *
   * @throws LcdException if the transfer fails
   */
  int read();

  /**
   * {@return another chip on the same bus, such as the one that drives the backlight}
   *
   * @param address its seven-bit address
   * @throws UnsupportedOperationException if this port cannot reach other chips
   */
  default I2cPort at(int address) {
    throw new UnsupportedOperationException(
        "This I²C port cannot reach the chip at 0x%02X. Use Wiring.i2c(bus, address)."
            .formatted(address));
  }
}
