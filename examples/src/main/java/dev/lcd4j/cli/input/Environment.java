package dev.lcd4j.cli.input;

import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * What the command talks to, so that tests can stand in for it.
 *
 * @param terminal whether standard output is a terminal
 * @param inputIsFile whether standard input is redirected from a file
 * @param hardware gives the real bus for a wiring
 * @param stateFolders the folders for the state files and the sockets, the preferred one first
 */
public record Environment(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean terminal,
    boolean inputIsFile,
    Clock clock,
    Function<Wiring, Bus> hardware,
    List<Path> stateFolders) {

  public static Environment ofProcess() {
    return new Environment(
        System.in,
        Outlet.of(FileDescriptor.out),
        Outlet.of(FileDescriptor.err),
        isTerminal(1),
        Files.isRegularFile(Path.of("/dev/stdin")),
        Clock.system(),
        wiring -> wiring.toBus(Clock.system()),
        // Every user can write to these, and the first is emptied when the power goes.
        List.of(Path.of("/run/lock"), Path.of("/tmp")));
  }

  /** Tells whether these are the process's own streams, so that its terminal may be used too. */
  public boolean isOfProcess() {
    return err instanceof Outlet;
  }

  /** Returns one that shows things on standard error, for a command whose output is an answer. */
  public Environment withOutputOnError() {
    boolean live = isOfProcess() && isTerminal(2);
    return new Environment(in, err, err, live, inputIsFile, clock, hardware, stateFolders);
  }

  /** Gives up on any output that nobody is reading, which frees the thread that writes it. */
  public void dropStalledOutput() {
    for (PrintWriter writer : List.of(out, err)) {
      if (writer instanceof Outlet outlet) {
        outlet.dropIfStalled();
      }
    }
  }

  // System.console() also wants standard input to be a terminal, which a pipe into tail is not.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(int descriptor) {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
