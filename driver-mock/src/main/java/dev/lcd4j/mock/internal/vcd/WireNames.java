package dev.lcd4j.mock.internal.vcd;

import dev.lcd4j.bus.Signal;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a module's signals among a file's variables. */
final class WireNames {
  /** One bit of a variable, counted from the end of its value. */
  record Source(String id, int bit) {}

  private static final int LISTED = 40;

  // The likeliest first. A bare D4 comes late, as analysers call their unnamed channels so.
  private static final Map<Signal, List<String>> SPELLINGS =
      Map.of(
          Signal.RS, List.of("rs", "registerselect"),
          Signal.RW, List.of("rw", "rnw", "rwn", "readwrite"),
          Signal.E, List.of("e", "e1", "en", "en1", "enable", "enable1"),
          Signal.E2, List.of("e2", "en2", "enable2"),
          Signal.RESET, List.of("reset", "nreset", "resetn", "rst", "nrst", "rstn"));
  private static final List<String> DATA_STEMS = List.of("db", "data", "dat", "d");

  private final List<Variable> variables;
  private final Map<String, Variable> byPlainName = new HashMap<>();
  private final Map<Signal, Source> found = new EnumMap<>(Signal.class);

  private WireNames(List<Variable> variables) {
    this.variables = variables;
    for (Variable variable : variables) {
      String kind = variable.width() == 4 || variable.width() == 8 ? "[]" : "";
      if (variable.width() == 1 || !kind.isEmpty()) {
        byPlainName.putIfAbsent(plain(variable.nameWithoutRange()) + kind, variable);
      }
    }
  }

  /**
   * Returns where each signal is, for those in {@code wanted} that the file has.
   *
   * @param given the user's names, which win
   */
  static Map<Signal, Source> match(
      List<Variable> variables, Set<Signal> wanted, Map<Signal, String> given) throws IOException {
    WireNames names = new WireNames(variables);
    for (Map.Entry<Signal, String> entry : given.entrySet()) {
      names.take(entry.getKey(), names.named(entry.getValue()));
    }
    for (Signal signal : wanted) {
      names.guess(SPELLINGS.getOrDefault(signal, List.of()), "").ifPresent(names.taker(signal));
    }
    names.guessData();
    names.requireComplete(wanted);
    return names.found;
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private Variable named(String name) throws IOException {
    for (Variable variable : variables) {
      for (String spelling : List.of(variable.name(), variable.nameWithoutRange())) {
        if (name.equalsIgnoreCase(spelling) || name.equalsIgnoreCase(variable.scope() + spelling)) {
          return variable;
        }
      }
    }
    throw missing("called " + Tokens.quote(name));
  }

  private Optional<Variable> guess(List<String> stems, String suffix) {
    return Stream.of("lcd", "")
        .flatMap(prefix -> stems.stream().map(stem -> byPlainName.get(prefix + stem + suffix)))
        .filter(v -> v != null && found.values().stream().noneMatch(s -> s.id().equals(v.id())))
        .findFirst();
  }

  private Consumer<Variable> taker(Signal signal) {
    return variable -> found.putIfAbsent(signal, new Source(variable.id(), 0));
  }

  private void take(Signal signal, Variable variable) throws IOException {
    if (variable.width() == 1) {
      found.put(signal, new Source(variable.id(), 0));
    } else if (Signal.DATA.contains(signal) && (variable.width() == 4 || variable.width() == 8)) {
      takeVector(variable);
    } else {
      throw new IOException(
          "the wire %s has %d bits, which does not suit %s."
              .formatted(Tokens.quote(variable.name()), variable.width(), signal.label()));
    }
  }

  private void takeVector(Variable vector) {
    int width = vector.width();
    for (int bit = 0; bit < width; bit++) {
      Source source = new Source(vector.id(), vector.isAscending() ? width - 1 - bit : bit);
      found.putIfAbsent(Signal.DATA.get(8 - width + bit), source);
    }
  }

  private void guessData() {
    for (int bit = 0; bit < 8; bit++) {
      guess(DATA_STEMS, String.valueOf(bit)).ifPresent(taker(Signal.DATA.get(bit)));
    }
    if (!found.containsKey(Signal.D7)) {
      guess(DATA_STEMS, "[]").ifPresent(this::takeVector);
    }
    List<Signal> low = Signal.DATA.subList(0, 4);
    List<Signal> high = Signal.DATA.subList(4, 8);
    if (!found.keySet().containsAll(low)) {
      low.forEach(found::remove); // One or two such names are leftover channels.
    } else if (high.stream().noneMatch(found::containsKey)) {
      for (int i = 0; i < 4; i++) { // Four lines numbered from 0 are a 4-bit bus.
        found.put(high.get(i), found.remove(low.get(i)));
      }
    }
  }

  private void requireComplete(Set<Signal> wanted) throws IOException {
    List<String> absent =
        wanted.stream()
            .filter(s -> s != Signal.RW && s != Signal.RESET && !found.containsKey(s))
            .map(Signal::label)
            .toList();
    if (!absent.isEmpty()) {
      throw missing("for " + String.join(", ", absent));
    }
  }

  private IOException missing(String what) {
    String names =
        variables.stream()
            .limit(LISTED)
            .map(variable -> Tokens.quote(variable.name()))
            .collect(Collectors.joining(", ", "", variables.size() > LISTED ? " and more" : ""));
    return new IOException(
        "there is no wire %s. The file has %s. Say which is which, as in --wire E=NAME."
            .formatted(what, variables.isEmpty() ? "none" : names));
  }
}
