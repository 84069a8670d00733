package dev.lcd4j.cli.setup;

import dev.lcd4j.cli.input.UserFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.UUID;

/** An option file that appears whole or not at all. */
final class SavedFile {
  final Path path;

  /** Throws if the file could not be written, before the user has answered any question. */
  SavedFile(Path path) throws IOException {
    this.path = path;
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IOException(path + " is not an ordinary file. Give another with --save FILE.");
    }
    Path folder = target().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new IOException(
          "Cannot write %s: %s is not a folder that you may write to. Use sudo, or give another file with --save FILE."
              .formatted(path, folder));
    }
  }

  /** Follows a link, which is to stay one. */
  private Path target() throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
  }

  boolean exists() {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  boolean holds(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return Files.isReadable(path)
        && Files.size(path) == bytes.length
        && Arrays.equals(Files.readAllBytes(path), bytes);
  }

  /** Without {@code replace}, a file that has appeared in the meantime is left alone. */
  void write(String text, boolean replace) throws IOException {
    Path target = target();
    Path draft = target.resolveSibling(".lcd4j-" + UUID.randomUUID());
    try {
      Path folder = draft.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // A Pi often loses its power without warning, so the text reaches the card first.
      Files.writeString(
          draft,
          text,
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
      if (replace) {
        keepPermissions(target, draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(draft, target);
      }
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw UserFiles.cannotWrite(path, e);
    }
  }

  private static void keepPermissions(Path old, Path fresh) throws IOException {
    if (Files.exists(old)
        && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(fresh, Files.getPosixFilePermissions(old));
    }
  }
}
