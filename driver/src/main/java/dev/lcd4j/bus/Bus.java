package dev.lcd4j.bus;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/**
 * Carries bytes to and from a module's controllers, in time with its datasheet. Applications get
 * one from a wiring or from the mock and hand it to a display; only a new kind of connection has to
 * implement it.
 *
 * <p>{@code dev.lcd4j.controller.Hd44780} has an example of using one without a display.
 *
 * <p>A wait is a deadline: a write notes how long the controller will be busy and returns, and the
 * next transfer waits out the rest, or polls the busy flag. A bus is not thread-safe. It can be
 * opened again after it has been closed.
 */
public interface Bus extends AutoCloseable {
  /** {@return the wires that are connected; {@link Signal#D0} is among them on an 8-bit bus} */
  Set<Signal> signals();

  /** {@return whether it reaches a controller's own I²C, and so cannot drive a module by pins} */
  default boolean hasOwnI2c() {
    return false;
  }

  /** {@return whether the user asked for the busy flag; without that, R/W never rises} */
  boolean canRead();

  /** {@return the clock that this bus waits on} */
  Clock clock();

  /**
   * Claims the wires. If that fails, none stays claimed.
   *
   * @param timing the module's bus times
   * @param backlightOn the backlight's state from the first moment
   * @throws LcdException if the wires cannot be had
   */
  void open(Timing timing, boolean backlightOn);

  /**
   * As {@link #open}, but leaves the backlight as it is. Where that cannot be done, it is switched
   * on.
   *
   * @param timing the module's bus times
   * @throws LcdException if the wires cannot be had
   */
  default void openKeepingLight(Timing timing) {
    open(timing, true);
  }

  /**
   * Directs what follows to one controller.
   *
   * @param controller 0, or 1 for the one on {@link Signal#E2}
   */
  void select(int controller);

  /**
   * Assumes nothing any more: sets every wire to its idle level, and goes by time alone for the
   * selected controller until {@link #trustBusyFlag}.
   */
  void restart();

  /** Polls the selected controller's busy flag from now on, if this bus can read. */
  void trustBusyFlag();

  /**
   * Writes an instruction in one pulse, as the start-up sequence needs. A 4-bit bus sends only the
   * high nibble.
   *
   * @param instruction the byte
   * @param busy the longest it can take
   */
  void writeOnePulse(int instruction, Duration busy);

  /**
   * Writes a byte once the controller is free.
   *
   * @param register where it goes
   * @param value the byte
   * @param busy the longest it can take
   */
  void write(Register register, int value, Duration busy);

  /**
   * Reads a byte of RAM once the controller is free.
   *
   * @param busy the longest that fetching the next byte can take
   * @return the byte
   * @throws UnsupportedOperationException unless {@link #canRead}
   */
  int readData(Duration busy);

  /**
   * Reads the status at once, busy or not.
   *
   * @return the busy flag in bit 7, and the address counter below it
   * @throws UnsupportedOperationException unless {@link #canRead}
   */
  int readStatus();

  /**
   * Returns once the selected controller is free.
   *
   * @throws LcdException if the busy flag does not clear
   */
  void awaitReady();

  /**
   * Switches the backlight, without a pulse on E.
   *
   * @param on the new state
   * @throws UnsupportedOperationException without {@link Signal#BACKLIGHT}
   */
  void setBacklight(boolean on);

  /**
   * {@return whether the wires themselves give the backlight a colour, as on Adafruit's RGB LCD
   * plate}
   */
  default boolean hasColour() {
    return false;
  }

  /**
   * Switches the backlight on in the nearest colour that the wires can give.
   *
   * @param colour the colour; black is off
   * @throws UnsupportedOperationException unless {@link #hasColour}
   */
  default void setColour(Colour colour) {
    throw new UnsupportedOperationException("This wiring gives the backlight no colour.");
  }

  /** {@return the colour that the wires give the backlight now, if they give it one} */
  default Optional<Colour> readColour() {
    return Optional.empty();
  }

  /** {@return whether the connection has buttons, as Adafruit's RGB LCD plate does} */
  default boolean hasButtons() {
    return false;
  }

  /**
   * {@return the buttons that are down now}
   *
   * @throws UnsupportedOperationException unless {@link #hasButtons}
   */
  default Set<Button> readButtons() {
    throw new UnsupportedOperationException("This wiring has no buttons.");
  }

  /**
   * {@return the pins for keys and PWM, if they are not those of this machine's kernel} A bus that
   * wraps another should pass this on.
   */
  default Optional<Board> board() {
    return Optional.empty();
  }

  /**
   * {@return another chip on the module's I²C bus} Use it only while this bus is open.
   *
   * @param address its seven-bit address
   * @throws UnsupportedOperationException if there is no such bus
   */
  default I2cPort i2cDevice(int address) {
    throw new UnsupportedOperationException("This wiring has no I²C bus.");
  }

  /**
   * Sets /RESET.
   *
   * @param held true to hold the controller in reset
   * @throws UnsupportedOperationException without {@link Signal#RESET}
   */
  void setReset(boolean held);

  /** Ends a series of transfers: sends what is queued, and leaves R/W low. */
  void flush();

  /**
   * Tells the bus that one of a display's calls has ended. The display is no longer locked, so any
   * thread may be here, and what this throws reaches the caller unchanged. It is there for the
   * mock, and applications do not need it.
   */
  default void afterCall() {}

  /** Waits out the last write and frees the wires. Closing a closed bus does nothing. */
  @Override
  void close();
}
