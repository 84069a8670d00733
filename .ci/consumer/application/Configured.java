package example;

import dev.lcd4j.Display;
import java.nio.file.Path;

/** Opens the option file that it is given, and prints what the module then holds. */
public final class Configured {
  public static void main(String[] args) {
    try (Display lcd = Display.open(Path.of(args[0]))) {
      lcd.show("Hello");
      lcd.readBack().forEach(System.out::println);
    }
  }
}
