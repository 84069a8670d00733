package dev.lcd4j.cli.state;

import java.io.File;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import jdk.net.ExtendedSocketOptions;

/**
 * The sockets on which a running command takes changes to one display, in folders that all users
 * share. Each has a new name, so nobody can take that first, and a stale one blocks nothing.
 */
public final class SocketFiles {
  /** A socket that listens, and its file. */
  public record Listening(ServerSocketChannel channel, Path file) {}

  private final SharedFolders folders;
  private final DeviceUsers users;

  SocketFiles(SharedFolders folders, DeviceUsers users) {
    this.folders = folders;
    this.users = users;
  }

  /**
   * Makes a socket that only the display's users can reach. Call it only while the display is held.
   *
   * @param command the name of the command that is running
   * @return nothing if no folder takes a socket
   */
  public Optional<Listening> listen(String command) {
    folders.files().stream().map(Path::toFile).forEach(File::delete);
    String unique = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    String name = command + "." + ProcessHandle.current().pid() + "." + unique;
    return folders.places(name).stream().flatMap(file -> listenAt(file).stream()).findFirst();
  }

  // Anyone may be able to connect to a new socket, so it gets its permissions in a private folder.
  private Optional<Listening> listenAt(Path file) {
    Path hidden = file.resolveSibling(file.getFileName() + "~");
    Path socket = hidden.resolve("s");
    try {
      Files.createDirectory(
          hidden,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Listening(bind(socket, file), file));
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    } finally {
      Stream.of(socket, hidden).map(Path::toFile).forEach(File::delete);
    }
  }

  private ServerSocketChannel bind(Path socket, Path file) throws IOException {
    ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      channel.bind(UnixDomainSocketAddress.of(socket));
      users.shareSocket(socket);
      Files.move(socket, file);
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** Returns the sockets that users of the display have made, if this user is one too. */
  public List<Path> trusted() {
    List<Path> sockets = new ArrayList<>();
    for (Path file : folders.files()) {
      if (users.makerOfSocket(file).isPresent() && users.includeThisUser()) {
        sockets.add(file);
      }
    }
    return sockets;
  }

  /** Connects a channel, and tells whether a user of the display is listening at the other end. */
  public boolean connect(SocketChannel channel, Path file) throws IOException {
    UserPrincipal maker = users.makerOfSocket(file).orElse(null);
    if (maker == null) {
      return false;
    }
    channel.connect(UnixDomainSocketAddress.of(file));
    // The file may have been replaced since it was looked at.
    UserPrincipal listener = channel.getOption(ExtendedSocketOptions.SO_PEERCRED).user();
    return listener.equals(maker) || listener.getName().equals("root");
  }

  /** Returns the process that made a socket, as in {@code process 412 (lcd watch)}. */
  public String processOf(Path file) {
    String[] words = (folders.nameOf(file) + "..").split("\\.", -1);
    return "process " + words[1] + " (lcd " + words[0] + ")";
  }
}
