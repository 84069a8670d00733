package dev.lcd4j.internal.host.linux;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Version 2 of linux/gpio.h. Its structures are the same on 32 and 64 bits. */
final class GpioAbi {
  static final int GET_CHIP_INFO = 0x8044B401;
  static final int GET_LINE_INFO = 0xC100B405;
  static final int GET_LINES = 0xC250B407;
  static final int SET_CONFIG = 0xC110B40D;
  static final int GET_VALUES = 0xC010B40E;
  static final int SET_VALUES = 0xC010B40F;

  static final long USED = 1;
  static final long INPUT = 4;
  static final long OUTPUT = 8;

  // struct gpiochip_info
  static final int CHIP_LABEL = 32;
  static final int CHIP_LINES = 64;

  // struct gpio_v2_line_info
  static final int INFO_CONSUMER = 32;
  static final int INFO_OFFSET = 64;
  static final int INFO_FLAGS = 72;

  // struct gpio_v2_line_request, which starts with the lines' numbers
  static final int REQUEST_CONSUMER = 256;
  static final int REQUEST_CONFIG = 288;
  static final int REQUEST_COUNT = 560;
  static final int REQUEST_FILE = 588;

  // struct gpio_v2_line_values
  static final int VALUES_BITS = 0;
  static final int VALUES_MASK = 8;

  // struct gpio_v2_line_config, and each gpio_v2_line_config_attribute in it
  private static final int CONFIG_COUNT = 8;
  private static final int CONFIG_ATTRIBUTES = 32;
  private static final int ATTRIBUTE_SIZE = 24;
  private static final int ATTRIBUTE_VALUE = 8;
  private static final int ATTRIBUTE_MASK = 16;
  private static final int FLAGS = 1;
  private static final int OUTPUT_VALUES = 2;

  private static final int NAME_SIZE = 32;

  private GpioAbi() {}

  /** Returns an empty structure for a request, whose number holds the size. */
  static ByteBuffer structureFor(int request) {
    return ByteBuffer.allocate(request >> 16 & 0x3FFF).order(ByteOrder.nativeOrder());
  }

  /** Fills in a configuration that gives some lines a direction. The others stay as they are. */
  static void configure(ByteBuffer structure, int start, long direction, long mask, long levels) {
    int first = start + CONFIG_ATTRIBUTES;
    attribute(structure, first, FLAGS, direction, mask);
    if (direction == OUTPUT) {
      structure.putInt(start + CONFIG_COUNT, 2);
      attribute(structure, first + ATTRIBUTE_SIZE, OUTPUT_VALUES, levels, mask);
    } else {
      structure.putInt(start + CONFIG_COUNT, 1);
      // Newer kernels refuse anything but zeros in an unused attribute.
      attribute(structure, first + ATTRIBUTE_SIZE, 0, 0, 0);
    }
  }

  private static void attribute(ByteBuffer structure, int start, int id, long value, long mask) {
    structure.putInt(start, id);
    structure.putLong(start + ATTRIBUTE_VALUE, value);
    structure.putLong(start + ATTRIBUTE_MASK, mask);
  }

  static String name(ByteBuffer structure, int start) {
    int length = 0;
    while (length < NAME_SIZE && structure.get(start + length) != 0) {
      length++;
    }
    return StandardCharsets.UTF_8.decode(structure.slice(start, length)).toString();
  }
}
