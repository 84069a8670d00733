package dev.lcd4j.cli.state;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Map;
import java.util.Optional;

/**
 * Those who may write to a device, and so could put anything on its display anyway. Only a member
 * of the device's group can give a file that group, so the file's group proves it.
 */
final class DeviceUsers {
  private static final int ROOT = 0;
  private static final int TYPE_BITS = 0xF000;
  private static final int REGULAR = 0x8000;
  private static final int SOCKET = 0xC000;
  private static final int GROUP_WRITES = 0x10;
  private static final int OTHERS_WRITE = 0x02;

  private record Access(int user, int group, int mode) {
    static Optional<Access> of(Path file, LinkOption... links) {
      try {
        return Optional.of(from(Files.readAttributes(file, "unix:uid,gid,mode", links)));
      } catch (IOException | UnsupportedOperationException e) {
        return Optional.empty();
      }
    }

    static Access from(Map<String, Object> found) {
      return new Access(number(found, "uid"), number(found, "gid"), number(found, "mode"));
    }

    private static int number(Map<String, Object> attributes, String name) {
      return (int) requireNonNull(attributes.get(name));
    }

    boolean allows(int bits) {
      return (mode & bits) != 0;
    }
  }

  private final Path deviceFile;
  private final Access device;
  private final int self;

  DeviceUsers(Path file) {
    deviceFile = file;
    device = Access.of(file).orElse(new Access(ROOT, ROOT, 0));
    self = Access.of(Path.of("/proc/self")).map(Access::user).orElse(ROOT);
  }

  /** Returns whether one of them made a file, and nobody else can have changed it. */
  boolean made(Path path) {
    Access file = Access.of(path, NOFOLLOW_LINKS).orElse(null);
    return file != null
        && (file.mode & TYPE_BITS) == REGULAR
        && !file.allows(GROUP_WRITES | OTHERS_WRITE)
        && includeMakerOf(file);
  }

  /** Returns the user who made a socket, if that is one of them. */
  Optional<UserPrincipal> makerOfSocket(Path path) {
    try {
      Map<String, Object> found =
          Files.readAttributes(path, "unix:uid,gid,mode,owner", NOFOLLOW_LINKS);
      Access file = Access.from(found);
      return (file.mode & TYPE_BITS) == SOCKET && includeMakerOf(file)
          ? Optional.ofNullable((UserPrincipal) found.get("owner"))
          : Optional.empty();
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  boolean includeThisUser() {
    return Files.isWritable(deviceFile) || !Files.exists(deviceFile);
  }

  private boolean includeMakerOf(Access file) {
    return file.user == ROOT
        || file.user == self
        || file.user == device.user
        || device.allows(OTHERS_WRITE)
        || (device.allows(GROUP_WRITES) && file.group == device.group);
  }

  /** Lets them read a new file, and know that one of them made it. */
  void share(Path file) throws IOException {
    String mode = giveGroup(file).replace('?', '-');
    Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS)
        .setPermissions(PosixFilePermissions.fromString(mode));
    giveOwner(file);
  }

  /** Likewise lets them, and nobody else, connect to a new socket in a private folder. */
  void shareSocket(Path file) throws IOException {
    String mode = giveGroup(file).replace('?', 'w');
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    giveOwner(file);
  }

  /** Returns the permissions that let them read a file, with a ? where they may also write. */
  private String giveGroup(Path file) throws IOException {
    if (device.allows(OTHERS_WRITE)) {
      return "rw-r?-r?-";
    }
    boolean byGroup = device.allows(GROUP_WRITES) && changed(file, "unix:gid", device.group);
    return byGroup ? "rw-r?----" : "rw-------";
  }

  private void giveOwner(Path file) throws IOException {
    if (self == ROOT && device.user != ROOT) {
      changed(file, "unix:uid", device.user);
    }
  }

  private static boolean changed(Path file, String attribute, int value) throws IOException {
    try {
      Files.setAttribute(file, attribute, value, NOFOLLOW_LINKS);
      return true;
    } catch (FileSystemException e) {
      return false; // This user reaches the device in another way.
    }
  }
}
