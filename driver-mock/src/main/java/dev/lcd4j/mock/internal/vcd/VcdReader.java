package dev.lcd4j.mock.internal.vcd;

import static dev.lcd4j.mock.internal.circuit.Signals.bit;

import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.internal.vcd.WireNames.Source;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams a VCD as the levels of a module's pins, each time that one of them changes. */
public final class VcdReader {
  /**
   * The pins at one moment.
   *
   * @param nanos the time
   * @param levels a bit for each signal, by its ordinal
   */
  public record Step(long nanos, int levels) {}

  private record Tap(int bit, Signal signal) {}

  private static final long FEMTOS_PER_NANO = 1_000_000;
  private static final long LATEST = 1L << 60;
  private static final int LONGEST_COMMENT = 1 << 20;
  private static final String BIT_VALUES = "01xXzZuUwWlLhH-";

  // An unknown level is the module's pull-up, except where high would start a transfer.
  private static final int LOW_WHEN_UNKNOWN = bit(Signal.E) | bit(Signal.E2) | bit(Signal.RW);

  private final Tokens tokens;
  private final Header header;
  private final Set<Signal> signals;
  private final Map<String, List<Tap>> taps = new HashMap<>();
  private final SampleGrid grid;
  private long ticks;
  private long nanos;
  private int levels = ~LOW_WHEN_UNKNOWN & 0xFFFF;
  private int reported = -1;
  private boolean anyValue;

  /** Reads the header, and finds the wanted signals and the data lines. */
  public VcdReader(Reader in, Set<Signal> wanted, Map<Signal, String> names) throws IOException {
    tokens = new Tokens(in);
    header = new Header(tokens);
    long tick = Math.max(1, header.femtosecondsPerTick / FEMTOS_PER_NANO);
    grid = new SampleGrid(tick, header.sampleRate);
    Map<Signal, Source> sources = WireNames.match(header.variables, wanted, names);
    signals = sources.keySet();
    header.variables.forEach(variable -> taps.put(variable.id(), List.of()));
    header.variables.clear();
    sources.forEach(
        (signal, source) ->
            taps.merge(
                source.id(),
                List.of(new Tap(source.bit(), signal)),
                (old, added) -> Stream.concat(old.stream(), added.stream()).toList()));
  }

  /** Returns the signals that the file has. */
  public Set<Signal> signals() {
    return signals;
  }

  /** Returns the sampling period in nanoseconds, as far as the edges so far tell. */
  public long samplingPeriod() {
    return Math.min(LATEST, grid.period());
  }

  /** Returns an error at the line that has been reached. */
  public IOException error(String problem) {
    return tokens.error(problem);
  }

  /** Returns the next change, or null at the end. The first step holds the initial levels. */
  public @Nullable Step next() throws IOException {
    for (String token = tokens.next(); token != null; token = tokens.next()) {
      char kind = token.charAt(0);
      if (kind == '#') {
        long before = nanos;
        if (advance(token) && anyValue && levels != reported) {
          return report(before);
        }
      } else if (kind == '$') {
        command(token);
      } else if (BIT_VALUES.indexOf(kind) >= 0) {
        change(token.length() > 1 ? token.substring(1) : tokens.require("a wire's code"), token, 1);
      } else if (kind == 'b' || kind == 'B') {
        change(tokens.require("a wire's code"), token.substring(1), token.length() - 1);
      } else if ("rRsS".indexOf(kind) >= 0) {
        tapsOf(tokens.require("a wire's code"));
      } else {
        throw tokens.error(Tokens.quote(token) + " is neither a time nor a value.");
      }
    }
    return anyValue && levels != reported ? report(nanos) : null;
  }

  private Step report(long time) {
    grid.add(time);
    reported = levels;
    return new Step(time, levels);
  }

  /** Returns whether time moved on. */
  private boolean advance(String token) throws IOException {
    long next = Header.number(token.substring(1));
    long scale = header.femtosecondsPerTick;
    if (next < 0 || (double) next * scale / FEMTOS_PER_NANO > LATEST) {
      throw tokens.error(Tokens.quote(token) + " is not a time, or is too large.");
    }
    if (next < ticks) {
      throw tokens.error("time goes back, from " + ticks + " to " + next + ".");
    }
    boolean moved = next > ticks;
    ticks = next;
    nanos =
        scale >= FEMTOS_PER_NANO
            ? next * (scale / FEMTOS_PER_NANO)
            : next / FEMTOS_PER_NANO * scale + next % FEMTOS_PER_NANO * scale / FEMTOS_PER_NANO;
    return moved;
  }

  private void command(String keyword) throws IOException {
    if (keyword.equals("$comment")) {
      tokens.limitTo(LONGEST_COMMENT, "a comment is over 1 MiB. Is its $end missing?");
      Header.section(tokens);
      tokens.removeLimit();
    } else if (!keyword.equals("$end") && !keyword.startsWith("$dump")) {
      throw tokens.error(Tokens.quote(keyword) + " does not belong after the header.");
    }
  }

  private List<Tap> tapsOf(String id) throws IOException {
    List<Tap> found = taps.get(id);
    if (found == null) {
      throw tokens.error("no wire has the code " + Tokens.quote(id) + ".");
    }
    return found;
  }

  private void change(String id, String value, int length) throws IOException {
    for (Tap tap : tapsOf(id)) {
      if (length == 0 || !value.chars().limit(length).allMatch(c -> BIT_VALUES.indexOf(c) >= 0)) {
        throw tokens.error(Tokens.quote(value) + " is not a binary value.");
      }
      // A short value is extended to the left: with 0, unless it starts with x or z.
      char fill = value.charAt(0) == '1' ? '0' : value.charAt(0);
      char digit = tap.bit() < length ? value.charAt(length - 1 - tap.bit()) : fill;
      int bit = bit(tap.signal());
      boolean high =
          "1hH".indexOf(digit) >= 0 || ("0lL".indexOf(digit) < 0 && (bit & LOW_WHEN_UNKNOWN) == 0);
      levels = high ? levels | bit : levels & ~bit;
    }
    anyValue = true;
  }
}
