package dev.lcd4j.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The processes that the benchmark starts, from the folder of the examples. */
final class Commands {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final Path WORK = Path.of("target", "benchmark").toAbsolutePath();

  static final String RELEASE_1_0 = "f7a532c";
  static final String RELEASE_1_1 = "75eed3f";

  private Commands() {}

  /** Returns what a command printed, or throws if it fails. */
  static String run(List<String> command) throws IOException, InterruptedException {
    Path output = Files.createDirectories(WORK).resolve("output");
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The command looks for a default option file as it usually does, and finds none of this
    // user's.
    builder.environment().remove("LCD_OPTIONS");
    builder.environment().put("XDG_CONFIG_HOME", WORK.toString());
    Process process = builder.redirectOutput(output.toFile()).start();
    if (!process.waitFor(30, TimeUnit.MINUTES) || process.exitValue() != 0) {
      process.destroy();
      throw new IOException("This failed: " + command + "\n" + Files.readString(output));
    }
    return Files.readString(output);
  }

  /** Returns a checkout of a release, which its own launcher has built. */
  static Path release(String commit) throws IOException, InterruptedException {
    Path root = WORK.resolve(commit);
    if (!Files.exists(root.resolve("examples/target/lcd.jar"))) {
      String archive = WORK.resolve("release.tar").toString();
      run(List.of("git", "-C", "..", "archive", "-o", archive, commit));
      run(List.of("tar", "-xmf", archive, "-C", Files.createDirectories(root).toString()));
      run(List.of(root.resolve("examples/lcd").toString(), "--version"));
    }
    return root;
  }
}
