package dev.lcd4j.cli.connection;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.Options;
import java.io.IOException;
import java.util.Map;

/** The bus that the options ask for, and what has to happen when the command is done with it. */
public sealed interface Connection permits Hardware, Simulator {
  Bus bus();

  /** Returns the GPIO number of each signal; none for a backpack. */
  Map<Signal, Integer> pins();

  /** Prepares for the bus to be opened. */
  default void start() throws IOException {}

  /**
   * Ends the connection, once its bus is closed.
   *
   * @param showScreen whether there is a screen worth printing
   */
  void finish(boolean showScreen) throws IOException;

  /** Checks the options against each other and the model. It touches neither host nor files. */
  static Connection of(Options options, Environment environment, boolean live) {
    Connection connection =
        options.isSimulated() ? new Simulator(options, environment, live) : new Hardware(options);
    Model model = options.model();
    if (model.addressMap().controllers() == 2
        && connection.pins().containsKey(Signal.E)
        && !connection.pins().containsKey(Signal.E2)) {
      throw new IllegalArgumentException(
          "The " + model + " has two controllers. Give its second enable pin with --en2 N.");
    }
    model.requireFits(connection.bus());
    return connection;
  }
}
