package dev.lcd4j.cli.command;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.handover.Change;
import dev.lcd4j.cli.handover.Receiver;
import dev.lcd4j.cli.handover.Sender;
import dev.lcd4j.cli.state.StateFiles;
import dev.lcd4j.internal.bus.Causes;
import dev.lcd4j.internal.host.linux.InUseException;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Sends changes to other runs on the same display, and receives theirs. A simulator is never
 * shared.
 */
record Sharing(Connection connection) {
  /** What a run does when it has to take the display itself. */
  interface Alone {
    void run() throws IOException;
  }

  /** Hands a change to the command that has the display, or with none makes it alone. */
  void handOver(Change change, Alone otherwise) throws IOException {
    if (send(change)) {
      return;
    }
    try {
      otherwise.run();
    } catch (LcdException e) {
      // A command that started at the same moment was not yet listening.
      if (!isInUse(e) || !send(change)) {
        throw e;
      }
    }
  }

  private boolean send(Change change) {
    Optional<Sender> sender = sender();
    return sender.isPresent() && sender.get().send(change);
  }

  private Optional<Sender> sender() {
    return connection.stateFiles().map(files -> new Sender(files.sockets(), Clock.system()));
  }

  Optional<Receiver> listen(String command, Predicate<Change> apply) {
    return connection
        .stateFiles()
        .map(StateFiles::sockets)
        .flatMap(sockets -> sockets.listen(command))
        .map(socket -> Receiver.start(socket, Clock.system(), apply));
  }

  /** Adds the name of the process to a fault that says that the display is in use. */
  LcdException namingHolder(LcdException fault) {
    if (!isInUse(fault)) {
      return fault;
    }
    return sender()
        .flatMap(Sender::owner)
        .or(connection::holder)
        .map(who -> new LcdException(fault.getMessage() + " It is " + who + ".", fault))
        .orElse(fault);
  }

  private static boolean isInUse(LcdException fault) {
    return Causes.include(fault, InUseException.class);
  }
}
