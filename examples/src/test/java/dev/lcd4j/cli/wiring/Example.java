package dev.lcd4j.cli.wiring;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** A circuit of the guide, with the options and the Java that match it. */
record Example(
    String name,
    Model model,
    Circuit circuit,
    String options,
    String wiringCode,
    String optionsCode) {
  Example(String name, Model model, Circuit circuit, String options, String wiringCode) {
    this(name, model, circuit, options, wiringCode, "");
  }

  static List<Example> all() {
    GpioWiring four = Circuit.suggestedWiring(Model.PLAIN_16X2);
    GpioWiring wintek = Circuit.suggestedWiring(Model.WD_C2401P);
    return List.of(
        gpio("4-bit", Model.PLAIN_16X2, four),
        gpio("8-bit", Model.PLAIN_16X2, four.data(5, 6, 16, 26, 23, 17, 18, 22)),
        gpio("busy-flag", Model.PLAIN_16X2, four.rw(27).busyFlag()),
        gpio("wintek", Model.WD_C2401P, wintek),
        gpio("wintek-reading", Model.WD_C2401P, wintek.rw(27).busyFlag()),
        gpio("buffers", Model.PLAIN_16X2, four, Circuit.buffered(Model.PLAIN_16X2, four)),
        gpio("oled", Model.WEH001602, four),
        backpack("backpack", BackpackLayout.YWROBOT, 0x27),
        backpack("mcp23008", BackpackLayout.MCP23008, 0x20),
        backpack("plate", BackpackLayout.ADAFRUIT_PLATE, 0x20),
        ownI2c("grove", Model.GROVE_RGB),
        ownI2c("aqm", Model.AQM0802),
        gpio("40x4", Model.PLAIN_40X4, Circuit.suggestedWiring(Model.PLAIN_40X4)),
        gpio("backlight", Model.LM4416, four.backlight(12)),
        gpio("backlight-own-supply", Model.LM4307, four.backlight(12)),
        gpio("backlight-active-low", Model.PLAIN_16X2, four.backlight(12, Polarity.ACTIVE_LOW)),
        backpack("keys-buttons", BackpackLayout.YWROBOT, 0x27)
            .with(
                circuit ->
                    circuit.withKeys(
                        KeyPins.NONE.button(Key.UP, 5).button(Key.DOWN, 6).button(Key.SELECT, 13)),
                "--keys up=5,down=6,select=13",
                "keys(KeyPins.NONE.button(Key.UP, 5).button(Key.DOWN, 6).button(Key.SELECT, 13))"),
        backpack("keys-encoder", BackpackLayout.YWROBOT, 0x27)
            .with(
                circuit -> circuit.withKeys(KeyPins.NONE.encoder(5, 6).button(Key.SELECT, 13)),
                "--encoder 5,6,13",
                "keys(KeyPins.NONE.encoder(5, 6).button(Key.SELECT, 13))"),
        gpio("backlight-pwm", Model.PLAIN_16X2, four).dimmed(),
        backpack("backpack-pwm", BackpackLayout.YWROBOT, 0x27).dimmed());
  }

  private Example dimmed() {
    return with(
        plain -> plain.withPwm(model, 12, Polarity.ACTIVE_HIGH),
        "--backlight-pwm 12",
        "backlightPwm(12)");
  }

  private Example with(UnaryOperator<Circuit> addition, String option, String call) {
    return new Example(
        name, model, addition.apply(circuit), options + " " + option, wiringCode, call);
  }

  private static Example backpack(String name, BackpackLayout layout, int address) {
    boolean usual = layout.equals(BackpackLayout.YWROBOT);
    String constant = layout.toString().toUpperCase(Locale.ROOT).replace('-', '_');
    return new Example(
        name,
        Model.PLAIN_16X2,
        Circuit.backpack(Model.PLAIN_16X2, layout, 1, address),
        "--i2c 1:0x%x%s".formatted(address, usual ? "" : " --layout " + layout),
        "Wiring.backpack(1, 0x%x)%s"
            .formatted(address, usual ? "" : ".layout(BackpackLayout." + constant + ")"));
  }

  private static Example ownI2c(String name, Model model) {
    return new Example(
        name, model, Circuit.ownI2c(model, 1, 0x3E), "--i2c 1:0x3e", "Wiring.i2c(1, 0x3e)");
  }

  private static Example gpio(String name, Model model, GpioWiring wiring) {
    return gpio(name, model, wiring, Circuit.gpio(model, wiring));
  }

  private static Example gpio(String name, Model model, GpioWiring wiring, Circuit circuit) {
    Map<Signal, Integer> pins = wiring.pins();
    List<String> options = new ArrayList<>();
    StringBuilder code = new StringBuilder("Wiring.gpio()");
    for (Setting setting : Setting.ALL) {
      List<String> numbers =
          setting.signals.stream()
              .map(pins::get)
              .filter(Objects::nonNull)
              .map(n -> "" + n)
              .toList();
      if (numbers.isEmpty()) {
        continue;
      }
      options.add(setting.option + " " + String.join(",", numbers));
      code.append("." + setting.method + "(" + String.join(", ", numbers));
      if (setting.signals.contains(Signal.BACKLIGHT)
          && wiring.backlightPolarity() == Polarity.ACTIVE_LOW) {
        options.add("--backlight-active-low");
        code.append(", Polarity.ACTIVE_LOW");
      }
      code.append(")");
    }
    if (wiring.usesBusyFlag()) {
      options.add("--busy-flag");
      code.append(".busyFlag()");
    }
    return new Example(name, model, circuit, String.join(" ", options), code.toString());
  }

  String command() {
    String supply = hasOtherSupply() ? " --supply 5" : "";
    return "examples/lcd --model " + model.name() + supply + " " + options + " show Hello";
  }

  private boolean hasOtherSupply() {
    return model.supply() != Model.named(model.name()).supply();
  }

  String java() {
    String constant = model.name().toUpperCase(Locale.ROOT).replace('-', '_');
    String prefix = Character.isDigit(constant.charAt(0)) ? "PLAIN_" : "";
    boolean plain = optionsCode.isEmpty();
    return "var wiring = %s;\n%svar lcd = Display.open(Model.%s, wiring%s);"
        .formatted(
            wiringCode,
            plain ? "" : "var options = DisplayOptions.DEFAULT." + optionsCode + ";\n",
            prefix + constant + (hasOtherSupply() ? ".withSupply(Supply.FIVE_VOLTS)" : ""),
            plain ? "" : ", options");
  }

  private record Setting(String option, String method, List<Signal> signals) {
    static final List<Setting> ALL =
        List.of(
            new Setting("--rs", "rs", List.of(Signal.RS)),
            new Setting("--en", "enable", List.of(Signal.E)),
            new Setting("--en2", "enable2", List.of(Signal.E2)),
            new Setting("--data", "data", Signal.DATA),
            new Setting("--reset", "reset", List.of(Signal.RESET)),
            new Setting("--backlight", "backlight", List.of(Signal.BACKLIGHT)),
            new Setting("--rw", "rw", List.of(Signal.RW)));
  }
}
