package dev.lcd4j.cli.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Finds the process that has a display, among those that this user may look into. The kernel lists
 * an I²C device's locks with each descriptor, and from Linux 6.1 a request's GPIO lines too.
 *
 * @param device the display's device
 * @param number its I²C address, or its enable pin
 */
public record Holder(Path device, int number) {

  /**
   * Returns the process, as in {@code process 412 (java)}.
   *
   * @param processes the folder {@code /proc}
   */
  public Optional<String> find(Path processes) {
    for (String id : numbersIn(processes)) {
      Path process = processes.resolve(id);
      for (String descriptor : numbersIn(process.resolve("fd"))) {
        try {
          if (holds(process, descriptor)) {
            return Optional.of(
                "process " + id + " (" + read(process.resolve("comm")).strip() + ")");
          }
        } catch (IOException e) {
          // It has been closed meanwhile.
        }
      }
    }
    return Optional.empty();
  }

  private boolean holds(Path process, String descriptor) throws IOException {
    Path target = Files.readSymbolicLink(process.resolve("fd").resolve(descriptor));
    boolean isLines = target.toString().equals("anon_inode:gpio-line");
    if (!isLines && !target.equals(device)) {
      return false;
    }
    List<String> facts = read(process.resolve("fdinfo").resolve(descriptor)).lines().toList();
    return isLines
        ? facts.contains("gpio-chip:\t" + device.getFileName())
            && facts.contains("gpio-line:\t" + number)
        : facts.stream()
            .anyMatch(
                fact -> fact.startsWith("lock:") && fact.endsWith(" " + number + " " + number));
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static List<String> numbersIn(Path folder) {
    String[] names = new File(folder.toString()).list((parent, name) -> name.matches("\\d+"));
    return names == null ? List.of() : List.of(names);
  }
}
