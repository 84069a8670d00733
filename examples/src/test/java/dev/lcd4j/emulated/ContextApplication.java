package dev.lcd4j.emulated;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.pi4j.Pi4jPorts;
import java.util.List;

/** An application with a Pi4J context of its own, which opens its display twice. */
final class ContextApplication {
  private ContextApplication() {}

  public static void main(String[] args) {
    Context context = Pi4J.newAutoContext();
    GpioWiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    for (String text : List.of("first", "second")) {
      try (Display lcd = Display.open(Model.LM4145, wiring.through(Pi4jPorts.gpio(context)))) {
        lcd.show(text);
      }
    }
    try (Display lcd = Display.open(Model.LM4145, wiring)) {
      context.shutdown(); // The display's own lines must outlive this.
      lcd.show("third");
    }
  }
}
