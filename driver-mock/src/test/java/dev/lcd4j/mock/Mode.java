package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.controller.Features.Link;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The usual ways to connect a module that has pins. */
public enum Mode implements Connection {
  FOUR_BIT,
  FOUR_BIT_BUSY,
  EIGHT_BIT,
  EIGHT_BIT_BUSY,
  BACKPACK;

  @Override
  public boolean reads() {
    return this == FOUR_BIT_BUSY || this == EIGHT_BIT_BUSY;
  }

  public boolean isEightBit() {
    return this == EIGHT_BIT || this == EIGHT_BIT_BUSY;
  }

  @Override
  public boolean suits(Model model) {
    return model.features().links().contains(isEightBit() ? Link.EIGHT_BIT : Link.FOUR_BIT)
        && (this != BACKPACK || model.addressMap().controllers() == 1);
  }

  @Override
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

  public static Stream<Arguments> of(Model... models) {
    return Connection.pairs(Stream.of(models), values());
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
