package dev.lcd4j.bus;

/** The eight-bit port of a PCF8574 on an I²C bus. */
public interface I2cPort {
  /**
   * Sends bytes in one I²C transfer, and returns when it has ended. Each byte sets all eight pins.
   *
   * @param bytes the port's values, in order
   * @param length how many of them to send
   * @throws LcdException if the transfer fails
   */
  void write(byte[] bytes, int length);

  /**
   * {@return the levels of the eight pins}
   *
   * @throws LcdException if the transfer fails
   */
  int read();
}
