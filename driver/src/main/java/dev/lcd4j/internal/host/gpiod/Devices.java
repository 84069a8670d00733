package dev.lcd4j.internal.host.gpiod;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.host.linux.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The GPIO devices. Pi4J reports their faults late, vaguely or not at all. */
public final class Devices {
  public static final Path FOLDER = Path.of("/dev");

  private Devices() {}

  /** Returns the GPIO devices in a folder, or throws if there is none or one cannot be opened. */
  public static List<Path> require(Path folder) {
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
        throw new LcdException(Host.noPermission(device, "gpio"));
      }
    }
    return devices;
  }
}
