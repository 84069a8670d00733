package dev.lcd4j.pi4j.gpiod;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import dev.lcd4j.bus.LcdException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The board and its GPIO devices. Pi4J reports their faults late, vaguely or not at all. */
public final class Host {
  private Host() {}

  /** Returns the board's name, or throws if it is no Pi. */
  public static String requirePi() {
    if (!BoardInfoHelper.runningOnRaspberryPi()) {
      throw new LcdException(
          "This is not a Raspberry Pi that Pi4J knows, so it has no pins to drive."
              + " Run this on a Pi, or use the simulator (--simulate, or MockBus in Java).");
    }
    return BoardInfoHelper.current().getBoardModel().getLabel();
  }

  /** Returns the GPIO devices in a folder, or throws if there is none or one cannot be opened. */
  public static List<Path> requireDevices(Path folder) {
    List<Path> devices;
    try (Stream<Path> files = Files.list(folder)) {
      devices =
          files.filter(f -> f.getFileName().toString().startsWith("gpiochip")).sorted().toList();
    } catch (IOException e) {
      throw new LcdException("Cannot look for GPIO devices in " + folder + ": " + e, e);
    }
    if (devices.isEmpty()) {
      throw new LcdException(
          "There is no GPIO device (%s/gpiochip*). In a container, pass it in with --device."
              .formatted(folder));
    }
    // libgpiod opens them all to find the right one.
    for (Path device : devices) {
      if (!Files.isReadable(device) || !Files.isWritable(device)) {
        throw new LcdException(
            "No permission for %s. Run \"sudo usermod -aG gpio $USER\", then log in again."
                .formatted(device));
      }
    }
    return devices;
  }
}
