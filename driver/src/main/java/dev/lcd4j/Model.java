package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.font.Rom;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A kind of module: its size, address map, controller, ROM and bus timing. It is a value, and you
 * can make your own:
 *
 * <pre>{@code
 * Model european = Model.PLAIN_20X4.withRom(Rom.A02);
 * Model small = Model.of("12x2", AddressMap.ofWidth(12).row(0x00).row(0x40));
 * }</pre>
 */
public final class Model {
  private static final String NEGATIVE_CONTRAST =
      "Its -H (extended temperature) fluids need a negative voltage on Vo.";

  /** 8x1, one line. */
  public static final Model PLAIN_8X1 = plain(AddressMap.ofWidth(8).row(0x00).inOneLineMode());

  /** 8x2. */
  public static final Model PLAIN_8X2 = plain(twoRows(8));

  /** The usual 16x1, which is two lines of eight. */
  public static final Model PLAIN_16X1 = plain(AddressMap.ofWidth(16).row(0x00).rightHalfAt(0x40));

  /** The rarer 16x1, which is one line of sixteen. */
  public static final Model PLAIN_16X1_LINEAR =
      of("16x1-linear", AddressMap.ofWidth(16).row(0x00).inOneLineMode());

  /** 16x2. */
  public static final Model PLAIN_16X2 = plain(twoRows(16));

  /** 16x4. */
  public static final Model PLAIN_16X4 = plain(twoRows(16).row(0x10).row(0x50));

  /** 20x2. */
  public static final Model PLAIN_20X2 = plain(twoRows(20));

  /** 20x4. */
  public static final Model PLAIN_20X4 = plain(twoRows(20).row(0x14).row(0x54));

  /** 24x2. */
  public static final Model PLAIN_24X2 = plain(twoRows(24));

  /** 40x2. */
  public static final Model PLAIN_40X2 = plain(twoRows(40));

  /** 40x4, which has two controllers and so needs a second enable pin. */
  public static final Model PLAIN_40X4 = plain(twoRows(40).secondController().row(0x00).row(0x40));

  /**
   * Philips LTN111, 16x1. Its datasheet's table has one run of addresses and its drive method
   * suggests two, so the right half is written to both.
   */
  public static final Model LTN111 =
      of("ltn111", AddressMap.ofWidth(16).row(0x00).rightHalfAlsoAt(0x40))
          .withTiming(Timing.SLOW)
          .withSheet(
              "Philips LTN111",
              0,
              "It has no LED. An EL backlight needs an inverter, never a GPIO pin.");

  /** Densitron LM4145, 20x4. */
  public static final Model LM4145 =
      of("lm4145", PLAIN_20X4.addressMap())
          .withTiming(Timing.SLOW)
          .withSheet(
              "Densitron LM4145",
              30,
              "BL2 is the LED's cathode, not +5 V as its datasheet says."
                  + " The LED takes 30 mA (40 at most) through 27 Ω, ¼ W.",
              NEGATIVE_CONTRAST);

  /** Densitron LM4307, 20x4. */
  public static final Model LM4307 =
      of("lm4307", PLAIN_20X4.addressMap())
          .withTiming(Timing.FAST)
          .withSheet(
              "Densitron LM4307",
              900,
              "Pins 15 and 16 are not the backlight: 15 may be a negative voltage output.",
              "The LED takes 900 mA (950 at most) through 1 Ω, 2 W: give it its own supply.",
              NEGATIVE_CONTRAST);

  /** Densitron LM4416, 16x4. */
  public static final Model LM4416 =
      of("lm4416", PLAIN_16X4.addressMap())
          .withTiming(Timing.FAST)
          .withSheet(
              "Densitron LM4416",
              120,
              "The LED takes 120 mA (150 at most) through 4.2 Ω, ½ W.",
              NEGATIVE_CONTRAST);

  /** Wintek WD-C2401P, 24x1, with an HD66717. It needs eight data lines, and buffers on 5 V. */
  public static final Model WD_C2401P =
      of("wd-c2401p", AddressMap.ofWidth(24).row(0x00).rightHalfAt(0x10))
          .withController(ControllerType.HD66717)
          .withRom(Rom.A02)
          .withTiming(Timing.WINTEK)
          .withSheet(
              "Wintek WD-C2401P",
              0,
              "It needs 3.5 V for a high, which a Pi cannot give: use 74HCT buffers on 5 V,"
                  + " and for reading a dual-supply transceiver such as the 74LVC4245A.",
              "Pin 3 is /RESET, not contrast.");

  private static final List<Model> ALL =
      List.of(
          LTN111,
          LM4145,
          LM4307,
          LM4416,
          WD_C2401P,
          PLAIN_8X1,
          PLAIN_8X2,
          PLAIN_16X1,
          PLAIN_16X1_LINEAR,
          PLAIN_16X2,
          PLAIN_16X4,
          PLAIN_20X2,
          PLAIN_20X4,
          PLAIN_24X2,
          PLAIN_40X2,
          PLAIN_40X4);

  /** What a datasheet tells people, as against the driver. */
  private record Sheet(String description, OptionalInt ledMilliamps, List<String> cautions) {}

