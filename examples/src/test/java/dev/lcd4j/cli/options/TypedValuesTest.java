package dev.lcd4j.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.internal.config.I2cAddress;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and numbers as people type them. */
class TypedValuesTest {
  @ParameterizedTest
  @CsvSource({
    "1602, 16, 2",
    "LCD2004, 20, 4",
    "12x2, 12, 2",
    "20X4, 20, 4",
    "0802, 8, 2",
    "10x4, 10, 4",
    "GROVE-RGB, 16, 2"
  })
  void modelIsASizeOrAName(String name, int columns, int rows) {
    assertThat(Outcome.fed(("x".repeat(50) + "\n").repeat(4), "show", "--model", name).rows())
        .hasSize(rows)
        .containsOnly("x".repeat(columns));
  }

  @ParameterizedTest
  @CsvSource({
    "0x27, 1, 0x27",
    "1:3f, 1, 0x3F",
    "1:27, 1, 0x27",
    "27, 1, 0x27",
    "0X3F, 1, 0x3F",
    "20, 1, 0x20",
    "3e, 1, 0x3E",
    "27h, 1, 0x27",
    "/dev/i2c-11:0x20, 11, 0x20",
    "0:63, 0, 0x3F",
    "1:32, 1, 0x20",
    "1:39, 1, 0x27",
    "38, 1, 0x26"
  })
  void bareAddressIsWhicheverCanBeADisplays(String typed, int bus, int address) {
    assertThat(I2cAddress.parse(typed)).isEqualTo(new I2cAddress(bus, address));
  }

  private static Outcome unanswered(String options) {
    return Outcome.run(
        InputStream.nullInputStream(),
        false,
        wiring -> {
          throw new LcdException("Nothing answers.");
        },
        List.of(),
        ("show x --i2c " + options).split(" "));
  }

  @Test
  void failureNamesTheOtherReadingOnlyWhereThereIsOne() {
    unanswered("1:39").assertFailed(1, "which is 0x27", "--i2c 1:0x39");
    assertThat(unanswered("27").err().lines()).containsExactly("lcd: Nothing answers.");
    assertThat(unanswered("0x39").err().lines()).containsExactly("lcd: Nothing answers.");
  }

  @Test
  void failureOfABackpackAt3eNamesTheModulesThatAreUsuallyThere() {
    unanswered("1:0x3e").assertFailed(1, "--model grove", "aqm0802", "power");
    unanswered("62 --model 20x4").assertFailed(1, "--model grove");
    assertThat(unanswered("3e --model grove").err().lines()).hasSize(1);
    assertThat(unanswered("3e --layout ywrobot").err().lines()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GPIO", "gpio", "BCM", "GPIO ", "gpio_"})
  void pinMayHaveAPrefix(String prefix) {
    String line = "wiring|--rs|@26|--en|@19|--data|@13, @6,@5 @11|--rw|@27|--backlight|@12";
    Outcome plain = Outcome.of(line.replace("@", "").split("\\|"));
    assertThat(plain.out()).containsPattern("RS +26 +37");
    assertThat(Outcome.of(line.replace("@", prefix).split("\\|"))).isEqualTo(plain);
  }

  @Test
  void placeOnTheHeaderIsNotTakenForALine() {
    Outcome.of("show", "x", "--rs", "pin22").assertFailed(2, "BCM number");
  }

  @ParameterizedTest
  @CsvSource({"cyrillic, Ж, A3", "0B, é, 82", "A02, é, E9"})
  void romIsNamedInAnyCase(String rom, String letter, String code) {
    assertThat(Outcome.of("show", "--verbose", "--rom", rom, letter).err())
        .contains(code + "  DDRAM");
  }
}
