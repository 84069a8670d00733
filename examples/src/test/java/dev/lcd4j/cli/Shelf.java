package dev.lcd4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.mock.MockBus;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A module that stands in for hardware, and stays powered from one run to the next. */
public record Shelf(MockBus bus, Path stateFolder, String options) {
  public Outcome attempt(InputStream in, String... args) {
    List<String> all = new ArrayList<>(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    all.addAll(List.of(args));
    return Outcome.run(in, false, wiring -> bus, List.of(stateFolder), all.toArray(String[]::new));
  }

  /** Runs the command, which must succeed in silence and break no timing. */
  public void run(String... args) {
    assertThat(attempt(InputStream.nullInputStream(), args)).isEqualTo(new Outcome(0, "", ""));
    assertThat(bus.faults()).isEmpty();
    assertThat(bus.holdsPins()).isFalse();
  }
}
