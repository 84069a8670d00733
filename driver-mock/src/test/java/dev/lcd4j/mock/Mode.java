package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.controller.ControllerType;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The ways in which a module can be connected. */
public enum Mode {
  FOUR_BIT,
  FOUR_BIT_BUSY,
  EIGHT_BIT,
  EIGHT_BIT_BUSY,
  BACKPACK;

  public boolean reads() {
    return this == FOUR_BIT_BUSY || this == EIGHT_BIT_BUSY;
  }

  public boolean isEightBit() {
    return this == EIGHT_BIT || this == EIGHT_BIT_BUSY;
  }

  public boolean suits(Model model) {
    return model.controller() == ControllerType.HD66717
        ? isEightBit()
        : this != BACKPACK || model.addressMap().controllers() == 1;
  }

  public MockBusBuilder builder(Model model) {
    MockBusBuilder builder = MockBus.builder(model);
    if (this == BACKPACK) {
      return builder.backpack(BackpackLayout.YWROBOT);
    }
    if (isEightBit()) {
      builder.eightBit();
    }
    return reads() ? builder.busyFlag() : builder;
  }

  public MockBus bus(Model model) {
    return builder(model).build();
  }

  public static Stream<Arguments> of(Model... models) {
    return Stream.of(models)
        .flatMap(
            m ->
                Stream.of(values())
                    .filter(mode -> mode.suits(m))
                    .map(mode -> Arguments.of(m, mode)));
  }

  public static Stream<Arguments> everyModel() {
    return of(Model.all().toArray(Model[]::new));
  }

  /** One model of each kind that the driver treats differently. */
  public static Stream<Arguments> everyKind() {
    return of(
        Model.LM4145,
        Model.WD_C2401P,
        Model.LTN111,
        Model.PLAIN_16X1,
        Model.PLAIN_16X1_LINEAR,
        Model.PLAIN_40X4);
  }
}
