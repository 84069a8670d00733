package dev.lcd4j.cli.command;

import dev.lcd4j.cli.command.Run.Keep;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.handover.SharedScreen;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.demo.CharsetDemo;
import dev.lcd4j.demo.ClockDemo;
import dev.lcd4j.demo.Demo;
import dev.lcd4j.demo.MarqueeDemo;
import dev.lcd4j.demo.SysmonDemo;
import dev.lcd4j.demo.Thermostat;
import dev.lcd4j.frame.Frame;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "demo", description = "Runs a demo; with no name, lists them.")
final class DemoCommand implements Callable<Integer> {
  private interface Player {
    void play(Run run, LcdCommand lcd, Duration length) throws IOException;
  }

  private record Entry(String name, String description, Player player) {}

  private static final List<Entry> DEMOS =
      List.of(
          new Entry("clock", "The time, in big digits", animated(ClockDemo::new)),
          new Entry("sysmon", "CPU, memory, temperature and address", animated(SysmonDemo::new)),
          new Entry("marquee", "A scrolling row over a moving bar", animated(MarqueeDemo::new)),
          new Entry("charset", "Letters and symbols, a page at a time", animated(CharsetDemo::new)),
          new Entry("menu", "A thermostat with pages and a menu", DemoCommand::thermostat));

  @ParentCommand LcdCommand lcd;

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  @Nullable String name;

  @Option(names = "--seconds", paramLabel = "N", description = "Stops after this long.")
  @Nullable Double seconds;

  @Override
  public Integer call() throws IOException {
    if (name == null) {
      DEMOS.forEach(d -> lcd.environment.out().printf("%-9s%s%n", d.name(), d.description()));
      return LcdCommand.DONE;
    }
    Player player = find(name).player();
    Duration length = Options.length(seconds);
    try (Run run = new Run(lcd, Pace.ANIMATED)) {
      player.play(run, lcd, length);
    }
    return LcdCommand.DONE;
  }

  private static Player animated(Supplier<Demo> maker) {
    return (run, lcd, length) -> {
      Demo demo = maker.get();
      SharedScreen screen = run.share(Keep.TEXT, Demo.PERIOD);
      long start = screen.clock().now();
      screen.show(
          List.of(
              frame -> {
                frame.clear();
                demo.draw(frame, (screen.clock().now() - start) / Demo.PERIOD.toNanos());
              }));
      run.connection().await(length);
    };
  }

  private static void thermostat(Run run, LcdCommand lcd, Duration length) throws IOException {
    Thermostat thermostat = new Thermostat();
    try (KeyInput input = new KeyInput(lcd, run.connection())) {
      input.requireSelectKey();
      // Without a page from the start, the menu would show for a moment.
      SharedScreen screen =
          run.share(
              Keep.TEXT,
              Duration.ofSeconds(1),
              settings -> settings.page(thermostat.pages().get(0)).menu(thermostat.menu()));
      Consumer<Frame> blank = Frame::clear;
      screen.show(thermostat.pages().stream().map(blank::andThen).toList());
      Runnable stop = screen.clock().every(Thermostat.SENSOR_PERIOD, tick -> thermostat.measure());
      input.await(screen.keys(), new CompletableFuture<>(), length);
      stop.run();
    }
  }

  private static Entry find(String name) {
    return DEMOS.stream()
        .filter(demo -> demo.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Unknown demo \"%s\". Use one of %s."
                        .formatted(name, String.join(", ", new Names()))));
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return DEMOS.stream().map(Entry::name).iterator();
    }
  }
}
