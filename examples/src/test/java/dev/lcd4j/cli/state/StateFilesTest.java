package dev.lcd4j.cli.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class StateFilesTest {
  @TempDir Path folder;
  @TempDir Path elsewhere;
  private Path device;

  @BeforeEach
  void makeDevice() throws IOException {
    device = chmod(Files.createFile(elsewhere.resolve("i2c-1")), "rw-rw----");
  }

  private static Path chmod(Path file, String mode) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  private StateFiles files() {
    return new StateFiles(List.of(elsewhere.resolve("absent"), folder), "i2c-1-39", device);
  }

  private Path save(String snapshot) throws IOException {
    files().save(files().load().withSnapshot(snapshot));
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> saved = all.toList();
      assertThat(saved).hasSize(1);
      return saved.get(0);
    }
  }

  @Test
  void newestCountsWhateverTheClockSays() throws IOException {
    byte[] older = Files.readAllBytes(save("first"));
    save("second");
    chmod(Files.write(folder.resolve("lcd4j-i2c-1-39.later"), older), "rw-r-----");
    assertThat(files().load().snapshot()).isEqualTo("second");
    assertThat(new StateFiles(List.of(folder), "i2c-1-3", device).load()).isEqualTo(State.UNKNOWN);
  }

  @Test
  void onlyTheDevicesUsersCanReadIt() throws IOException {
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(save("x"))))
        .isEqualTo("rw-r-----");
  }

  @Test
  void linkIsNeitherReadNorWrittenThrough() throws IOException {
    Path target = Files.move(save("private"), elsewhere.resolve("target"));
    String before = Files.readString(target);
    Files.createSymbolicLink(folder.resolve("lcd4j-i2c-1-39.link"), target);
    assertThat(files().load()).isEqualTo(State.UNKNOWN);
    save("new");
    assertThat(target).hasContent(before);
  }

  @Test
  void fileThatIsCutShortOrOpenToAllIsNoState() throws IOException {
    chmod(save("x"), "rw-rw-rw-");
    assertThat(files().load()).isEqualTo(State.UNKNOWN);
    Path file = save("x");
    Files.writeString(file, Files.readString(file).substring(0, 8));
    assertThat(files().load()).isEqualTo(State.UNKNOWN);
  }

  @Test
  void anotherUsersFileCountsOnlyIfTheyMayUseTheDevice() throws IOException {
    assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "Only root can give a file away.");
    Files.setAttribute(device, "unix:gid", 4000);
    Path file = save("theirs");
    Files.setAttribute(file, "unix:uid", 4001);
    assertThat(files().load().snapshot()).isEqualTo("theirs");
    Files.setAttribute(file, "unix:gid", 4001);
    assertThat(files().load()).isEqualTo(State.UNKNOWN);
  }
}
