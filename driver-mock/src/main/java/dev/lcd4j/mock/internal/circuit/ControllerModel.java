package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.mock.internal.chips.Aip31068Model;
import dev.lcd4j.mock.internal.chips.ChipModel;
import dev.lcd4j.mock.internal.chips.Hd44780Model;
import dev.lcd4j.mock.internal.chips.Hd66717Model;
import dev.lcd4j.mock.internal.chips.Socket;
import dev.lcd4j.mock.internal.chips.St7032Model;
import dev.lcd4j.mock.internal.chips.Ws0010Model;
import java.util.function.Function;

/**
 * The simulator's one table of controllers.
 *
 * @param factory makes the model of one
 * @param usualKilohertz the oscillator that a recording is taken to have had
 */
public record ControllerModel(Function<Socket, ChipModel> factory, int usualKilohertz) {
  public static ControllerModel of(ControllerType type) {
    return switch (type) {
      case HD44780 -> new ControllerModel(Hd44780Model::new, 270);
      case HD66717 -> new ControllerModel(Hd66717Model::new, 78);
      case AIP31068 -> new ControllerModel(Aip31068Model::new, 270);
      case ST7032 -> new ControllerModel(St7032Model::new, 380);
      case WS0010 -> new ControllerModel(Ws0010Model::new, 250);
    };
  }
}
