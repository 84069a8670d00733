package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.LcdException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One of the kernel's GPIO devices.
 *
 * @param device its file
 * @param label what its driver calls it
 * @param lines how many it has
 */
public record GpioChip(Path device, String label, int lines) {
  private static final String PREFIX = "gpiochip";

  /** Returns the files of all that the host has. It loads no native code. */
  public static List<Path> devices(Host host) {
    return host.list("/dev", PREFIX);
  }

  /** Returns the chip that a user named as {@code gpiochip1}, {@code 1}, a path or a label. */
  public static GpioChip named(Host host, String name) {
    host.requireLinux();
    String file = name.chars().allMatch(Character::isDigit) ? PREFIX + name : name;
    boolean isPath = name.contains("/");
    Path device = isPath ? Path.of(name) : host.file("/dev/" + file);
    // Nothing but a GPIO device is opened: that alone starts a watchdog, or resets an Arduino.
    if (isDevice(host, device)) {
      return describe(host, device);
    }
    return find(host, name::equals, "There is no GPIO chip \"" + name + "\".");
  }

  private static boolean isDevice(Host host, Path file) {
    try {
      if (String.valueOf(file.toRealPath().getFileName()).startsWith(PREFIX)) {
        return true;
      }
      // A container can give it any name, but its major and minor numbers stay.
      long number = (Long) Files.getAttribute(file, "unix:rdev");
      String numbers =
          ((number >> 8) & 0xFFF) + ":" + ((number & 0xFF) | ((number >> 12) & 0xFFF00));
      return host.file("/sys/dev/char/" + numbers + "/subsystem").toRealPath().endsWith("gpio");
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the chip of a Raspberry Pi's header, whatever its number. */
  public static GpioChip header(Host host) {
    return find(
        host, label -> label.startsWith("pinctrl-"), "No GPIO chip is a Raspberry Pi's header.");
  }

  private static GpioChip find(Host host, Predicate<String> label, String absence) {
    List<Path> devices = devices(host);
    if (devices.isEmpty()) {
      throw new LcdException(
          "%s There is no GPIO device (%s*) at all. In a container, pass it in with --device."
              .formatted(absence, host.file("/dev/" + PREFIX)));
    }
    List<String> others = new ArrayList<>();
    List<LcdException> refusals = new ArrayList<>();
    for (Path device : devices) {
      try {
        GpioChip chip = describe(host, device);
        if (label.test(chip.label())) {
          return chip;
        }
        others.add("%s (%s, %d lines)".formatted(device.getFileName(), chip.label(), chip.lines()));
      } catch (LcdException e) {
        refusals.add(e);
        others.add(device.getFileName() + " (which this user cannot open)");
      }
    }
    if (refusals.size() == devices.size()) {
      throw refusals.get(0);
    }
    throw new LcdException(
        "%s Name one of these: %s.%s"
            .formatted(
                absence,
                String.join(", ", others),
                refusals.isEmpty() ? "" : " " + refusals.get(0).getMessage()));
  }

  private static GpioChip describe(Host host, Path device) {
    ByteBuffer info = GpioAbi.structureFor(GpioAbi.GET_CHIP_INFO);
    int result = host.askChip(device, GpioAbi.GET_CHIP_INFO, info);
    if (result < 0) {
      throw new LcdException(
          "%s is not a GPIO chip: %s. \"gpiodetect\" lists the chips."
              .formatted(device, Errno.describe(result)));
    }
    return new GpioChip(
        device, GpioAbi.name(info, GpioAbi.CHIP_LABEL), info.getInt(GpioAbi.CHIP_LINES));
  }

  /** Returns whether the chip is one that only a Raspberry Pi has. */
  public boolean isRaspberryPi() {
    return label.startsWith("pinctrl-bcm2") || postsWrites();
  }

  /**
   * Returns whether the pins are behind PCIe, as a Pi 5's, where a call returns before they move.
   */
  boolean postsWrites() {
    return label.equals("pinctrl-rp1");
  }

  void requireLine(int number, String use) {
    if (number >= lines) {
      throw new LcdException(
          "GPIO %d (%s) is out of range: %s has lines 0 to %d. \"gpioinfo\" lists them."
              .formatted(number, use, device, lines - 1));
    }
  }
}
