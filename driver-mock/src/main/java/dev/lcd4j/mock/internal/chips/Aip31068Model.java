package dev.lcd4j.mock.internal.chips;

/** The AiP31068L, from its datasheet. */
public final class Aip31068Model extends CompatibleModel {
  private static final int RATED_KILOHERTZ = 270;

  public Aip31068Model(Socket socket) {
    super(socket, 40);
  }

  @Override
  public long powerUpTime() {
    return 15_000_000;
  }

  @Override
  long timeOf(int instruction) {
    return scaled(isClearOrHome(instruction) ? 1_530_000 : 39_000, RATED_KILOHERTZ);
  }

  @Override
  long dataTime() {
    return scaled(43_000, RATED_KILOHERTZ);
  }

  /** Reported of Grove modules. */
  @Override
  public boolean hangsWhenRead() {
    return true;
  }
}
