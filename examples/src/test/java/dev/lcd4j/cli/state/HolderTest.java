package dev.lcd4j.cli.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class HolderTest {
  @TempDir Path folder;

  @Test
  void processThatLocksTheAddressIsFound() throws IOException {
    Path device = Files.createFile(folder.resolve("i2c-1")).toRealPath();
    Path processes = Files.createDirectory(folder.resolve("proc"));
    Files.createSymbolicLink(processes.resolve("412"), Path.of("/proc/self"));
    try (FileChannel channel = FileChannel.open(device, StandardOpenOption.WRITE)) {
      assertThat(channel.lock(0x27, 1, false).isValid()).isTrue();
      assertThat(new Holder(device, 0x27).find(processes)).hasValue("process 412 (java)");
      assertThat(new Holder(device, 0x3F).find(processes)).isEmpty();
    }
  }

  // The form is that of linereq_show_fdinfo in Linux's gpiolib-cdev.c.
  @Test
  void processThatHasTheEnableLineIsFound() throws IOException {
    Path process = folder.resolve("77");
    Files.createSymbolicLink(
        Files.createDirectories(process.resolve("fd")).resolve("5"),
        Path.of("anon_inode:gpio-line"));
    Files.writeString(
        Files.createDirectory(process.resolve("fdinfo")).resolve("5"),
        "pos:\t0\ngpio-chip:\tgpiochip0\ngpio-line:\t25\ngpio-line:\t24\n");
    Files.writeString(process.resolve("comm"), "boiler\n");
    Path chip = Path.of("/dev/gpiochip0");
    assertThat(new Holder(chip, 24).find(folder)).hasValue("process 77 (boiler)");
    assertThat(new Holder(chip, 2).find(folder)).isEmpty();
    assertThat(new Holder(Path.of("/dev/gpiochip1"), 24).find(folder)).isEmpty();
  }
}
