package dev.lcd4j.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Screen;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers each question that has been printed, by looking at the screen where that tells. */
final class Newcomer extends Reader {
  final StringWriter printed = new StringWriter();

  /** Answers to give first, by some words of the question. */
  final Map<String, Deque<String>> script = new LinkedHashMap<>();

  Runnable beforeAnswering = () -> {};

  private final MockBus module;
  private String pending = "";
  private int seen;
  private int questions;

  Newcomer(MockBus module) {
    this.module = module;
  }

  Newcomer answers(String words, String... answers) {
    script.put(words, new ArrayDeque<>(List.of(answers)));
    return this;
  }

  /** Returns all that was printed, with its lines joined. */
  String heard() {
    return printed.toString().replaceAll("\\s+", " ");
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (pending.isEmpty()) {
      assertThat(++questions).as(printed.toString()).isLessThan(30);
      beforeAnswering.run();
      String news = printed.toString().substring(seen).strip();
      seen = printed.getBuffer().length();
      int paragraph = news.lastIndexOf("\n\n");
      String answer = answer(news.substring(paragraph + 1).replaceAll("\\s+", " "), news);
      if (answer.equals("^D")) {
        return -1;
      }
      pending = answer + "\n";
    }
    into[offset] = pending.charAt(0);
    pending = pending.substring(1);
    return 1;
  }

  private String answer(String question, String news) {
    for (var entry : script.entrySet()) {
      if (question.contains(entry.getKey()) && !entry.getValue().isEmpty()) {
        String answer = entry.getValue().remove();
        return answer.startsWith("~") ? numberOf(answer.substring(1), question) : answer;
      }
    }
    Screen screen = module.screen();
    List<String> rows = screen.rows();
    if (question.contains("What does the screen show?")) {
      return numberOf(rows.get(0).startsWith("Hello") ? "The word" : "Nothing", question);
    } else if (question.contains("backlight on now")) {
      return screen.isBacklightOn() ? "yes" : "no";
    } else if (question.contains("How many rows")) {
      return String.valueOf(rows.stream().filter(row -> !row.isBlank()).count());
    } else if (question.contains("last number")) {
      return rows.get(0).replaceAll(".*?(\\d+)\\D*$", "$1");
    } else if (question.contains("Does it?")) {
      return news.contains("    " + String.join("\n    ", rows) + "\n") ? "yes" : "no";
    } else if (question.contains("Which sign")) {
      String sign = rows.get(0).substring(1, 2).replace('･', '·').replace('・', '·');
      return numberOf(": " + sign, question);
    }
    throw new AssertionError("Nobody expected this question: " + printed);
  }

  private static String numberOf(String words, String menu) {
    assertThat(menu).contains(words);
    return menu.substring(0, menu.indexOf(words)).replaceAll(".* (\\d+)\\) .*", "$1");
  }

  @Override
  public void close() {}
}
