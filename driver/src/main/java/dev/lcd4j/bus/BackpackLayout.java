package dev.lcd4j.bus;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which chip a backpack has, and which bit of its port goes to which of the module's pins. The
 * named layouts are as other drivers report them. A layout of your own is always for a PCF8574.
 *
 * <pre>{@code
 * BackpackLayout own = BackpackLayout.of("rs=0,rw=1,en=2,d4=4,d5=5,d6=6,d7=7,backlight=!3");
 * }</pre>
 */
public final class BackpackLayout {
  /** The chips that turn I²C into pins. */
  public enum Expander {
    /** Eight pins, and no registers. */
    PCF8574,
    /** Eight pins. */
    MCP23008,
    /** Sixteen pins, of which port B has the module's. */
    MCP23017
  }

  private static final Map<String, Signal> KEYS =
      Map.of(
          "rs", Signal.RS,
          "rw", Signal.RW,
          "en", Signal.E,
          "en2", Signal.E2,
          "d4", Signal.D4,
          "d5", Signal.D5,
          "d6", Signal.D6,
          "d7", Signal.D7,
          "backlight", Signal.BACKLIGHT);
  private static final Pattern ENTRY = Pattern.compile("(\\w+)=(!?)([0-7])");
  private static final String USUAL = "rs=0,rw=1,en=2,d4=4,d5=5,d6=6,d7=7,backlight=";
  private static final String LOW_DATA = "d4=0,d5=1,d6=2,d7=3,backlight=!7";

  /** YwRobot, DFRobot, SainSmart and most unmarked boards. */
  public static final BackpackLayout YWROBOT = new BackpackLayout("ywrobot", USUAL + "3");

  /** Robot Arduino LCM1602: as {@link #YWROBOT}, but a low switches the backlight on. */
  public static final BackpackLayout LCM1602 = new BackpackLayout("lcm1602", USUAL + "!3");

  /** mjkdz and GY-I2CLCD. */
  public static final BackpackLayout MJKDZ =
      new BackpackLayout("mjkdz", "rs=6,rw=5,en=4," + LOW_DATA);

  /** ElectroFun LCDXIO. */
  public static final BackpackLayout LCDXIO =
      new BackpackLayout("lcdxio", "rs=4,rw=5,en=6," + LOW_DATA);

  /** Adafruit's I²C backpack. */
  public static final BackpackLayout MCP23008 =
      new BackpackLayout(
          "mcp23008", Expander.MCP23008, "rs=1,en=2,d4=3,d5=4,d6=5,d7=6,backlight=7");

  /**
   * Adafruit's RGB LCD plate. Its three colours and five buttons are not among its {@link #bits}.
   */
  public static final BackpackLayout ADAFRUIT_PLATE =
      new BackpackLayout("adafruit-plate", Expander.MCP23017, "rs=7,rw=6,en=5,d4=4,d5=3,d6=2,d7=1");

  private static final Map<String, BackpackLayout> NAMED =
      Map.of(
          "ywrobot",
          YWROBOT,
          "dfrobot",
          YWROBOT,
          "sainsmart",
          YWROBOT,
          "lcm1602",
          LCM1602,
          "mjkdz",
          MJKDZ,
          "gy-i2clcd",
          MJKDZ,
          "lcdxio",
          LCDXIO,
          "electrofun",
          LCDXIO,
          "mcp23008",
          MCP23008,
          "adafruit-plate",
          ADAFRUIT_PLATE);

  private final String name;
  private final Expander expander;
  private final Map<Signal, Integer> bits = new EnumMap<>(Signal.class);
  private final Polarity backlightPolarity;

  private BackpackLayout(String name, String entries) {
    this(name, Expander.PCF8574, entries);
  }

  private BackpackLayout(String name, Expander expander, String entries) {
    this.name = name;
    this.expander = expander;
    for (String entry : entries.split(",", -1)) {
      add(entry);
    }
    for (String key : List.of("rs", "en", "d4", "d5", "d6", "d7")) {
      if (!bits.containsKey(KEYS.get(key))) {
        throw new IllegalArgumentException("The backpack layout has no bit for " + key + ".");
      }
    }
    backlightPolarity = entries.contains("!") ? Polarity.ACTIVE_LOW : Polarity.ACTIVE_HIGH;
  }

  private void add(String entry) {
    Matcher parts = ENTRY.matcher(entry);
    Signal signal = parts.matches() ? KEYS.get(parts.group(1)) : null;
    if (signal == null || (entry.contains("!") && signal != Signal.BACKLIGHT)) {
      throw new IllegalArgumentException(
          "\"%s\" does not fit a backpack layout. Give bits from 0 to 7, as in %s!3."
              .formatted(entry, USUAL));
    }
    int bit = Integer.parseInt(parts.group(3));
    if (bits.containsValue(bit)) {
      throw new IllegalArgumentException(
          "The backpack layout uses bit " + bit + " twice. Each signal needs its own.");
    }
    if (bits.put(signal, bit) != null) {
      throw new IllegalArgumentException("The backpack layout gives " + parts.group(1) + " twice.");
    }
  }

  /**
   * Finds a layout by a board's name, or reads a custom one.
   *
   * @param text {@code ywrobot}, {@code lcm1602}, {@code mjkdz}, {@code lcdxio}, {@code mcp23008}
   *     or {@code adafruit-plate}; or the bits, as in the example above, where {@code !} means that
   *     low is on, and {@code rw} and {@code backlight} may be left out. For a 40x4, {@code en}
   *     enables the upper half and {@code en2} the lower, as in {@code
   *     rs=0,en2=1,en=2,backlight=3,d4=4,d5=5,d6=6,d7=7}
   * @return the layout
   * @throws IllegalArgumentException for an unknown name, or a bit that is missing or used twice
   */
  public static BackpackLayout of(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replace(" ", "");
    if (plain.contains("=")) {
      return new BackpackLayout(plain, plain);
    }
    BackpackLayout named = NAMED.get(plain);
    if (named == null) {
      throw new IllegalArgumentException(
          ("Unknown backpack layout \"%s\". Use ywrobot, lcm1602, mjkdz, lcdxio, mcp23008,"
                  + " adafruit-plate, or bits as in %s3.")
              .formatted(text, USUAL));
    }
    return named;
  }

  /** {@return the board's chip} */
  public Expander expander() {
    return expander;
  }

  /** {@return the port bit, from 0 to 7, of each signal that the board connects} */
  public Map<Signal, Integer> bits() {
    return Collections.unmodifiableMap(bits);
  }

  /** {@return the level that switches the backlight on} */
  public Polarity backlightPolarity() {
    return backlightPolarity;
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof BackpackLayout layout
        && expander == layout.expander
        && bits.equals(layout.bits)
        && backlightPolarity == layout.backlightPolarity;
  }

  @Override
  public int hashCode() {
    return Objects.hash(expander, bits, backlightPolarity);
  }

  /** {@return the text that {@link #of} reads} */
  @Override
  public String toString() {
    return name;
  }
}
