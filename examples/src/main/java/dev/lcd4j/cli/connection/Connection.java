package dev.lcd4j.cli.connection;

import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.cli.state.StateFiles;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** The bus that the options ask for, and what has to happen when the command is done with it. */
public sealed interface Connection permits Hardware, Simulator {
  Bus bus();

  /** Returns the GPIO number of each signal; none on I²C. */
  Map<Signal, Integer> pins();

  /** Throws if the module would refuse these options, where {@link #start} could lose a file. */
  default void requireAccepts(DisplayOptions how) {}

  /** Prepares for the bus to be opened. */
  default void start() throws IOException {}

  /** Lets time pass while an animation runs. */
  void await(Duration time);

  /** Returns what one run on this module leaves for the next; none if it lasts for one run only. */
  default Optional<StateFiles> stateFiles() {
    return Optional.empty();
  }

  /** Returns the process that has the display, if this user can find out. */
  default Optional<String> holder() {
    return Optional.empty();
  }

  /**
   * Ends the connection, once its bus is closed.
   *
   * @param showScreen whether there is a screen worth printing
   */
  default void finish(boolean showScreen) throws IOException {}

  /** Prints a message while the command runs, where the simulator's screen will not erase it. */
  default void printAside(Runnable print) {
    print.run();
  }

  /** Sets the exit code for when the user closes the simulator's window. */
  default void exitOnWindowClose(int code) {}

  /** Waits for the user to close the simulator's window, after a command that went well. */
  default void linger() {}

  /** Checks the options against each other and the model. It touches neither host nor files. */
  static Connection of(Options options, Environment environment, Pace pace) {
    Connection connection =
        options.isSimulated()
            ? new Simulator(options, environment, pace)
            : new Hardware(options, environment);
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
