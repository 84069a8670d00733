package dev.lcd4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapeFilterTest {
  private static String filter(String text) {
    EscapeFilter filter = new EscapeFilter();
    StringBuilder passed = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (filter.passes(c)) {
        passed.append(c);
      }
    }
    return passed.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\033[m",
        "\033[38;5;196m",
        "\033[?25l",
        "\033[2 q",
        "\u009B1m",
        "\033]0;Tïtle\007",
        "\033]8;;file:///a\033\\",
        "\033]0;title\u009C",
        "\033Pq#0\033\\",
        "\033Xa\033\\",
        "\033^a\033\\",
        "\033_a\033\\",
        "\033c",
        "\0337",
        "\033(B",
        "\033$(P",
        "\033[1\033[2m"
      })
  void dropsAWholeSequence(String sequence) {
    assertThat(filter("a" + sequence + "b")).isEqualTo("ab");
  }

  @Test
  void otherControlsPass() {
    assertThat(filter("\0\007\b\t\r\n\f\177")).isEqualTo("\0\007\b\t\r\n\f\177");
    assertThat(filter("\033[1\rmb")).isEqualTo("\rb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\033", "\033[1;", "\033(", "\033]0;title"})
  void newlineAndFormFeedEndAnUnterminatedSequence(String start) {
    assertThat(filter(start + "\nb")).isEqualTo("\nb");
    assertThat(filter(start + "\fb")).isEqualTo("\fb");
  }

  @Test
  void aLetterThatCannotBeInASequenceEndsIt() {
    assertThat(filter("\033[1яb")).isEqualTo("яb");
  }

  @Test
  void anEndlessSequenceHidesOnly4096Chars() {
    assertThat(filter("\033]" + "x".repeat(4097))).isEqualTo("xxx");
  }
}
