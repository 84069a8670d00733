package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.Board.Dimmer;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Polarity;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A pin's PWM, through /sys/class/pwm. The pin is never claimed: that would cut the PWM off. */
public final class KernelPwm implements Dimmer {
  // 4 kHz is above the 3 kHz from which IEEE 1789 sees no harm in flicker. The kernel's software
  // PWM takes two interrupts a period, so it runs slower.
  private static final long HARDWARE_PERIOD = 250_000;
  private static final long SOFTWARE_PERIOD = 1_000_000;
  // udev gives a new channel's files to the group gpio a moment after they appear.
  private static final Duration UDEV_RETRY = Duration.ofMillis(10);
  private static final int UDEV_TRIES = 100;

  private final Host host;
  private final int pin;
  private final Polarity polarity;
  private final long period;
  private @Nullable PwmChannel channel;

  public KernelPwm(Host host, int pin, Polarity polarity) {
    this.host = host;
    this.pin = pin;
    this.polarity = polarity;
    period = PwmChannel.isHardware(pin) ? HARDWARE_PERIOD : SOFTWARE_PERIOD;
  }

  private PwmChannel channel() {
    if (channel == null) {
      channel = PwmChannel.find(host, pin);
    }
    return channel;
  }

  @Override
  public void check() {
    if (!awaitUdev(channel()::isWritable)) {
      throw new LcdException(channel().noPermission());
    }
  }

  private void prepare() {
    if (!Files.exists(channel().folder())) {
      write(channel().chip().resolve("export"), channel().number());
      awaitUdev(this::isReady); // If it never is, the next write says so.
    }
    // The kernel refuses a period below the duty, and any other write while the period is 0.
    if (!read("period").equals(Long.toString(period))) {
      if (!read("duty_cycle").equals("0")) {
        write(file("duty_cycle"), 0);
      }
      write(file("period"), period);
    }
    if (read("polarity").equals("inversed")) {
      write(file("enable"), 0); // Some drivers change the polarity only while they are off.
      write(file("polarity"), "normal");
    }
  }

  private boolean awaitUdev(BooleanSupplier isDone) {
    for (int tries = 0; tries < UDEV_TRIES && !isDone.getAsBoolean(); tries++) {
      host.waitFor(UDEV_RETRY);
    }
    return isDone.getAsBoolean();
  }

  private boolean isReady() {
    return Files.isWritable(file("period"))
        && Files.isWritable(file("duty_cycle"))
        && Files.isWritable(file("enable"));
  }

  // A disabled output has no promised level, so it stays enabled even when it is dark.
  @Override
  public void set(double share) {
    prepare();
    write(file("duty_cycle"), Math.round(byPolarity(share) * period));
    write(file("enable"), 1);
  }

  @Override
  public OptionalDouble get() {
    String duty = read("duty_cycle");
    return read("period").equals(Long.toString(period)) && duty.matches("\\d{1,9}")
        ? OptionalDouble.of(byPolarity(Math.min(1, Double.parseDouble(duty) / period)))
        : OptionalDouble.empty();
  }

  // Not every driver can invert its output.
  private double byPolarity(double share) {
    return polarity == Polarity.ACTIVE_HIGH ? share : 1 - share;
  }

  private Path file(String name) {
    return channel().folder().resolve(name);
  }

  private String read(String name) {
    return Host.text(file(name));
  }

  private void write(Path file, Object value) {
    try {
      Files.writeString(
          file, value.toString(), StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
    } catch (AccessDeniedException e) {
      throw new LcdException(channel().noPermission(), e);
    } catch (IOException e) {
      throw new LcdException(
          ("Cannot write %s to %s, for the PWM on GPIO %d (%s). Check that no other program or"
                  + " driver uses that channel, and that /sys is not mounted read-only.")
              .formatted(value, file, pin, e.getMessage()),
          e);
    }
  }
}
