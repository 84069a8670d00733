package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.LcdException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The kernel's PWM channel that reaches a pin. A chip's number says nothing, as it changes with the
 * board and the kernel, so each is known by its device.
 *
 * @param chip its folder under /sys/class/pwm
 * @param number the channel on that chip
 */
public record PwmChannel(Path chip, int number) {
  private static final Map<Integer, Integer> UP_TO_PI_4 = Map.of(12, 0, 13, 1, 18, 0, 19, 1);
  private static final Map<Integer, Integer> PI_5 = Map.of(12, 0, 13, 1, 18, 2, 19, 3);

  /** Returns the channel for a pin, or throws and names the overlay. It only reads files. */
  public static PwmChannel find(Host host, int pin) {
    host.requireLinux();
    String problem = "The kernel has no PWM on GPIO %d.".formatted(pin);
    for (Path chip : host.list("/sys/class/pwm", "pwmchip")) {
      Path node = chip.resolve("device/of_node");
      String device = deviceName(chip);
      String compatible = Host.text(node.resolve("compatible"));
      if (isInSoftware(device, compatible, node, pin)) {
        return new PwmChannel(chip, 0);
      }
      Integer channel = channels(device, compatible).get(pin);
      if (channel != null) {
        // Every write succeeds on a channel that leads nowhere. A container hides where it leads.
        Optional<List<Integer>> routed = HeaderUses.routedTo(host, node);
        if (routed.isEmpty() || routed.get().contains(pin)) {
          return new PwmChannel(chip, channel);
        }
        problem =
            "The kernel's PWM is connected to %s, and not to GPIO %d."
                .formatted(describe(routed.get()), pin);
      }
    }
    throw new LcdException(
        "%s On a Raspberry Pi, add the line \"%s\" to /boot/firmware/config.txt, and reboot.%s"
            .formatted(
                problem,
                overlay(pin),
                isHardware(pin) ? "" : " Only GPIO 12, 13, 18 and 19 have PWM in hardware."));
  }

  private static String describe(List<Integer> pins) {
    return pins.isEmpty()
        ? "no pin"
        : pins.stream().map(String::valueOf).collect(Collectors.joining(" and ", "GPIO ", ""));
  }

  /** Returns whether a Raspberry Pi can put its own PWM on a pin. */
  public static boolean isHardware(int pin) {
    return UP_TO_PI_4.containsKey(pin);
  }

  /** Returns the line of config.txt that puts PWM on a pin. */
  public static String overlay(int pin) {
    return isHardware(pin)
        ? "dtoverlay=pwm,pin=%s,func=%s".formatted(pin, pin < 18 ? 4 : 2)
        : "dtoverlay=pwm-gpio,gpio=" + pin;
  }

  private static String deviceName(Path chip) {
    try {
      return String.valueOf(chip.resolve("device").toRealPath().getFileName());
    } catch (IOException e) {
      return "";
    }
  }

  // The property is a controller, a line and flags. The overlay also puts the line in the name.
  private static boolean isInSoftware(String device, String compatible, Path node, int pin) {
    byte[] gpios = Host.bytes(node.resolve("gpios"));
    boolean isDescribed = compatible.equals("pwm-gpio") && gpios.length >= 2 * Integer.BYTES;
    return isDescribed
        ? ByteBuffer.wrap(gpios).getInt(Integer.BYTES) == pin
        : device.equals("pwm_gpio@" + Integer.toHexString(pin));
  }

  // A Pi 5's fan is on 9c000.pwm, and a Pi 4's headphones on 20c800.pwm. Both are left alone.
  private static Map<Integer, Integer> channels(String device, String compatible) {
    if (device.endsWith("98000.pwm")) {
      return PI_5;
    }
    boolean older = device.endsWith("20c000.pwm") || compatible.contains("brcm,bcm2835-pwm");
    return older && !device.endsWith("20c800.pwm") ? UP_TO_PI_4 : Map.of();
  }

  /** Returns the channel's folder, which exists once it has been exported. */
  Path folder() {
    return chip.resolve("pwm" + number);
  }

  /** Returns whether this user may set the channel, or else export it. */
  public boolean isWritable() {
    Path duty = folder().resolve("duty_cycle");
    return Files.isWritable(Files.exists(duty) ? duty : chip.resolve("export"));
  }

  /** Returns the sentences for a channel that this user may not set. */
  public String noPermission() {
    return Host.noPermission(Files.exists(folder()) ? folder() : chip, "gpio");
  }
}
