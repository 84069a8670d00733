package dev.lcd4j.cli.setup;

import dev.lcd4j.cli.wiring.Prose;
import dev.lcd4j.internal.config.TextFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Says things to the user, and asks until an answer makes sense. */
final class Dialogue {
  /** A question came up, and nobody is there to answer it. */
  static final class NoTerminal extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int WIDTH = 79;
  private static final int LONGEST_ANSWER = 200;

  private final Reader in;
  private final PrintWriter out;
  private final boolean terminal;
  private boolean asked;

  Dialogue(Reader in, PrintWriter out, boolean terminal) {
    this.in = in;
    this.out = out;
    this.terminal = terminal;
  }

  boolean hasTerminal() {
    return terminal;
  }

  boolean hasAsked() {
    return asked;
  }

  void requireTerminal() {
    if (!terminal) {
      throw new NoTerminal();
    }
  }

  /** Prints a paragraph. */
  void say(String text) {
    text.lines().forEach(line -> item("", line));
    out.println();
    out.flush();
  }

  /** Prints lines that must stay as they are, such as a table. */
  void print(String text) {
    text.lines().map(TextFiles::printable).forEach(out::println);
    out.println();
    out.flush();
  }

  private void item(String mark, String text) {
    String indent = mark;
    for (String line : Prose.wrap(TextFiles.printable(text), WIDTH - mark.length())) {
      out.println(indent + line);
      indent = " ".repeat(mark.length());
    }
  }

  /**
   * Asks for a value.
   *
   * @param usual what an empty answer means; if that is empty too, an answer is needed
   * @param reader converts the answer, or throws an IllegalArgumentException that says what is
   *     wrong
   */
  <T> T ask(String question, String usual, Function<String, T> reader) {
    requireTerminal();
    asked = true;
    String prompt = question + (usual.isEmpty() ? "" : " [" + usual + "]");
    while (true) {
      out.print(String.join("\n", Prose.wrap(TextFiles.printable(prompt), WIDTH)) + " ");
      out.flush();
      String answer = readLine().strip();
      try {
        T value = reader.apply(answer.isEmpty() ? usual : answer);
        out.println();
        return value;
      } catch (IllegalArgumentException e) {
        item("", String.valueOf(e.getMessage()));
      }
    }
  }

  /** Asks a question that Enter alone does not answer. */
  boolean confirm(String question) {
    return ask(
        question + " (yes or no)",
        "",
        answer ->
            switch (answer.toLowerCase(Locale.ROOT)) {
              case "y", "yes" -> true;
              case "n", "no" -> false;
              default -> throw new IllegalArgumentException("Please type yes or no.");
            });
  }

  /** Returns the index of the choice that the user makes. */
  int choose(String question, List<String> choices) {
    requireTerminal();
    item("", question);
    for (int index = 0; index < choices.size(); index++) {
      item("  " + (index + 1) + ") ", choices.get(index));
    }
    return ask("Type its number:", "", answer -> indexOf(answer, choices));
  }

  /** Where a choice names an I²C address, people type that too. */
  private static int indexOf(String answer, List<String> choices) {
    String address = answer.toLowerCase(Locale.ROOT).replaceFirst("^(0x)?", " 0x") + " ";
    return IntStream.range(0, choices.size())
        .filter(index -> choices.get(index).toLowerCase(Locale.ROOT).contains(address))
        .findFirst()
        .orElseGet(() -> number(answer, 1, choices.size()) - 1);
  }

  static int number(String answer, int lowest, int highest) {
    int number = answer.matches("\\d{1,4}") ? Integer.parseInt(answer) : -1;
    if (number < lowest || number > highest) {
      throw new IllegalArgumentException(
          "Please type a number from %d to %d, or press Ctrl-C to stop."
              .formatted(lowest, highest));
    }
    return number;
  }

  private String readLine() {
    StringBuilder line = new StringBuilder();
    try {
      for (int next = in.read(); next != '\n'; next = in.read()) {
        if (next < 0) {
          out.println();
          throw new IOException(
              "The input ended before the question was answered. Nothing was saved.");
        } else if (line.length() < LONGEST_ANSWER) {
          line.append((char) next);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return line.toString();
  }
}
