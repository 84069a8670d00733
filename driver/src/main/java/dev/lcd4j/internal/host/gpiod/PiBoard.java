package dev.lcd4j.internal.host.gpiod;

import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.definition.Cpu;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.host.linux.Host;
import java.util.regex.Pattern;

/**
 * A Raspberry Pi whose pins Pi4J can drive.
 *
 * @param name what the board calls itself
 */
public record PiBoard(String name) {
  private static final Pattern FIFTH_GENERATION = Pattern.compile("(Pi|Module) 5");
  private static final String NEEDS_ARMV7 =
      "Pi4J's native libraries need ARMv7, which a Pi 1 or a first Zero lacks.";

  /** Returns the board, or throws the reason why Pi4J cannot drive its pins. */
  public static PiBoard require() {
    return require(Host.LOCAL);
  }

  static PiBoard require(Host host) {
    // On ARMv6, loading Pi4J's libraries would end the JVM with an illegal instruction.
    boolean ownLibraries = System.getProperty("pi4j.library.path") != null;
    if (host.isArmV6() && !ownLibraries) {
      throw new LcdException(NEEDS_ARMV7);
    }
    BoardModel model = BoardInfoHelper.current().getBoardModel();
    if (model == BoardModel.UNKNOWN || !BoardInfoHelper.runningOnRaspberryPi()) {
      throw new LcdException("To Pi4J this is not a Raspberry Pi: it does not know the board.");
    }
    if (model.getCpu() == Cpu.ARM1176JZF_S && !ownLibraries) {
      throw new LcdException(NEEDS_ARMV7);
    }
    return new PiBoard(host.board().orElse(model.getLabel()));
  }

  /** Returns whether the pins are behind PCIe, where a call returns before its pin has moved. */
  boolean postsWrites() {
    return FIFTH_GENERATION.matcher(name).find();
  }
}
