package dev.lcd4j.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackpackLayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "YwRobot | rs=0,rw=1,en=2,d4=4,d5=5,d6=6,d7=7,backlight=3",
        "lcm1602 | rs=0,rw=1,en=2,d4=4,d5=5,d6=6,d7=7,backlight=!3",
        "mjkdz   | RS=6, RW=5, EN=4, D4=0, D5=1, D6=2, D7=3, backlight=!7",
        "lcdxio  | rs=4,rw=5,en=6,d4=0,d5=1,d6=2,d7=3,backlight=!7"
      })
  void nameStandsForTheReportedBits(String name, String bits) {
    assertThat(BackpackLayout.of(name))
        .isEqualTo(BackpackLayout.of(bits))
        .hasSameHashCodeAs(BackpackLayout.of(bits));
  }

  @Test
  void layoutsThatDifferInOneThingAreNotEqual() {
    assertThat(BackpackLayout.YWROBOT).isNotEqualTo(BackpackLayout.LCM1602);
    assertThat(BackpackLayout.MJKDZ).isNotEqualTo(BackpackLayout.LCDXIO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "adafruit | Use ywrobot",
        "rs=0,en=2,d4=4,d5=5,d6=6 | no bit for d7",
        "rs=0,rs=1 | gives rs twice",
        "rs=8 | \"rs=8\" does not fit",
        "en=!2 | \"en=!2\" does not fit",
        "led=3 | \"led=3\" does not fit"
      })
  void badLayoutNamesItsFault(String text, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BackpackLayout.of(text))
        .withMessageContaining(words);
  }
}
