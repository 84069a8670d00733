package dev.lcd4j.emulated;

import dev.lcd4j.mock.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a Pi 3's pins did, from QEMU's trace of the writes to its GPIO block. The UART's writes are
 * in the same trace, so a console line "=== name" starts a step.
 */
final class RegisterTrace {
  private static final Pattern WRITE =
      Pattern.compile("@(\\d+)\\.(\\d{6}):.* addr 0x(\\p{XDigit}+) value 0x(\\p{XDigit}+) ");
  private static final int FUNCTION_SELECT = 0x3F200000;
  private static final int SET = 0x3F20001C;
  private static final int CLEAR = 0x3F200028;
  private static final int UART_DATA = 0x3F201000;
  // Where the set-up has moved the PWM block to.
  private static final int PWM = 0x3F600000;
  private static final int OUTPUT = 1;
  private static final int PINS = 28;

  /** A pin's new level; one that is no output floats. */
  record Edge(long time, int pin, Level level) {}

  private final Map<String, List<Edge>> steps = new HashMap<>();
  private final Map<String, Map<Integer, Integer>> pwmOfSteps = new HashMap<>();
  private final StringBuilder consoleLine = new StringBuilder();
  private final int[] functions = new int[3];
  private final Level[] levels = new Level[PINS];
  private List<Edge> step = new ArrayList<>();
  private Map<Integer, Integer> pwm = new HashMap<>();
  private int latch;
  private long time;

  RegisterTrace(Path file) throws IOException {
    Arrays.fill(levels, Level.FLOATING);
    for (String line : Files.readAllLines(file)) {
      Matcher write = WRITE.matcher(line);
      if (!write.find()) {
        throw new IOException("This is no register write: " + line);
      }
      time = Math.max(time, Long.parseLong(write.group(1) + write.group(2)) * 1000);
      apply(Integer.parseInt(write.group(3), 16), (int) Long.parseUnsignedLong(write.group(4), 16));
    }
  }

  List<Edge> of(String name) {
    return steps.get(name);
  }

  /** Returns the last value that a step wrote to each PWM register, by the register's offset. */
  Map<Integer, Integer> pwmAfter(String name) {
    return pwmOfSteps.get(name);
  }

  private void apply(int address, int value) {
    switch (address) {
      case UART_DATA -> print((char) value);
      case PWM, PWM + 0x10, PWM + 0x14 -> pwm.put(address - PWM, value);
      case SET -> latch |= value;
      case CLEAR -> latch &= ~value;
      case FUNCTION_SELECT, FUNCTION_SELECT + 4, FUNCTION_SELECT + 8 ->
          functions[(address - FUNCTION_SELECT) / 4] = value;
      default -> {
        return;
      }
    }
    for (int pin = 0; pin < PINS; pin++) {
      Level driven = (latch >> pin & 1) == 0 ? Level.LOW : Level.HIGH;
      Level level = (functions[pin / 10] >> pin % 10 * 3 & 7) == OUTPUT ? driven : Level.FLOATING;
      if (level != levels[pin]) {
        levels[pin] = level;
        step.add(new Edge(time, pin, level));
      }
    }
  }

  private void print(char letter) {
    if (letter != '\n') {
      consoleLine.append(letter);
      return;
    }
    if (consoleLine.indexOf("=== ") == 0) {
      step = new ArrayList<>();
      steps.put(consoleLine.substring(4).strip(), step);
      pwm = new HashMap<>();
      pwmOfSteps.put(consoleLine.substring(4).strip(), pwm);
    }
    consoleLine.setLength(0);
  }
}
