package dev.lcd4j.demo;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** This computer's vital signs. */
final class Machine {
  /** The loads are from 0 to 1; the others are text, which says so if they are unknown. */
  record Reading(double cpu, double memory, String temperature, String address) {}

  private final OperatingSystemMXBean system =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  Reading read() {
    return new Reading(Math.max(0, system.getCpuLoad()), memory(), temperature(), address());
  }

  // Linux fills free memory with its cache, so what counts is what it could make available.
  private double memory() {
    try {
      String info = Files.readString(Path.of("/proc/meminfo"));
      Matcher sizes = Pattern.compile("(?s)MemTotal: +(\\d+).*MemAvailable: +(\\d+)").matcher(info);
      return sizes.find()
          ? 1 - Double.parseDouble(sizes.group(2)) / Double.parseDouble(sizes.group(1))
          : notFree();
    } catch (IOException e) {
      return notFree();
    }
  }

  private double notFree() {
    return 1 - (double) system.getFreeMemorySize() / system.getTotalMemorySize();
  }

  private static String temperature() {
    try {
      String millidegrees = Files.readString(Path.of("/sys/class/thermal/thermal_zone0/temp"));
      return String.format(Locale.ROOT, "%.1f°C", Double.parseDouble(millidegrees) / 1000);
    } catch (IOException | NumberFormatException e) {
      return "n/a";
    }
  }

  private static String address() {
    try {
      return NetworkInterface.networkInterfaces()
          .flatMap(NetworkInterface::inetAddresses)
          .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
          .map(InetAddress::getHostAddress)
          .findFirst()
          .orElse("offline");
    } catch (SocketException e) {
      return "offline";
    }
  }
}
