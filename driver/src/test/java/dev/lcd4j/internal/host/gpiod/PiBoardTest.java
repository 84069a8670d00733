package dev.lcd4j.internal.host.gpiod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.datareader.CpuInfoReader;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.host.linux.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PiBoardTest {
  @TempDir Path folder;

  private PiBoard on(String cpuInfo) throws IOException {
    Path file = Files.createDirectories(folder.resolve("proc")).resolve("cpuinfo");
    pointPi4jAt(Files.writeString(file, cpuInfo).toString(), folder.resolve("absent").toString());
    return PiBoard.require(new Host(null, folder, Clock.system()));
  }

  private static void pointPi4jAt(String cpuInfo, String model) {
    CpuInfoReader.setCpuInfoFilePath(cpuInfo);
    BoardCodeReader.setModelFilePath(model);
    BoardInfoHelper.reinitialize();
  }

  @AfterEach
  void restorePi4j() {
    pointPi4jAt("/proc/cpuinfo", "/proc/device-tree/model");
  }

  @ParameterizedTest
  @CsvSource({
    "c03114,  Raspberry Pi 4 Model B Rev 1.5,            false",
    "902120,  Raspberry Pi Zero 2 W Rev 1.0,             false",
    "d04170,  Raspberry Pi 5 Model B Rev 1.0,            true",
    "d04190,  Raspberry Pi 500 Rev 1.0,                  true"
  })
  void piThatPi4jListsIsAccepted(String revision, String name, boolean postsWrites)
      throws IOException {
    PiBoard board = on("Revision\t: " + revision + "\nModel\t\t: " + name + "\n");
    assertThat(board.name()).isEqualTo(name);
    assertThat(board.postsWrites()).isEqualTo(postsWrites);
    assertThat(BoardInfoHelper.runningOnRaspberryPi()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"c041a0, Raspberry Pi Compute Module 5 Lite", "2902120, Raspberry Pi Zero 2 W"})
  void piThatPi4jDoesNotListIsRefusedAndPi4jIsLeftAsItWas(String revision, String name) {
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> on("Revision\t: " + revision + "\nModel\t: " + name + "\n"))
        .withMessageContaining("does not know the board");
    assertThat(BoardInfoHelper.runningOnRaspberryPi()).isFalse();
  }

  @Test
  void revisionAloneIsEnough() throws IOException {
    assertThat(on("Revision\t: d04170\n").name()).isEqualTo("Raspberry Pi 5 Model B");
  }

  @ParameterizedTest
  @CsvSource({"model name : AMD EPYC, not a Raspberry Pi", "Revision : 9000c1, need ARMv7"})
  void boardThatCannotWorkIsRefused(String cpuInfo, String words) {
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> on(cpuInfo))
        .withMessageContaining(words);
  }
}
