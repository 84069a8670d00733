package dev.lcd4j.pi4j.gpiod;

import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.definition.Cpu;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import dev.lcd4j.bus.LcdException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The Raspberry Pi that this runs on.
 *
 * @param name what the board calls itself
 */
public record Board(String name) {
  private static final String MODEL_FILE = "/proc/device-tree/model";
  private static final Pattern NAME = Pattern.compile("(?m)^Model\\s*: (Raspberry Pi.*)$");
  private static final Pattern FIFTH_GENERATION = Pattern.compile("(Pi|Module) 5");

  /** Returns the board, or throws if Pi4J cannot drive its pins. */
  public static Board require() {
    return require(Path.of("/proc/cpuinfo"));
  }

  static synchronized Board require(Path cpuInfo) {
    Optional<Board> named = readName(cpuInfo).map(Board::new);
    if (!BoardInfoHelper.runningOnRaspberryPi()) {
      named.ifPresent(Board::introduceToPi4j);
    }
    BoardModel model = BoardInfoHelper.current().getBoardModel();
    if (model == BoardModel.UNKNOWN) {
      throw new LcdException(
          "This is not a Raspberry Pi, so it has no pins to drive."
              + " Run this on a Pi, or use the simulator (--simulate, or MockBus in Java).");
    }
    if (model.getCpu() == Cpu.ARM1176JZF_S && System.getProperty("pi4j.library.path") == null) {
      throw new LcdException(
          "Pi4J's native libraries need ARMv7, which a Pi 1 or a first Zero lacks."
              + " Use a Pi 2, a Zero 2 W or a later one.");
    }
    return named.orElse(new Board(model.getLabel()));
  }

  // Unlike the device tree, this file can be read in a container.
  private static Optional<String> readName(Path cpuInfo) {
    try {
      return NAME.matcher(Files.readString(cpuInfo)).results().map(m -> m.group(1)).findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * Pi4J refuses a revision that is not on its list, such as the Compute Module 5 Lite's. Any name
   * that it knows will do, as it finds the GPIO chip by its label.
   */
  private void introduceToPi4j() {
    BoardModel alike = postsWrites() ? BoardModel.MODEL_5_B : BoardModel.MODEL_4_B;
    try {
      Path file = Files.writeString(Files.createTempFile("lcd4j", ".txt"), alike.getLabel());
      BoardCodeReader.setModelFilePath(file.toString());
      BoardInfoHelper.reinitialize();
      BoardCodeReader.setModelFilePath(MODEL_FILE);
      Files.delete(file);
    } catch (IOException e) {
      throw new LcdException("Pi4J needs a temporary folder that can be written: " + e, e);
    }
  }

  /** Returns whether the pins are behind PCIe, where a call returns before its pin has moved. */
  boolean postsWrites() {
    return FIFTH_GENERATION.matcher(name).find();
  }
}
