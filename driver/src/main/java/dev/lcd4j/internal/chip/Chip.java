package dev.lcd4j.internal.chip;

import dev.lcd4j.controller.Controller;
import java.time.Duration;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One kind of controller, as painting uses it. It talks to whichever the bus has selected. */
public interface Chip {
  /** Stands for an address that is not known. */
  int UNKNOWN = -1;

  /** Returns the instructions that all kinds share: data, and the address counter. */
  Controller instructions();

  /** Initialises the chip from any state, and clears it. */
  void start(Modes modes);

  /** Initialises the chip from any state, even just powered, and leaves the screen as it is. */
  void takeOver(Modes modes);

  /** Regains a powered chip from any state, and leaves a healthy screen as it is. */
  void resynchronise(Modes modes);

  /** Sends the modes that differ from those sent last, or all of them. */
  void apply(Modes wanted, @Nullable Modes sent);

  /** Returns every DDRAM address, in the order in which the counter runs. */
  IntStream addresses();

  /** Returns the DDRAM address that follows, or {@link #UNKNOWN}. */
  int next(int address);

  /** Returns how long the chip may take no instructions after its power comes on. */
  default Duration powerUpTime() {
    return Controller.POWER_UP;
  }

  /** Fills the text's RAM with spaces, and leaves the address at 0. */
  default void clear() {
    instructions().clear();
  }

  /** Returns how many oscillator cycles the Clear instruction takes. */
  default int clearCycles() {
    return instructions().clearCycles();
  }

  /** Returns the character code that shows a glyph slot. */
  default int glyphCode(int slot) {
    return slot;
  }

  /** Returns the byte that holds one row of a glyph. */
  default int glyphRow(int dots) {
    return dots;
  }

  /** Returns whether an address may be set; one that may not is reached from the one before. */
  default boolean canSet(int address) {
    return true;
  }

  /** Sets a DDRAM address, given the present one or {@link #UNKNOWN}. */
  default void setAddress(int address, int present) {
    instructions().setDdramAddress(address);
  }
}
