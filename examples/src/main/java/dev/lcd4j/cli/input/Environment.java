package dev.lcd4j.cli.input;

import dev.lcd4j.bus.Clock;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What the command talks to, so that tests can stand in for it.
 *
 * @param terminal whether standard output is a terminal
 * @param inputIsFile whether standard input is redirected from a file
 */
public record Environment(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean terminal,
    boolean inputIsFile,
    Clock clock) {

  public static Environment ofProcess() {
    return new Environment(
        System.in,
        utf8(FileDescriptor.out),
        utf8(FileDescriptor.err),
        isTerminal(),
        Files.isRegularFile(Path.of("/dev/stdin")),
        Clock.system());
  }

  // Whatever the locale: cron and systemd leave it as ASCII.
  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  // System.console() also wants standard input to be a terminal, which a pipe into tail is not.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
