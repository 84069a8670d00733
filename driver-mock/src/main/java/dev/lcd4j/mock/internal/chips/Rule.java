package dev.lcd4j.mock.internal.chips;

/** The rules of the datasheets. Users see each as the {@code Fault.Kind} of the same name. */
public enum Rule {
  CYCLE,
  PULSE_WIDTH,
  ADDRESS_SETUP,
  ADDRESS_HOLD,
  DATA_SETUP,
  DATA_HOLD,
  READ_DELAY,
  WRITE_WHILE_BUSY,
  READ_WHILE_BUSY,
  START_UP,
  RESET_PULSE,
  CONTENTION,
  STALE_READ,
  FORBIDDEN,
  OVERVOLTAGE,
  I2C_CLOCK,
  I2C_HUNG
}
