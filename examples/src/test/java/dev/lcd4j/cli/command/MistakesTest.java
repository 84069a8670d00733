package dev.lcd4j.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  private static final String PINS = "--rs 25 --en 24 --data 23,17,18,22";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--model lm4146 show x | ltn111, lm4145",
        "--rs 25 --en 25 --data 23,17,18,22 show x | GPIO 25 is used twice",
        "--rs 40 --en 24 --data 23,17,18,22 show x | GPIO 40 (RS) is out of range",
        "--rs 25 --en 24 --data 23,17,18 show x | not 3",
        "--rs 25 --en 24 --data 23;17 show x | BCM numbers with commas",
        "--rs 25 show x | lacks --en --data",
        "--busy-flag show x | lacks --rs --en --data",
        "PINS --busy-flag show x | needs --rw",
        "PINS --model wd-c2401p show x | 8-bit only",
        "PINS --model 40x4 show x | --en2",
        "PINS --png x.png show x | --simulate",
        "PINS --backlight-off show x | no backlight pin",
        "PINS --i2c 1:0x27 show x | not both",
        "--i2c 1:2:0x27 show x | BUS:ADDRESS",
        "--i2c 1:28 show x | 0x20 to 0x27",
        "--i2c 1:0x27 --layout other show x | mjkdz",
        "--i2c 1:0x27 --model 40x4 show x | two controllers",
        "--layout mjkdz show x | need --i2c",
        "PINS --keys up=25 show x | GPIO 25 is used twice",
        "--encoder 5 show x | A and B",
        "--model grove-rgb --backlight-pwm 18 show x | PWM",
        "--oscillator 0 show x | 10 to 2000",
        "--heal -1 tail | --heal",
        "--rom a01 show x | a00, a02, cyrillic, 0b",
        "show a b c | 3 rows",
        "show --row 2 a | no row 2",
        "show --row -1 a | no row -1",
        "show --row 1 a b | 2 rows from row 1",
        "show --seconds 1 a | needs --scroll",
        "show --for 5s a | --for takes a number, as in 5 or 0.5, not \"5s\"",
        "show --row top a | --row takes a whole number",
        "show --for 0 a | from 0.001",
        "show --align middle a | left, centre or right",
        "watch -n -1 date | --interval takes seconds",
        "tail --idle -1 | --idle takes seconds",
        "backlight dim | on, off or RRGGBB",
        "backlight | on",
        "backlight ff0000 | no colour",
        "PINS backlight off | no backlight pin",
        "--colour red show x | RRGGBB",
        "--contrast 3 show x | a pot",
        "--model aqm0802 --contrast 64 show x | 0 to 63",
        "--model aqm0802 --supply 12 show x | 3.3 or 5",
        "--light pink show x | grove-v4",
        "--poll-delay -1 show x | 0 to 1000",
        "PINS --model grove show x | --i2c 1:0x3e",
        "--i2c 0x3e --layout mcp23008 --model grove show x | no backpack",
        "--i2c 0x27 --gpio-chip gpiochip1 show x | not both",
        "--gpio-chip gpiochip1 show x | lacks --rs",
        "PINS --window show x | --simulate",
        "PINS --gif x.gif show x | --simulate",
        "replay x.vcd --gif x.gif | --png",
        "show a --file b | not both",
        "demo clocks | clock, sysmon",
        "replay x.vcd --wire Q=1 | Unknown signal",
        "wiring --rs 25 | lacks --en",
        "shwo | shwo",
        "shwo x | Did you mean \"lcd show\"?",
        "--i2c 0x27 SHOW x | Did you mean \"lcd show\"?",
        "back off | Did you mean \"lcd backlight\"?",
        "Hello | lcd show \"Hello\"",
        "tail app.log | lcd tail --file app.log",
        "frames pages.txt | lcd frames --file pages.txt",
        "wiring out.svg | lcd wiring --svg out.svg",
        "doctor 0x27 | takes only options",
        "backlight on off | takes one argument",
        "--modle 20x4 show x | Did you mean --model?",
        "show x --scrol | Did you mean --scroll?",
        "tail -model 20x4 | Did you mean --model?",
        "--row 1 show x | It goes after the command show",
        "--verbose | Give a command"
      })
  void wrongCommandLineExitsWith2AndNamesTheCause(String line, String words) {
    Outcome.ofLine(line.replace("PINS", PINS)).assertFailed(2, words);
  }

  @Test
  void brokenRecordingExitsWith1AndItsLine() {
    Outcome.fed("$timescale 1 ns $end\nhello", "replay", "-").assertFailed(1, "line 2");
  }

  @Test
  void flagOnBothSidesOfTheCommandStaysOn() {
    String flags = "--simulate --busy-flag --verbose --backlight-off --backlight-active-low";
    String wiring = PINS + " --rw 27 --backlight 12 ";
    assertThat(Outcome.ofLine(wiring + flags + " show é " + flags))
        .isEqualTo(Outcome.ofLine(wiring + flags + " show é"));
  }

  @Test
  void singleLetterGetsNoFarFetchedSuggestion() {
    assertThat(Outcome.ofLine("tail -n 3").err()).contains("'-n'").doesNotContain("--en");
  }

  @Test
  void idleWithoutASwitchableBacklightIsNamed() {
    Outcome outcome = Outcome.ofLine("--light none --idle 5 tail");
    assertThat(outcome.err()).contains("--idle needs a backlight");
    assertThat(outcome.exit()).isEqualTo(2);
  }
}
