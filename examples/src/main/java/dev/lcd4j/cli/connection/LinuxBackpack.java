package dev.lcd4j.cli.connection;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.definition.Cpu;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.options.I2cAddress;
import dev.lcd4j.pi4j.Pi4jPorts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A backpack through Pi4J's Linux provider. It touches the host only when it is first used. */
public final class LinuxBackpack implements I2cPort, AutoCloseable {
  private final I2cAddress place;
  private final Map<Integer, I2cPort> ports = new HashMap<>();
  private @Nullable Context context;

  LinuxBackpack(I2cAddress place) {
    this.place = place;
  }

  @Override
  public void write(byte[] bytes, int length) {
    port(place.address()).write(bytes, length);
  }

  @Override
  public int read() {
    return port(place.address()).read();
  }

  /** Returns the backpack addresses on this bus that answer. It only reads. */
  public List<Integer> scan() {
    return I2cAddress.BACKPACKS.stream().filter(address -> answers(port(address))).toList();
  }

  private static boolean answers(I2cPort port) {
    try {
      return port.read() >= 0;
    } catch (LcdException e) {
      return false;
    }
  }

  private I2cPort port(int address) {
    return ports.computeIfAbsent(address, this::connect);
  }

  private I2cPort connect(int address) {
    requireDevice(Path.of("/dev/i2c-" + place.bus()));
    if (BoardInfoHelper.current().getBoardModel().getCpu() == Cpu.ARM1176JZF_S) {
      throw new LcdException(
          "Pi4J's I²C library needs ARMv7. Use a Pi 2, a Zero 2 W or a later one.");
    }
    try {
      if (context == null) {
        // Pi4J's own shutdown hook would close the bus under the display's last write.
        context =
            Pi4J.newContextBuilder()
                .noAutoDetect()
                .add(LinuxFsI2CProvider.newInstance())
                .disableShutdownHook()
                .build();
      }
      I2C device =
          context.create(
              I2C.newConfigBuilder(context)
                  .id("lcd-" + address)
                  .provider(LinuxFsI2CProvider.ID)
                  .bus(place.bus())
                  .device(address)
                  .build());
      return Pi4jPorts.i2c(device);
    } catch (RuntimeException | LinkageError e) {
      throw new LcdException(
          "Pi4J cannot open I²C bus %d. It needs an ARM JVM. (%s)".formatted(place.bus(), e), e);
    }
  }

  public static void requireDevice(Path device) {
    if (!Files.exists(device)) {
      throw new LcdException(
          ("I²C is turned off, or this is not a Raspberry Pi: there is no %s. Check the bus number,"
                  + " run \"sudo raspi-config nonint do_i2c 0\", or use --simulate.")
              .formatted(device));
    }
    if (!Files.isReadable(device) || !Files.isWritable(device)) {
      throw new LcdException(
          "No permission for %s. Run \"sudo usermod -aG i2c $USER\", then log in again."
              .formatted(device));
    }
  }

  @Override
  public void close() {
    if (context != null) {
      context.shutdown();
    }
  }
}
