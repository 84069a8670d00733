package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.bus.Timing.Interval;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.controller.Features;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.font.Rom;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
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
      "The versions for extended temperatures, marked -H, need a negative voltage on "
          + "the contrast pin, Vo.";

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
              "It has no LED backlight. Some have an electroluminescent (EL) one, which needs"
                  + " a high-voltage inverter. Never connect that to a GPIO pin.");

  /** Densitron LM4145, 20x4. */
  public static final Model LM4145 =
      of("lm4145", PLAIN_20X4.addressMap())
          .withTiming(Timing.SLOW)
          .withSheet(
              "Densitron LM4145",
              30,
              "BL2 is the backlight's cathode (−), although the datasheet calls it +5 V. The "
                  + "backlight takes 30 mA (40 mA at most) through a 27 Ω, ¼ W resistor.",
              NEGATIVE_CONTRAST);

  /** Densitron LM4307, 20x4. */
  public static final Model LM4307 =
      of("lm4307", PLAIN_20X4.addressMap())
          .withTiming(Timing.FAST)
          .withSheet(
              "Densitron LM4307",
              900,
              "Pins 15 and 16 are not the backlight. Pin 15 may put out a negative voltage.",
              "The backlight takes 900 mA (950 mA at most) through a 1 Ω, 2 W resistor, so it"
                  + " needs a power supply of its own.",
              NEGATIVE_CONTRAST);

  /** Densitron LM4416, 16x4. */
  public static final Model LM4416 =
      of("lm4416", PLAIN_16X4.addressMap())
          .withTiming(Timing.FAST)
          .withSheet(
              "Densitron LM4416",
              120,
              "The backlight takes 120 mA (150 mA at most) through a 4.2 Ω, ½ W resistor.",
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
              "The module needs 3.5 V for a logic high, and a Pi gives 3.3 V. Use 74HCT "
                  + "buffers on 5 V. To read the busy flag, also use a transceiver with two "
                  + "supplies, such as the 74LVC4245A.",
              "Pin 3 is /RESET, so do not connect a contrast pot to it.");

  /** The one-colour Grove 16x2, and Waveshare's and DFRobot's like it: an AiP31068 on I²C. */
  public static final Model GROVE =
      of("grove", twoRows(16)).withController(ControllerType.AIP31068).described("Grove 16x2");

  /**
   * The Grove RGB, and Waveshare's and DFRobot's like it: an AiP31068 and a backlight chip on I²C.
   */
  public static final Model GROVE_RGB =
      of("grove-rgb", twoRows(16))
          .withController(ControllerType.AIP31068)
          .withLight(Light.RGB)
          .described(
              "Grove RGB 16x2",
              "Version 4 of the Grove RGB shows text only if it runs on 5 V (reported).");

  /** Akizuki's AQM0802, 8x2: an ST7032 on I²C, on 3.3 V unless you say otherwise. */
  public static final Model AQM0802 = aqm("AQM0802", twoRows(8));

  /** Akizuki's AQM1602, 16x2: an ST7032 on I²C, on 3.3 V unless you say otherwise. */
  public static final Model AQM1602 = aqm("AQM1602", twoRows(16));

  /** Winstar's WEH001602, a 16x2 OLED with a WS0010. Its ROM chooses its font table. */
  public static final Model WEH001602 = oled("WEH001602", PLAIN_16X2.addressMap());

  /** Winstar's WEH002004, a 20x4 OLED with a WS0010. Its ROM chooses its font table. */
  public static final Model WEH002004 = oled("WEH002004", PLAIN_20X4.addressMap());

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
          PLAIN_40X4,
          GROVE,
          GROVE_RGB,
          AQM0802,
          AQM1602,
          WEH001602,
          WEH002004);

  /** What the datasheet says that the user needs to know, and the driver does not. */
  private record Sheet(String description, OptionalInt ledMilliamps, List<String> cautions) {}

  private final String name;
  private final AddressMap map;
  private final ControllerType controller;
  private final Rom rom;
  private final Timing timing;
  private final Light light;
  private final Supply supply;
  private final Sheet sheet;

  private Model(
      String name,
      AddressMap map,
      ControllerType controller,
      Rom rom,
      Timing timing,
      Light light,
      Supply supply,
      Sheet sheet) {
    this.name = requireNonNull(name, "name");

    this.map = map;
    this.controller = requireNonNull(controller, "controller");
    this.rom = requireNonNull(rom, "rom");
    this.timing = requireNonNull(timing, "timing");
    this.light = requireNonNull(light, "light");
    this.supply = requireNonNull(supply, "supply");
    this.sheet = sheet;
  }

  private static AddressMap twoRows(int columns) {
    return AddressMap.ofWidth(columns).row(0x00).row(0x40);
  }

  private static Model plain(AddressMap map) {
    return of(map.columns() + "x" + map.rows(), map);
  }

  private static Model aqm(String part, AddressMap map) {
    return of(part.toLowerCase(Locale.ROOT), map)
        .withController(ControllerType.ST7032)
        .withRom(Rom.ST7032)
        .withSupply(Supply.THREE_VOLTS)
        .described(
            "Akizuki " + part,
            "If the module runs on 5 V, give --supply 5. Otherwise its voltage booster is "
                + "switched on, which can damage it.",
            "The module may fail to answer, because a Pi's I²C pull-up resistors are too "
                + "strong for it. A PCA9515 I²C repeater cures that (reported).");
  }

  private static Model oled(String part, AddressMap map) {
    return of(part.toLowerCase(Locale.ROOT), map)
        .withController(ControllerType.WS0010)
        .withLight(Light.NONE)
        .withTiming(
            Timing.FAST
                .with(Interval.PULSE_WIDTH, Duration.ofNanos(250))
                .with(Interval.ADDRESS_SETUP, Duration.ofNanos(20))
                .with(Interval.ADDRESS_HOLD, Duration.ZERO)
                .with(Interval.DATA_SETUP, Duration.ofNanos(40))
                .with(Interval.DATA_HOLD, Duration.ofNanos(20))
                .with(Interval.READ_DELAY, Duration.ofNanos(180)))
        .withSupply(Supply.THREE_VOLTS)
        .withSheet(
            "Winstar " + part,
            0,
            "The module needs 90% of its supply voltage for a logic high. Run it on 3.3 V, "
                + "or on 5 V with 74HCT buffers.");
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
    return new Model(
        name,
        map,
        ControllerType.HD44780,
        Rom.A00,
        Timing.CAUTIOUS,
        Light.WIRED,
        Supply.FIVE_VOLTS,
        none);
  }

  /** {@return the built-in models} */
  public static List<Model> all() {
    return ALL;
  }

  /**
   * {@return a built-in model, or an HD44780 of any size that one controller can hold}
   *
   * @param name its {@link #name} in any letter case, or a size such as {@code 12x2}, {@code 1602}
   *     or {@code LCD2004}
   * @throws IllegalArgumentException if there is none; the message lists those that there are
   */
  public static Model named(String name) {
    return ModelNames.find(name, ALL, Model::sized);
  }

  private static Model sized(int columns, int rows) {
    AddressMap map = AddressMap.ofWidth(columns);
    for (int row = 0; row < rows; row++) {
      map = map.row(row % 2 * 0x40 + row / 2 * columns);
    }
    return plain(rows == 1 ? map.inOneLineMode() : map);
  }

  /**
   * {@return a copy with another character ROM}
   *
   * @param rom the ROM
   */
  public Model withRom(Rom rom) {
    return new Model(name, map, controller, rom, timing, light, supply, sheet);
  }

  /**
   * {@return a copy with other bus times}
   *
   * @param timing the times
   */
  public Model withTiming(Timing timing) {
    return new Model(name, map, controller, rom, timing, light, supply, sheet);
  }

  /**
   * {@return a copy with another controller}
   *
   * @param controller the controller
   */
  public Model withController(ControllerType controller) {
    return new Model(name, map, controller, rom, timing, light, supply, sheet);
  }

  /**
   * {@return a copy with another kind of backlight}
   *
   * @param light the kind
   */
  public Model withLight(Light light) {
    return new Model(name, map, controller, rom, timing, light, supply, sheet);
  }

  /**
   * {@return a copy that runs on another voltage} An ST7032's booster is on only at 3.3 V.
   *
   * @param supply the voltage
   */
  public Model withSupply(Supply supply) {
    return new Model(name, map, controller, rom, timing, light, supply, sheet);
  }

  private Model described(String description, String... cautions) {
    Sheet known = new Sheet(description, OptionalInt.empty(), List.of(cautions));
    return new Model(name, map, controller, rom, timing, light, supply, known);
  }

  private Model withSheet(String description, int ledMilliamps, String... cautions) {
    Sheet known = new Sheet(description, OptionalInt.of(ledMilliamps), List.of(cautions));
    return new Model(name, map, controller, rom, timing, light, supply, known);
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

  /** {@return what it can do} */
  public Features features() {
    return controller.features();
  }

  /** {@return the kind of backlight} */
  public Light light() {
    return light;
  }

  /** {@return the voltage that it runs on} */
  public Supply supply() {
    return supply;
  }

  /** {@return the character ROM} */
  public Rom rom() {
    return rom;
  }

  /** {@return the bus times} */
  public Timing timing() {
    return timing;
  }

  /** {@return the electrical warnings for this module, as sentences} */
  public List<String> cautions() {
    return sheet.cautions();
  }

  /** {@return the LED backlight's usual current, if it is known; 0 if there is no LED} */
  public OptionalInt ledMilliamps() {
    return sheet.ledMilliamps();
  }

  /**
   * Checks that a bus has the wires that this module needs, and none that it lacks. Applications do
   * not need this method: a display checks that when it opens, and the mock calls it for its own
   * wiring.
   *
   * @param bus the bus, open or not
   * @throws IllegalArgumentException if it does not; the message says what to change
   */
  public void requireFits(Bus bus) {
    ModelFit.require(this, bus);
  }

  private List<Object> parts() {
    return List.of(name, map, controller, rom, timing, light, supply, sheet);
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
