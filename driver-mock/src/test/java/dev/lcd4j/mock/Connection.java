package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.font.Rom;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Any way to connect a module: a {@link Mode}, or an {@link I2cMode}. */
public interface Connection {
  boolean suits(Model model);

  MockBusBuilder builder(Model model);

  default boolean reads() {
    return false;
  }

  default MockBus bus(Model model) {
    return builder(model).build();
  }

  /** Pairs each model with each of the connections that it can have. */
  static Stream<Arguments> pairs(Stream<Model> models, Connection... connections) {
    return models.flatMap(
        model ->
            Stream.of(connections)
                .filter(connection -> connection.suits(model))
                .map(connection -> Arguments.of(model, connection)));
  }

  /** The kinds of module that can be on I²C, with every light chip, supply and font table. */
  static Stream<Arguments> everyKindOnI2c() {
    return pairs(
        Stream.of(
            Model.LM4145,
            Model.WEH001602,
            Model.WEH002004.withRom(Rom.WS0010_CYRILLIC),
            Model.GROVE,
            Model.GROVE_RGB,
            Model.GROVE_RGB.withLight(Light.GROVE_V5),
            Model.GROVE_RGB.withLight(Light.WAVESHARE_RGB),
            Model.GROVE.withLight(Light.WAVESHARE_MONO),
            Model.AQM0802,
            Model.AQM1602.withSupply(Supply.FIVE_VOLTS)),
        I2cMode.values());
  }

  static Stream<Arguments> everyKind() {
    Stream<Model> oleds = Stream.of(Model.WEH001602, Model.WEH002004.withRom(Rom.WESTERN_0B));
    return Stream.of(Mode.everyKind(), pairs(oleds, Mode.values()), everyKindOnI2c())
        .flatMap(setups -> setups);
  }

  static Stream<Arguments> everyModel() {
    return Stream.concat(Mode.everyModel(), pairs(Model.all().stream(), I2cMode.values()));
  }
}
