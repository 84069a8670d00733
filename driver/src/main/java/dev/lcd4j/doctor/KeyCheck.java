package dev.lcd4j.doctor;

import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.host.KernelBoard;
import dev.lcd4j.internal.host.linux.HeaderUses;
import dev.lcd4j.internal.host.linux.PwmChannel;
import dev.lcd4j.internal.keys.PinClashes;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Checks the pins of keys and of a PWM backlight. */
final class KeyCheck implements Board.Contacts {
  private final Board board;
  private final List<Finding> findings = new ArrayList<>();
  private volatile Set<Key> closed = Set.of();

  private KeyCheck(Board board) {
    this.board = board;
  }

  static List<Finding> run(Board board, KeyPins keys, OptionalInt pwm) {
    try {
      PinClashes.check(board, keys, pwm);
    } catch (IllegalArgumentException e) {
      return List.of(Finding.fault(String.valueOf(e.getMessage())));
    }
    KeyCheck check = new KeyCheck(board);
    if (!keys.pins().isEmpty()) {
      check.attempt(() -> check.keys(keys));
    }
    if (keys.pins().containsValue(Key.CLOCKWISE)) {
      check.findings.add(
          Finding.note(
              "If the encoder is a KY-040, its + pin must be on 3.3 V. On 5 V, its resistors put"
                  + " 5 V on the Pi's pins."));
    }
    pwm.ifPresent(pin -> check.attempt(() -> check.pwm(pin)));
    return List.copyOf(check.findings);
  }

  private void attempt(Runnable check) {
    try {
      check.run();
    } catch (LcdException e) {
      findings.add(Finding.fault(e));
    }
  }

  private void keys(KeyPins keys) {
    if (board instanceof KernelBoard kernel && kernel.chipOf(keys).isRaspberryPi()) {
      requireNoInterface(keys, HeaderUses.of(kernel.host()));
    }
    board.watch(keys, this).run();
    findings.add(Finding.pass("The keys' pins are free. \"lcd keys\" prints each key you press."));
    keys.pins()
        .forEach(
            (pin, key) -> {
              if (key.isButton() && closed.contains(key)) {
                findings.add(
                    Finding.note(
                        ("GPIO %d (%s) is low. If you are not holding that button, it is wired"
                                + " across two legs that are always joined, or there is a short.")
                            .formatted(pin, keys.describe(pin))));
              }
            });
  }

  private static void requireNoInterface(KeyPins keys, Map<Integer, String> interfaces) {
    for (int pin : keys.pins().keySet()) {
      if (interfaces.containsKey(pin)) {
        throw new LcdException(
            HeaderUses.wouldBreakMessage(pin, keys.describe(pin), interfaces.get(pin)));
      }
    }
  }

  private void pwm(int pin) {
    if (board instanceof KernelBoard kernel) {
      PwmChannel channel = PwmChannel.find(kernel.host(), pin);
      findings.add(
          channel.isWritable()
              ? Finding.pass(
                  "The PWM of GPIO %d is channel %d of %s."
                      .formatted(pin, channel.number(), channel.chip()))
              : Finding.fault(channel.noPermission()));
    }
    findings.add(
        Finding.note(
            "The backlight's PWM was not changed, so it may be dark. \"lcd backlight 50%\" tests"
                + " it."));
  }

  @Override
  public void levels(Set<Key> closedNow) {
    closed = closedNow;
  }

  @Override
  public void edge(Key contact, boolean isClosed, long nanos) {}

  @Override
  public void failed(LcdException cause) {}
}
