package dev.lcd4j.emulated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Child;
import dev.lcd4j.cli.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One boot of Debian's kernel on the emulated Pi 3: what each step printed, and what pins did. */
record Boot(Map<String, String> printed, RegisterTrace trace) {
  private static final Path SCRIPTS = Path.of("..", ".ci", "emulated-pi").toAbsolutePath();

  static Boot run(String script, Path folder) throws Exception {
    Files.copy(Child.JAR, folder.resolve("lcd.jar"));
    Files.copy(SCRIPTS.resolve(script), folder.resolve("script"));
    Map<String, String> printed = new HashMap<>();
    try (Child child = new Child(folder, List.of(SCRIPTS.resolve("boot").toString(), "."))) {
      assertThat(child.process.waitFor(25, TimeUnit.MINUTES)).as("the machine stopped").isTrue();
      Outcome outcome = child.finish();
      assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isZero();
      for (String step : outcome.out().split("(?m)^=== ")) {
        String name = step.lines().findFirst().orElse("");
        printed.put(name, step.substring(name.length()).strip());
      }
    }
    return new Boot(printed, new RegisterTrace(folder.resolve("trace")));
  }
}