  private final String name;
  private final AddressMap map;
  private final ControllerType controller;
  private final Rom rom;
  private final Timing timing;
  private final Sheet sheet;

  private Model(
      String name, AddressMap map, ControllerType controller, Rom rom, Timing timing, Sheet sheet) {
    this.name = requireNonNull(name, "name");

    this.map = map;
    this.controller = requireNonNull(controller, "controller");
    this.rom = requireNonNull(rom, "rom");
    this.timing = requireNonNull(timing, "timing");
    this.sheet = sheet;
  }

  private static AddressMap twoRows(int columns) {
    return AddressMap.ofWidth(columns).row(0x00).row(0x40);
  }

  private static Model plain(AddressMap map) {
    return of(map.columns() + "x" + map.rows(), map);
  }

  /**
   * {@return a module with an HD44780, ROM A00 and {@link Timing#CAUTIOUS}}
   *
   * @param name what messages call it
   * @param map its size and addresses
   */
  public static Model of(String name, AddressMap map) {
    if (map.rows() == 0) {
      throw new IllegalArgumentException("The address map of " + name + " has no rows.");
    }
    Sheet none = new Sheet(name, OptionalInt.empty(), List.of());
    return new Model(name, map, ControllerType.HD44780, Rom.A00, Timing.CAUTIOUS, none);
  }

  /** {@return the built-in models} */
  public static List<Model> all() {
    return ALL;
  }

  /**
   * {@return a built-in model}
   *
   * @param name its {@link #name}, in any letter case
   * @throws IllegalArgumentException if there is none; the message lists those that there are
   */
  public static Model named(String name) {
    for (Model model : ALL) {
      if (model.name.equalsIgnoreCase(name)) {
        return model;
      }
    }
    throw new IllegalArgumentException(
        "Unknown model \"%s\". Use one of %s."
            .formatted(name, String.join(", ", ALL.stream().map(Model::name).toList())));
  }

  /**
   * {@return a copy with another character ROM}
   *
   * @param rom the ROM
   */
  public Model withRom(Rom rom) {
    return new Model(name, map, controller, rom, timing, sheet);
  }

  /**
   * {@return a copy with other bus times}
   *
   * @param timing the times
   */
  public Model withTiming(Timing timing) {
    return new Model(name, map, controller, rom, timing, sheet);
  }

  /**
   * {@return a copy with another controller}
   *
   * @param controller the controller
   */
  public Model withController(ControllerType controller) {
    return new Model(name, map, controller, rom, timing, sheet);
  }

  private Model withSheet(String description, int ledMilliamps, String... cautions) {
    Sheet known = new Sheet(description, OptionalInt.of(ledMilliamps), List.of(cautions));
    return new Model(name, map, controller, rom, timing, known);
  }

  /** {@return the short name, such as {@code lm4145} or {@code 16x2}} */
  public String name() {
    return name;
  }

  /** {@return the maker and the part number, or the name if there are none} */
  public String description() {
    return sheet.description();
  }

  /** {@return the number of rows} */
  public int rows() {
    return map.rows();
  }

  /** {@return the number of cells in a row} */
  public int columns() {
    return map.columns();
  }

  /** {@return where the cells lie in the controllers' RAM} */
  public AddressMap addressMap() {
    return map;
  }

  /** {@return the kind of controller} */
  public ControllerType controller() {
    return controller;
  }

  /** {@return the character ROM} */
  public Rom rom() {
    return rom;
  }

  /** {@return the bus times} */
  public Timing timing() {
    return timing;
  }

  /** {@return the electrical traps of this module in particular, as sentences} */
  public List<String> cautions() {
    return sheet.cautions();
  }

  /** {@return the LED backlight's usual current, if it is known; 0 if there is no LED} */
  public OptionalInt ledMilliamps() {
    return sheet.ledMilliamps();
  }

  /**
   * Checks that a bus has the wires that this module needs, and none that it lacks.
   *
   * @param bus the bus, open or not
   * @throws IllegalArgumentException if it does not; the message says what to change
   */
  public void requireFits(Bus bus) {
    Set<Signal> signals = bus.signals();
    boolean twoControllers = map.controllers() == 2;
    String problem = null;
    if (controller == ControllerType.HD66717 && !signals.contains(Signal.D0)) {
      problem = "is 8-bit only. Connect eight data lines, D0 to D7, to GPIO pins.";
    } else if (controller != ControllerType.HD66717 && signals.contains(Signal.RESET)) {
      problem = "has no /RESET pin. Leave the reset pin out of the wiring.";
    } else if (twoControllers && !signals.contains(Signal.E2)) {
      problem = "has two controllers. Wire it to GPIO pins, with a second enable pin (E2).";
    } else if (!twoControllers && signals.contains(Signal.E2)) {
      problem = "has one controller. Leave the second enable pin (E2) out of the wiring.";
    }
    if (problem != null) {
      throw new IllegalArgumentException("The " + description() + " " + problem);
    }
  }

  private List<Object> parts() {
    return List.of(name, map, controller, rom, timing, sheet);
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Model model && parts().equals(model.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /** {@return the name} */
  @Override
  public String toString() {
    return name;
  }
}
