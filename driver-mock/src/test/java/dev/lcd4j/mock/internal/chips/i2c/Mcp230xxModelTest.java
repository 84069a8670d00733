package dev.lcd4j.mock.internal.chips.i2c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Button;
import dev.lcd4j.mock.I2cWires;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Transfer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Mcp230xxModelTest {
  private final I2cWires one = on(BackpackLayout.MCP23008);
  private final I2cWires two = on(BackpackLayout.ADAFRUIT_PLATE);

  private static I2cWires on(BackpackLayout layout) {
    return new I2cWires(MockBus.builder(Model.PLAIN_16X2).backpack(layout));
  }

  private static String registers(I2cWires wires, String numbers) {
    return Stream.of(numbers.split(" ", -1))
        .map(number -> "%02X".formatted(wires.send(number).read()))
        .collect(Collectors.joining(" "));
  }

  @Test
  void powersUpAsInputsWithAllElseZero() {
    assertThat(registers(one, "00 01 05 06 0A")).isEqualTo("FF 00 00 00 00");
    assertThat(registers(two, "00 01 02 0A 0C 14 15")).isEqualTo("FF FF 00 00 00 00 00");
  }

  @Test
  void gpioSetsTheLatchWhichReachesOnlyOutputs() {
    assertThat(registers(one.send("09 80"), "0A")).isEqualTo("80");
    assertThat(one.light()).isEqualTo("000000");
    assertThat(one.send("00 7F").light()).isEqualTo("FFFFFF");
  }

  @Test
  void streamForGpioRunsOnIntoIodirAndIoconUnlessSeqopIsSet() {
    one.send("05 20", "09 01 02 03 04 05 06 07 08");
    assertThat(registers(one, "0A 00 05")).isEqualTo("08 FF 20");
    one.bus.inject().powerCut();
    one.send("09 01 02 03 04 05 06 07 08");
    assertThat(registers(one, "0A 00 05")).isEqualTo("02 03 08");
  }

  @Test
  void withBankZeroThePointerRunsThroughBothPortsAndWraps() {
    assertThat(registers(two.send("14 40 01 1F"), "14 15 00")).isEqualTo("40 01 1F");
  }

  @Test
  void withBankZeroSeqopAlternatesBetweenThePorts() {
    assertThat(registers(two.send("0B 20", "15 01 02 03"), "14 15 00")).isEqualTo("02 03 FF");
  }

  @Test
  void withBankOneSeqopStaysOnOnePort() {
    two.send("0A A0", "19 01 02 03");
    assertThat(registers(two, "0A 1A 05 15 10")).isEqualTo("00 03 A0 A0 FF");
  }

  @Test
  void bankActsAtOnceSoTheNextByteGoesAstray() {
    assertThat(registers(two.send("09 00 80 00"), "05")).isEqualTo("80");
  }

  @ParameterizedTest
  @ValueSource(strings = {"00", "20", "80", "A0"})
  void zeroInRegisterFiveGivesBankZero(String iocon) {
    assertThat(registers(two.send("0A" + iocon, "05 00"), "01")).isEqualTo("FF");
  }

  @ParameterizedTest
  @CsvSource({"SELECT, 0x1E", "RIGHT, 0x1D", "DOWN, 0x1B", "UP, 0x17", "LEFT, 0x0F"})
  void platesButtonsNeedPullUpsAndReadLowUnlessInverted(Button button, int levels) {
    two.bus.press(button);
    assertThat(two.send("12").read() & 0x1F).isZero();
    assertThat(two.send("0C 1F", "12").read() & 0x1F).isEqualTo(levels);
    assertThat(two.send("02 1F", "12").read() & 0x1F).isEqualTo(levels ^ 0x1F);
    two.bus.release(button);
    assertThat(two.send("12").read() & 0x1F).isZero();
  }

  @Test
  void drivingAPressedButtonHighIsAFault() {
    two.send("14 01", "00 FE").bus.press(Button.SELECT);
    assertThat(two.faults()).containsExactly("FORBIDDEN 0");
  }

  @ParameterizedTest
  @CsvSource({"80 01, FF0000", "40 01, 00FF00", "C0 00, 0000FF", "C0 01, 000000"})
  void platesLedsAreLitByALow(String latches, String colour) {
    assertThat(two.send("14" + latches, "00 3F FE").light()).isEqualTo(colour);
  }

  @Test
  void platesReadLineFloatsHighUnlessItIsDriven() {
    assertThat(two.send("01 41").faults()).containsExactly("CONTENTION 0");
  }

  @Test
  void pinsMoveAfterTheEighthClockWithTheDataReversedOnThePlate() {
    long before = two.afterMicros(40_000).send("01 00", "15 38").bus.clock().now();
    Transfer taken = two.send("15 18").bus.transfers().get(0);
    assertThat(taken.value()).isEqualTo(0x3F);
    assertThat(taken.time().toNanos() - before).isEqualTo((9 + 9 + 8) * 2500);
  }
}
