import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/**
 * An application on Adafruit's plate. It saves the pictures that its window must match, and prints
 * the buttons as they change. Without the argument "window" it only saves pictures and a GIF.
 */
public class Plate {
  public static void main(String[] arguments) throws Exception {
    boolean window = arguments.length > 0;
    MockBusBuilder builder =
        MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.ADAFRUIT_PLATE);
    MockBus bus = (window ? builder.window() : builder.gif(Path.of("run.gif"))).build();
    try (Display lcd = Display.open(Model.PLAIN_16X2, bus)) {
      lcd.defineGlyph("🚪", Glyph.ofRows(31, 17, 17, 19, 17, 17, 31));
      lcd.show("🚪 Café ⛅ 21 °C", "Press a key");
      lcd.moveCursor(1, 12);
      lcd.setBacklightColour(Colour.of("ff00ff"));
      bus.screen().writePng(Path.of("magenta.png"));
      lcd.setBacklightColour(Colour.of("00ffff"));
      bus.screen().writePng(Path.of("cyan.png"));
      lcd.setCursorStyle(CursorStyle.BLINK);
      bus.screen().writePng(Path.of("cursor.png"));
      if (window) {
        var last = new AtomicReference<Set<Button>>();
        lcd.animateOver(Duration.ofMillis(20), (frame, tick) -> poll(lcd, last));
        bus.awaitWindowClosed();
      }
    }
    System.out.println("closed");
  }

  private static void poll(Display lcd, AtomicReference<Set<Button>> last) {
    Set<Button> down = lcd.buttons();
    if (!down.equals(last.getAndSet(down))) {
      System.out.println(down);
      if (down.contains(Button.SELECT)) {
        lcd.setCursorStyle(CursorStyle.HIDDEN);
        lcd.setBacklightColour(Colour.of("ff00ff"));
      }
    }
  }
}
