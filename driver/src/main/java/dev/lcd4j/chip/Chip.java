package dev.lcd4j.chip;

import dev.lcd4j.content.Modes;
import dev.lcd4j.controller.Controller;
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

  /** Regains a powered chip from any state, and leaves a healthy screen as it is. */
  void resynchronise(Modes modes);

  /** Sends the modes that differ from those sent last, or all of them. */
  void apply(Modes wanted, @Nullable Modes sent);

  /** Returns every DDRAM address, in the order in which the counter runs. */
  IntStream addresses();

  /** Returns the DDRAM address that follows, or {@link #UNKNOWN}. */
  int next(int address);

  /** Returns whether an address may be set; one that may not is reached from the one before. */
  default boolean canSet(int address) {
    return true;
  }

  /** Sets a DDRAM address, given the present one or {@link #UNKNOWN}. */
  default void setAddress(int address, int present) {
    instructions().setDdramAddress(address);
  }
}
