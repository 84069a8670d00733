package dev.lcd4j.cli.input;

import dev.lcd4j.internal.config.TextReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Recovers arguments that Java has mangled because the locale is not UTF-8. */
public final class RawArguments {
  private RawArguments() {}

  public static List<String> asUtf8(String[] args) {
    if (Stream.of(args).allMatch(arg -> arg.chars().allMatch(c -> c < 0x80))) {
      return List.of(args);
    }
    try {
      return recover(List.of(args), Files.readAllBytes(Path.of("/proc/self/cmdline")));
    } catch (IOException e) {
      return List.of(args); // Not Linux.
    }
  }

  /** Takes the last arguments of the kernel's copy, in which each is ended by a NUL. */
  static List<String> recover(List<String> args, byte[] commandLine) {
    String[] all = new String(commandLine, StandardCharsets.ISO_8859_1).split("\0", -1);
    int first = all.length - 1 - args.size();
    List<String> recovered = new ArrayList<>();
    for (int i = 0; first >= 0 && i < args.size(); i++) {
      String raw = all[first + i];
      if (!asciiPart(raw).equals(asciiPart(args.get(i)))) {
        return args; // They came from elsewhere, such as an argument file of Java's.
      }
      recovered.add(TextReader.decode(raw.getBytes(StandardCharsets.ISO_8859_1)));
    }
    return first < 0 ? args : recovered;
  }

  private static String asciiPart(String text) {
    return text.replaceAll("\\P{ASCII}", "");
  }
}
