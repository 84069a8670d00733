package dev.lcd4j.cli.options;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Light;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.config.Choices;
import dev.lcd4j.internal.config.Option;
import java.util.List;
import java.util.function.Consumer;

/** The help and the completion for the options that the driver reads. */
final class DisplaySyntax {
  private static final List<String> LAYOUTS =
      List.of("ywrobot", "lcm1602", "mjkdz", "lcdxio", "mcp23008", "adafruit-plate");

  private DisplaySyntax() {}

  static void declare(Option option, Syntax syntax, Consumer<String> set) {
    if (option.isFlag()) {
      syntax.flag(option.toString(), on -> set.accept(on.toString()), help(option));
      return;
    }
    String usage = option + (option == Option.COLOUR ? " --color " : " ") + label(option);
    switch (option) {
      case MODEL ->
          syntax.choice(
              usage, () -> Model.all().stream().map(Model::name).iterator(), set, help(option));
      case ROM ->
          syntax.choice(usage, () -> Choices.names(Rom.values()).iterator(), set, help(option));
      case LIGHT ->
          syntax.choice(usage, () -> Choices.names(Light.values()).iterator(), set, help(option));
      case LAYOUT -> syntax.choice(usage, LAYOUTS, set, help(option));
      case ENCODER_STEPS ->
          syntax.choice(usage, List.of("full", "half", "quarter"), set, help(option));
      case GLYPHS -> syntax.fileName(usage, set, help(option));
      default -> syntax.value(usage, String.class, set, help(option));
    }
  }

  private static String label(Option option) {
    return switch (option) {
      case MODEL, ROM, LIGHT, LAYOUT, GPIO_CHIP -> "NAME";
      case SUPPLY -> "3.3|5";
      case POLL_DELAY -> "MICROSECONDS";
      case DATA -> "A,B,C,D";
      case I2C -> "[BUS:]ADDRESS";
      case I2C_SPEED, OSCILLATOR -> "KHZ";
      case KEYS -> "NAME=N,...";
      case ENCODER -> "A,B[,BUTTON]";
      case ENCODER_STEPS -> "full|half|quarter";
      case COLOUR -> "RRGGBB";
      case HEAL -> "SECONDS";
      case GLYPHS -> "FILE";
      default -> "N";
    };
  }

  private static String help(Option option) {
    return switch (option) {
      case MODEL -> "The display's size or name. The default is 16x2.";
      case ROM -> "The character ROM, if it is not the usual one: ${COMPLETION-CANDIDATES}.";
      case LIGHT -> "The kind of backlight, if it is not the usual one: ${COMPLETION-CANDIDATES}.";
      case SUPPLY ->
          "The module's supply in volts. An ST7032 on 5 V needs this, or it can be damaged.";
      case POLL_DELAY -> "Waits this long before the busy flag is polled. An ST7066U asks for 80.";
      case RS -> "The GPIO pin that RS is connected to, by its BCM number.";
      case EN -> "The GPIO pin that E is connected to.";
      case DATA -> "Four GPIO pins for D4 to D7, or eight for D0 to D7.";
      case RW -> "The GPIO pin for R/W, if that is not connected to ground. It is held low.";
      case BUSY_FLAG ->
          "Polls the busy flag through --rw. Without a level shifter, 5 V destroys the Pi.";
      case RESET -> "The GPIO pin for the Wintek's /RESET.";
      case EN2 -> "The GPIO pin for the second E of a 40x4.";
      case BACKLIGHT -> "The GPIO pin that switches the backlight's transistor.";
      case BACKLIGHT_ACTIVE_LOW -> "Says that the backlight is on while its pin is low.";
      case GPIO_CHIP -> "Uses the lines of this GPIO chip: gpiochip1, a path or a label.";
      case I2C -> "The display's I2C address, such as 0x27 or 1:0x27.";
      case LAYOUT ->
          "The kind of backpack: ${COMPLETION-CANDIDATES}, or rs=0,rw=1,... The default is ywrobot.";
      case I2C_SPEED -> "The fastest that the I2C bus may run. By default the kernel is asked.";
      case BACKLIGHT_OFF -> "Keeps the backlight off.";
      case COLOUR -> "The backlight's colour, on a module that can change it.";
      case KEYS ->
          "Push buttons between GPIO pins and ground, as in up=5,down=6,select=13. There are also left and right.";
      case ENCODER ->
          "The GPIO pins of a rotary encoder. A closes first when it turns clockwise, and its button is select.";
      case ENCODER_STEPS -> "How much of the encoder's cycle one click is. The default is full.";
      case BACKLIGHT_PWM ->
          "Dims the backlight's transistor with the PWM channel of this GPIO pin.";
      case CONTRAST -> "The contrast, on a module that sets it in software.";
      case OSCILLATOR ->
          "The slowest controller clock to allow for. Lower it if letters go missing.";
      case HEAL ->
          "How often a command that keeps running repairs the screen. The default is 5, and 0 means never.";
      case GLYPHS -> "Reads your own custom characters from this file.";
      case SIMULATE -> "Uses the simulator, even if a wiring is given.";
      case WINDOW -> "Shows the simulator in a window.";
    };
  }
}
