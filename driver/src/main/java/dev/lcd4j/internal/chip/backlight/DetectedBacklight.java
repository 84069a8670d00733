package dev.lcd4j.internal.chip.backlight;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.WrongChipException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The backlight of an RGB module whose version is not known: whichever chip answers. */
final class DetectedBacklight implements Backlight {
  private static final int[] ADDRESSES = {Pca9633.GROVE, Sgm31323.ADDRESS, Pca9633.WAVESHARE};

  private final Bus bus;
  private @Nullable Backlight found;

  DetectedBacklight(Bus bus) {
    this.bus = bus;
  }

  @Override
  public Control control() {
    return Control.COLOUR;
  }

  @Override
  public Optional<Colour> readColour() {
    return chip().readColour();
  }

  @Override
  public void reset() {
    chip().reset();
  }

  @Override
  public void setUp() {
    chip().setUp();
  }

  @Override
  public void show(Colour colour) {
    chip().show(colour);
  }

  private Backlight chip() {
    if (found == null) {
      int address = probe();
      found = address == Sgm31323.ADDRESS ? new Sgm31323(bus) : new Pca9633(bus, address);
    }
    return found;
  }

  // A write of no bytes changes nothing, even in a chip that is not ours.
  private int probe() {
    List<Integer> answering = new ArrayList<>();
    LcdException silence = null;
    for (int address : ADDRESSES) {
      try {
        bus.i2cDevice(address).write(new byte[0], 0);
        answering.add(address);
      } catch (LcdException e) {
        silence = e;
      }
    }
    if (answering.isEmpty() && silence != null) {
      throw new LcdException(
          "No backlight chip answers at 0x62, 0x30 or 0x60. If the backlight has only one colour, use"
              + " the model grove.",
          silence);
    }
    if (answering.size() > 1) {
      throw WrongChipException.report(
          ("Chips answer at %s, and only one of them is the backlight's. Name it with --light (in"
                  + " Java, Model.withLight).")
              .formatted(answering.stream().map("0x%02X"::formatted).toList()));
    }
    return answering.get(0);
  }
}
