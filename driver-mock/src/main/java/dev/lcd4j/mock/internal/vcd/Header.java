package dev.lcd4j.mock.internal.vcd;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A VCD's declarations. */
final class Header {
  private static final int LONGEST = 4 << 20;
  private static final int MOST_VARIABLES = 50_000;
  private static final int LONGEST_SECTION = 512;
  private static final int DEEPEST_SCOPE = 100;
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final Pattern TIMESCALE = Pattern.compile("([1-9]\\d{0,2})(?:\\.0*)? ?([a-z]+)");
  // A comment may name any frequency, so the rate must stand alone or follow a word for sampling.
  private static final Pattern RATE =
      Pattern.compile(
          "(?i:^|\\b(?:acquisition with \\S+ channels|sampled|sampling|captured|recorded|exact) )"
              + "at (\\d{1,9}(?:\\.\\d+)?) ?([kMG]?)Hz");

  final List<Variable> variables = new ArrayList<>();
  long femtosecondsPerTick;

  /** The samples a second that the file states, or 0. */
  double sampleRate;

  private final Tokens tokens;
  private final Deque<String> scopes = new ArrayDeque<>(List.of(""));

  Header(Tokens tokens) throws IOException {
    this.tokens = tokens;
    tokens.limitTo(LONGEST, "the header is over 4 MiB. Export only the module's wires.");
    String keyword = tokens.require("a VCD header");
    if (keyword.equals("META")) { // Some versions of sigrok-cli put the rate before the header.
      tokens.require("a name");
      sampleRate = Math.max(0, number(tokens.require("a sample rate")));
      keyword = tokens.require("a VCD header");
    }
    for (; !keyword.equals("$enddefinitions"); keyword = tokens.require("$enddefinitions")) {
      if (!keyword.startsWith("$")) {
        throw tokens.error(
            "found %s where a $keyword should be. Is this a VCD file?"
                .formatted(Tokens.quote(keyword)));
      }
      if (!keyword.equals("$end")) {
        declare(keyword, section(tokens));
      }
    }
    section(tokens);
    if (femtosecondsPerTick == 0) {
      throw tokens.error("the header has no $timescale. Add one, as in \"$timescale 1 ns $end\".");
    }
    tokens.removeLimit();
  }

  /** Reads up to the next $end, and returns the first of the words before it. */
  static List<String> section(Tokens tokens) throws IOException {
    List<String> words = new ArrayList<>();
    int length = 0;
    for (String word = tokens.require("$end");
        !word.equals("$end");
        word = tokens.require("$end")) {
      length = Math.min(length + word.length(), LONGEST_SECTION);
      if (length < LONGEST_SECTION) {
        words.add(word);
      }
    }
    return words;
  }

  private void declare(String keyword, List<String> words) throws IOException {
    switch (keyword) {
      case "$timescale" -> timescale(String.join(" ", words));
      case "$var" -> variable(words);
      case "$scope" -> {
        if (scopes.size() > DEEPEST_SCOPE) {
          throw tokens.error("scopes are nested over " + DEEPEST_SCOPE + " deep.");
        }
        String path = scopes.getLast() + (words.size() > 1 ? words.get(1) + "." : "");
        scopes.addLast(path.substring(Math.max(0, path.length() - LONGEST_SECTION / 4)));
      }
      case "$upscope" -> {
        if (scopes.size() > 1) {
          scopes.removeLast();
        }
      }
      case "$comment" -> {
        Matcher rate = RATE.matcher(String.join(" ", words));
        if (rate.find()) {
          int power = rate.group(2).isEmpty() ? 0 : "kMG".indexOf(rate.group(2)) + 1;
          sampleRate = Double.parseDouble(rate.group(1)) * Math.pow(1000, power);
        }
      }
      default -> {}
    }
  }

  private void timescale(String text) throws IOException {
    Matcher scale = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT).replace('µ', 'u'));
    if (!scale.matches() || !UNITS.contains(scale.group(2))) {
      throw tokens.error("the timescale " + Tokens.quote(text) + " is not like \"10 ns\".");
    }
    femtosecondsPerTick =
        Long.parseLong(scale.group(1)) * (long) Math.pow(1000, UNITS.indexOf(scale.group(2)));
  }

  private void variable(List<String> words) throws IOException {
    if (words.size() < 4 || number(words.get(1)) < 0) {
      throw tokens.error("a $var needs a type, a width, a code and a name.");
    }
    if (variables.size() == MOST_VARIABLES) {
      throw tokens.error("there are over 50,000 wires. Export only the module's.");
    }
    int width = (int) Math.min(number(words.get(1)), Integer.MAX_VALUE);
    String name = String.join(" ", words.subList(3, words.size()));
    variables.add(new Variable(words.get(2), width, scopes.getLast(), name));
  }

  /** Returns a whole number, or -1 if the text is none that fits a long. */
  static long number(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
