package dev.lcd4j.cli.handover;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.state.SocketFiles;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Optional;

/** Hands a change to the command that has the display, if there is one. */
public record Sender(SocketFiles sockets, Clock clock) {

  /** Returns false if no running command takes changes, and throws if one refuses this change. */
  public boolean send(Change change) {
    for (Path file : sockets.trusted()) {
      try (TimedChannel socket = open()) {
        if (sockets.connect(socket.channel(), file) && exchange(socket, change)) {
          return true;
        }
      } catch (ClosedChannelException timedOut) {
        throw new LcdException(
            "The display is in use by %s, which does not answer. Stop or resume that process."
                .formatted(sockets.processOf(file)),
            timedOut);
      } catch (IOException e) {
        // Its command was killed, or is just ending.
      }
    }
    return false;
  }

  private static boolean exchange(TimedChannel socket, Change change) throws IOException {
    DataInputStream in = socket.in();
    if (in.readUnsignedByte() != Messages.VERSION) {
      return false;
    }
    Messages.write(change, socket.out());
    int result = in.readUnsignedByte();
    String sentence = in.readUTF();
    return switch (result) {
      case Messages.DONE -> true;
      case Messages.FAULT -> throw new LcdException(sentence);
      case Messages.REFUSED -> throw new IllegalArgumentException(sentence);
      default -> false;
    };
  }

  /** Returns the command that has the display, as in {@code process 412 (lcd watch)}. */
  public Optional<String> owner() {
    for (Path file : sockets.trusted()) {
      try (TimedChannel socket = open()) {
        if (sockets.connect(socket.channel(), file)) {
          return Optional.of(sockets.processOf(file));
        }
      } catch (IOException e) {
        // Its command was killed.
      }
    }
    return Optional.empty();
  }

  private TimedChannel open() throws IOException {
    return new TimedChannel(SocketChannel.open(StandardProtocolFamily.UNIX), clock);
  }
}
