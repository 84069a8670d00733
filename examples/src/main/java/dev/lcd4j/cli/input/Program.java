package dev.lcd4j.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.lcd4j.internal.config.TextReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a program again and again, with no shell, and with bounds on its time and its output. */
public final class Program implements AutoCloseable {
  /**
   * How one run went.
   *
   * @param output what it printed; nothing if it had to be stopped
   * @param failure a few words for the screen, or empty if it went well
   * @param report a sentence on the failure, to follow the program's name
   */
  public record Result(Reader output, String failure, String report) {}

  private static final int MOST_BYTES = 1 << 20;
  private static final int LONGEST_COMPLAINT = 200;
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_MILLIS = 200;

  // The exit codes after SIGHUP, SIGINT and SIGTERM.
  private static final List<Integer> SIGNALLED = List.of(129, 130, 143);

  // Each run has its own value, by which its processes are found even if their parent has ended.
  private static final String RUN_VARIABLE = "LCD_WATCH_RUN";
  private static final int MOST_SWEEPS = 10;

  private final ProcessBuilder builder;
  private final Duration timeout;
  private @Nullable Process running;
  private volatile String runName = "";
  private boolean closed;

  /** Takes the program and its arguments, and variables to add to its environment. */
  public Program(List<String> command, Map<String, String> variables, Duration timeout) {
    builder = new ProcessBuilder(command);
    builder.environment().putAll(variables);
    this.timeout = timeout;
  }

  /** Runs it once, and throws only if it cannot be started. */
  public Result run() throws IOException {
    Process process = start();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    long began = System.nanoTime();
    // Only what is waiting is read: a child that it leaves behind may keep the pipes open for good.
    try (InputStream out = process.getInputStream();
        InputStream err = process.getErrorStream()) {
      process.getOutputStream().close();
      for (boolean ended = false; !ended; ) {
        ended = hasEnded(process, POLL_MILLIS);
        output.writeBytes(out.readNBytes(Math.min(out.available(), MOST_BYTES + 1)));
        errors.writeBytes(err.readNBytes(Math.min(err.available(), MOST_BYTES + 1)));
        if (output.size() + errors.size() > MOST_BYTES) {
          stop(process);
          return stopped("Too much output", "printed over 1 MiB, and was stopped.");
        } else if (!ended && System.nanoTime() - began > timeout.toNanos()) {
          stop(process);
          return timedOut();
        }
      }
    }
    Reader text = new TextReader(new ByteArrayInputStream(output.toByteArray()));
    int code = process.exitValue();
    if (SIGNALLED.contains(code)) {
      // Ctrl-C and systemd signal this process too. That needs a moment to show, and is no failure.
      LockSupport.parkNanos(MILLISECONDS.toNanos(GRACE_MILLIS * 2));
    }
    return code == 0
        ? new Result(text, "", "")
        : new Result(text, "Exit code " + code, "failed with exit code " + code + said(errors));
  }

  private synchronized Process start() throws IOException {
    if (closed) {
      throw new IllegalStateException("The command is stopping.");
    }
    runName = ProcessHandle.current().pid() + "-" + System.nanoTime();
    builder.environment().put(RUN_VARIABLE, runName);
    running = builder.start();
    return running;
  }

  private Result timedOut() {
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return stopped(
        "Timed out",
        "had not ended after " + seconds + " s, and was stopped. If it is slow, give --timeout.");
  }

  private static Result stopped(String failure, String report) {
    return new Result(Reader.nullReader(), failure, report);
  }

  private static String said(ByteArrayOutputStream errors) {
    String all = errors.toString(UTF_8).strip();
    String last = all.substring(all.lastIndexOf('\n') + 1);
    return last.isEmpty()
        ? "."
        : ": " + last.substring(0, Math.min(last.length(), LONGEST_COMPLAINT));
  }

  private boolean hasEnded(Process process, long millis) {
    try {
      return process.waitFor(millis, MILLISECONDS);
    } catch (InterruptedException e) {
      family(process).forEach(ProcessHandle::destroyForcibly);
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The command is stopping.", e);
    }
  }

  private void stop(Process process) {
    List<ProcessHandle> left = family(process);
    left.forEach(ProcessHandle::destroy);
    hasEnded(process, GRACE_MILLIS);
    // One that ignores SIGTERM may have started others meanwhile.
    for (int sweep = 0; sweep < MOST_SWEEPS && !left.isEmpty(); sweep++) {
      left.forEach(ProcessHandle::destroyForcibly);
      left = family(process);
    }
  }

  private List<ProcessHandle> family(Process process) {
    Stream<ProcessHandle> descendants =
        process.isAlive()
            ? Stream.concat(Stream.of(process.toHandle()), process.descendants())
            : Stream.empty();
    return Stream.concat(descendants, ProcessHandle.allProcesses().filter(this::isOfThisRun))
        .distinct()
        .toList();
  }

  private boolean isOfThisRun(ProcessHandle process) {
    try {
      byte[] variables = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ"));
      return new String(variables, UTF_8).contains(RUN_VARIABLE + "=" + runName + "\0");
    } catch (IOException e) {
      return false; // It has ended, or it is another user's.
    }
  }

  /** Stops the run that is under way. */
  @Override
  public synchronized void close() {
    closed = true;
    if (running != null && running.isAlive()) {
      stop(running);
    }
  }
}
