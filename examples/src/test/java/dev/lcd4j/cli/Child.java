package dev.lcd4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process whose output goes to files, and which is waited for with a bound. */
public final class Child implements AutoCloseable {
  public static final Path JAR = Path.of("target", "lcd.jar").toAbsolutePath();
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  public final Process process;
  private final Path out;
  private final Path err;

  public Child(Path folder, List<String> command) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("LCD_OPTIONS", "/dev/null"); // Never this machine's own display.
    builder.environment().remove("JAVA_TOOL_OPTIONS"); // Java would announce it on standard error.
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** Ends the input, and waits for the end. */
  public Outcome finish() throws IOException, InterruptedException {
    process.getOutputStream().close();
    return await();
  }

  public Outcome await() throws IOException, InterruptedException {
    assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ended").isTrue();
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
