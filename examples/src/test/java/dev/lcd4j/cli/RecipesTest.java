package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.mock.MockBus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's cron jobs. ManualTest runs its recipe in Java. */
@EnabledOnOs(OS.LINUX)
class RecipesTest {
  @TempDir Path folder;

  private static List<String> jobs() throws Exception {
    return Pattern.compile("(?m)^(?:[\\d*/]+ +){5}(lcd .*)$")
        .matcher(Files.readString(Path.of("../docs/recipes.md")))
        .results()
        .map(job -> job.group(1))
        .toList();
  }

  // A shell expands the job as under cron, and hands back the arguments.
  private void run(Shelf shelf, String job) throws Exception {
    assertThat(job).as("cron ends a command at a bare %").doesNotContainPattern("(?<!\\\\)%");
    Path script =
        Files.writeString(
            folder.resolve("job"), "lcd() { printf '%s\\0' \"$@\"; }\n" + job.replace("\\%", "%"));
    Process shell = new ProcessBuilder("sh", script.toString()).start();
    String arguments = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.getErrorStream()).isEmpty();
    shelf.run(arguments.split("\0"));
  }

  @Test
  void twoJobsShareTheDisplayAndTheLightIsOffAtNight() throws Exception {
    MockBus bus = MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
    Shelf shelf = new Shelf(bus, folder, "");
    List<String> jobs = jobs();
    assertThat(jobs).hasSize(4);
    // The jobs are the time, the disk, night and morning.
    for (int job : new int[] {0, 1, 2, 0}) {
      run(shelf, jobs.get(job));
    }
    assertThat(bus.screen().rows().get(0)).containsPattern("\\d\\d:\\d\\d");
    assertThat(bus.screen().rows().get(1)).containsPattern("^Disk +\\d+%");
    assertThat(bus.screen().isBacklightOn()).isFalse();

    List<String> night = bus.screen().rows();
    run(shelf, jobs.get(3));
    assertThat(bus.screen().isBacklightOn()).isTrue();
    assertThat(bus.screen().rows()).isEqualTo(night);
  }
}
