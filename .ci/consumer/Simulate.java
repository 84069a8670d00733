import static dev.lcd4j.mock.LcdAssert.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.nio.file.Path;

/** Reaches the font, the ROM's dots and the picture code across module boundaries. */
class Simulate {
  public static void main(String[] args) throws IOException {
    MockBus bus = MockBus.of(Model.LM4145);
    Display.open(Model.LM4145, bus).show("a\\b");
    assertThat(bus).shows("a\\b").hasNoFaults();
    bus.screen().writePng(Path.of(args[0]));
  }
}
