package dev.lcd4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ClustersTest {
  // Unicode's rules, except that a kana keeps a spacing voicing mark.
  private static final Pattern CLUSTER = Pattern.compile("(?:[ぁ-ゖァ-ヺ](?=[゛゜]))?\\X");

  private static List<String> split(String text) {
    List<String> clusters = new ArrayList<>();
    for (int start = 0; start < text.length(); start = Clusters.end(text, start)) {
      clusters.add(text.substring(start, Clusters.end(text, start)));
    }
    return clusters;
  }

  private static List<String> splitByRegex(String text) {
    return CLUSTER.matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void keepsMarksFlagsAndEmojiTogether() {
    assertThat(split("ae\u0301🇵🇱🇩🇪👩‍🔧ｶﾞя"))
        .containsExactly("a", "e\u0301", "🇵🇱", "🇩🇪", "👩‍🔧", "ｶﾞ", "я");
  }

  @Test
  void carriageReturnAndLineFeedAreSeparate() {
    assertThat(split("a\r\nb")).containsExactly("a", "\r", "\n", "b");
  }

  @Test
  void everyCharJoinsItsNeighboursAsTheRegexSays() {
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      String text = "가" + (char) c + (char) c + "가";
      assertThat(split(text)).isEqualTo(splitByRegex(text));
    }
  }

  @Test
  void randomTextSplitsAsTheRegexSays() {
    Random random = new Random(2);
    for (int round = 0; round < 5000; round++) {
      String text = RandomText.next(random).replace("\r", "");
      assertThat(split(text)).isEqualTo(splitByRegex(text));
    }
  }
}
