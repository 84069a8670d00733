package dev.lcd4j.bench;

import com.diozero.devices.LcdConnection;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import java.util.List;
import java.util.Map;

/**
 * Connects diozero to the same pins. Like its own GPIO connection, it sets all six on every write,
 * E first.
 */
final class DiozeroPins implements LcdConnection {
  private static final int RW_BIT = 4;
  private static final int RS_BIT = 5;
  private static final int ENABLE_BIT = 6;
  private static final int BACKLIGHT_BIT = 7;

  private final Pin enable;
  private final Pin rs;
  private final List<Pin> data;

  DiozeroPins(Gpio gpio, Map<Signal, Integer> wiring) {
    enable = gpio.claim(wiring.get(Signal.E), Signal.E, false);
    rs = gpio.claim(wiring.get(Signal.RS), Signal.RS, false);
    data =
        Signal.DATA.subList(4, 8).stream()
            .map(line -> gpio.claim(wiring.get(line), line, false))
            .toList();
  }

  @Override
  public void write(byte levels) {
    enable.set((levels >> ENABLE_BIT & 1) != 0);
    rs.set((levels >> RS_BIT & 1) != 0);
    for (int line = 0; line < data.size(); line++) {
      data.get(line).set((levels >> line & 1) != 0);
    }
  }

  @Override
  public boolean isDataInHighNibble() {
    return false;
  }

  @Override
  public int getBacklightBit() {
    return BACKLIGHT_BIT;
  }

  @Override
  public int getEnableBit() {
    return ENABLE_BIT;
  }

  @Override
  public int getDataReadWriteBit() {
    return RW_BIT;
  }

  @Override
  public int getRegisterSelectBit() {
    return RS_BIT;
  }

  @Override
  public void close() {}
}
