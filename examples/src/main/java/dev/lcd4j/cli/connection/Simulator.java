package dev.lcd4j.cli.connection;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.mock.Fault;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import dev.lcd4j.mock.Screen;
import dev.lcd4j.mock.internal.config.ConfiguredMock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A simulated module, and the screen, picture and trace that come of it. */
public final class Simulator implements Connection {
  private static final Duration STEP = Duration.ofMillis(50);

  private final Options options;
  private final Environment environment;
  private final Pace pace;
  private final MockBus bus;
  private final @Nullable LiveView view;
  private final @Nullable TraceFile trace;
  private volatile int closingCode;

  Simulator(Options options, Environment environment, Pace pace) {
    this.options = options;
    this.environment = environment;
    this.pace = pace;
    MockBusBuilder builder = module(options);
    if (options.verbose) {
      builder.onTransfer(environment.err()::println);
    }
    // A log would scroll the screen away from under a live view.
    view =
        pace != Pace.ONCE && environment.terminal() && !options.verbose
            ? new LiveView(environment.out())
            : null;
    if (view != null) {
      builder.onUpdate(view::show);
    }
    trace = options.trace == null ? null : new TraceFile(options.trace);
    if (options.gif != null) {
      builder.gif(UserFiles.spellable(options.gif));
    }
    if (pace == Pace.STREAMED) {
      builder.realTime();
    }
    bus = build(trace == null ? builder : builder.trace(trace), options.has(Option.WINDOW));
  }

  private static MockBus build(MockBusBuilder builder, boolean window) {
    if (!window) {
      return builder.build();
    }
    try {
      return builder.window().build();
    } catch (IllegalStateException noScreen) {
      throw new UncheckedIOException(noScreen.getMessage(), new IOException(noScreen));
    }
  }

  private static MockBusBuilder module(Options options) {
    boolean pinsOptional = options.has(Option.SIMULATE) || options.has(Option.WINDOW);
    return ConfiguredMock.builder(
        options.wiring.config(pinsOptional), options.values(Option.Group.values()));
  }

  @Override
  public Bus bus() {
    return bus;
  }

  @Override
  public Map<Signal, Integer> pins() {
    return bus.pins();
  }

  /** Tries them on a spare module, which writes no file. */
  @Override
  public void requireAccepts(DisplayOptions how) {
    if (options.png != null || options.gif != null || trace != null) {
      Display.open(options.model(), module(options).build(), how).close();
    }
  }

  /** Creates the files, so that a bad path is refused before the command runs. */
  @Override
  public void start() throws IOException {
    if (trace != null) {
      trace.create();
    }
    if (options.gif != null) {
      createGif(options.gif);
    }
    if (options.has(Option.WINDOW)) {
      // The command may be waiting for input, so it ends as on a signal.
      Thread watcher =
          new Thread(
              () -> {
                awaitWindowClosed();
                System.exit(closingCode);
              },
              "lcd-window");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  @Override
  public void printAside(Runnable print) {
    if (view == null) {
      print.run();
    } else {
      view.interrupt(print);
    }
  }

  @Override
  public void exitOnWindowClose(int code) {
    closingCode = code;
  }

  private static void createGif(Path file) throws IOException {
    // Its end is rewritten for each frame, and merely opening a pipe would wait for a reader.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("Cannot write " + file + ": a GIF needs an ordinary file.");
    }
    try {
      Files.newOutputStream(file).close();
    } catch (IOException e) {
      throw UserFiles.cannotWrite(file, e);
    }
  }

  private void awaitWindowClosed() {
    try {
      bus.awaitWindowClosed();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Keeps the window open, unless the user has already watched an animation in it. */
  @Override
  public void linger() {
    if (options.has(Option.WINDOW) && pace != Pace.ANIMATED) {
      awaitWindowClosed();
    }
  }

  /** Steps the mock in time with the clock, so that each run of an animation is the same. */
  @Override
  public void await(Duration time) {
    if (options.has(Option.WINDOW) || pace == Pace.STREAMED) {
      environment.clock().waitFor(time); // Such a mock runs by itself.
      return;
    }
    long start = environment.clock().now();
    for (long passed = 0; passed < time.toNanos(); ) {
      long step = Math.min(STEP.toNanos(), time.toNanos() - passed);
      passed += step;
      environment.clock().waitUntil(start + passed);
      bus.advance(Duration.ofNanos(step));
    }
  }

  @Override
  public void finish(boolean showScreen) throws IOException {
    if (trace != null) {
      trace.close();
    }
    Screen screen = bus.screen();
    if (showScreen) {
      if (view == null) {
        environment.out().println(screen);
      }
      for (Fault fault : bus.faults()) {
        environment.err().println("lcd: bus fault: " + fault);
      }
    }
    writePng(screen, options.png);
  }

  public static void writePng(Screen screen, @Nullable Path file) throws IOException {
    if (file != null) {
      try {
        screen.writePng(file);
      } catch (IOException e) {
        throw UserFiles.cannotWrite(file, e);
      }
    }
  }
}
