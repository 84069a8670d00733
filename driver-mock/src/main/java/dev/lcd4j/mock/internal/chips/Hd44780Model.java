package dev.lcd4j.mock.internal.chips;

/** The HD44780, from its datasheet. */
public final class Hd44780Model extends CompatibleModel {
  private static final int LONG_CYCLES = 410;

  // After the first and the second 8-bit function set that follow power-up.
  private static final long[] START_UP_WAITS = {4_100_000, 100_000};

  private int startUpStep;
  private long lastStartUpStep;

  public Hd44780Model(Socket socket) {
    super(socket, 40);
  }

  @Override
  void resetModes() {
    super.resetModes();
    startUpStep = 0;
  }

  @Override
  public void assumeWarm() {
    startUpStep = Integer.MAX_VALUE;
  }

  @Override
  long timeOf(int instruction) {
    return cycles(isClearOrHome(instruction) ? LONG_CYCLES : SHORT_CYCLES);
  }

  @Override
  String decode(long time, int code) {
    checkStartUp(time, code);
    return super.decode(time, code);
  }

  private void checkStartUp(long time, int code) {
    if ((code & 0xF0) != 0x30 || startUpStep > START_UP_WAITS.length) {
      startUpStep = Integer.MAX_VALUE;
      return;
    }
    if (startUpStep > 0) {
      long wait = START_UP_WAITS[startUpStep - 1];
      observer.check(Rule.START_UP, time, time - lastStartUpStep, wait);
    }
    startUpStep++;
    lastStartUpStep = time;
  }
}
