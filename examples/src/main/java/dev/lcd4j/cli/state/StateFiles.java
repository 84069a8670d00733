package dev.lcd4j.cli.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * One display's state, in folders that all users share. Use it only while the display is held.
 *
 * <p>No file is ever written twice, so a planted link leads nowhere: each save makes a new one, and
 * removes the older ones that it may. The newest counts, of those that a user of the display made.
 * A file that cannot be read or saved is only a missing state.
 */
public final class StateFiles {
  private static final int LONGEST = 4096;

  private final SharedFolders folders;
  private final SharedFolders socketFolders;
  private final DeviceUsers users;

  /** Takes the display's name, and the device file whose users may share its state. */
  public StateFiles(List<Path> folders, String display, Path device) {
    String name = "lcd4j-" + display.replaceAll("[^\\w-]", "_");
    this.folders = new SharedFolders(folders, name + ".");
    socketFolders = new SharedFolders(folders, name + "@");
    users = new DeviceUsers(device);
  }

  /** Returns the same display's sockets. */
  public SocketFiles sockets() {
    return new SocketFiles(socketFolders, users);
  }

  public State load() {
    State newest = State.UNKNOWN;
    for (Path file : folders.files()) {
      State state = read(file).orElse(State.UNKNOWN);
      newest = state.serial() > newest.serial() ? state : newest;
    }
    return newest;
  }

  private Optional<State> read(Path file) {
    if (!users.made(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file, NOFOLLOW_LINKS)) {
      return State.parse(new String(in.readNBytes(LONGEST), ISO_8859_1));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public void save(State state) {
    List<Path> older = folders.files();
    for (Path file : folders.places(Long.toHexString(ThreadLocalRandom.current().nextLong()))) {
      if (create(file, state)) {
        break;
      }
    }
    // Even if nothing could be saved, as they are out of date. Others' files stay, unless for root.
    older.stream().map(Path::toFile).forEach(File::delete);
  }

  private boolean create(Path file, State state) {
    var mine = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
    try (ByteChannel out = Files.newByteChannel(file, Set.of(CREATE_NEW, WRITE), mine)) {
      out.write(ByteBuffer.wrap(state.toText().getBytes(ISO_8859_1)));
      users.share(file);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
