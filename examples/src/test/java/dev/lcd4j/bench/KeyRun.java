package dev.lcd4j.bench;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.host.KernelBoard;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import dev.lcd4j.mock.SimulatedModule;
import dev.lcd4j.pages.Menu;
import dev.lcd4j.pages.Pages;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Times a menu on GPIO keys, in real time: its answer to a press, and its cost while it waits. */
final class KeyRun {
  private static final int UP = 5;
  private static final int DOWN = 6;
  private static final int WARM_UP = 20;
  private static final int PRESSES = 101;
  private static final int IDLE_SECONDS = 5;
  // Longer than the debounce of a release, and than the drawing.
  private static final Duration PAUSE = Duration.ofMillis(30);

  private final Clock clock = Clock.system();
  private final GpioWiring wiring = GpioRun.FOUR_BIT;
  private final SimulatedModule module =
      new SimulatedModule(GpioRun.MODEL, GpioRun.SLOWEST_KILOHERTZ);
  private final TimedLines lines = new TimedLines(module, wiring.pins(), 1500, clock);
  private final StandInEdges kernel = new StandInEdges();

  static void print(Targets targets) throws IOException {
    Path device = Files.createTempFile("gpiochip", "");
    try {
      new KeyRun().run(device, targets);
    } finally {
      Files.delete(device);
    }
  }

  private void run(Path device, Targets targets) {
    KeyPins keys = KeyPins.NONE.button(Key.UP, UP).button(Key.DOWN, DOWN).chip(device.toString());
    Menu menu =
        Menu.titled("Settings")
            .value("Flow", () -> "61 °C")
            .toggle("Holiday", () -> false, on -> {})
            .action("Restart", () -> {});
    try (Display lcd = Display.open(GpioRun.MODEL, bus(), DisplayOptions.DEFAULT.keys(keys));
        Pages pages = Pages.on(lcd).start()) {
      pages.openMenu(menu, () -> {});
      double answer = medianMillis();
      double idle = idleCpuMillis();
      if (lines.faults() > 0 || !module.screen().rows().toString().contains("Holiday")) {
        throw new IllegalStateException("The menu is not on the screen: " + module.screen());
      }
      System.out.printf("A menu, from a key's edge to the first write: %.2f ms%n", answer);
      System.out.printf("A menu that waits for GPIO keys: %.2f ms of CPU in a second%n", idle);
      targets.atMost("From a GPIO key's edge to the first write, in ms", answer, 5);
      targets.atMost("A menu that waits for GPIO keys, in ms of CPU a second", idle, 1);
    }
  }

  /** Returns the real GPIO bus, with the real reader of edges on the stand-in kernel beside it. */
  private Bus bus() {
    Bus bus = wiring.through(StandInKernel.pins(lines, wiring)).toBus(clock);
    Board board = new KernelBoard(new Host(kernel, Path.of("/"), clock), bus);
    return (Bus)
        Proxy.newProxyInstance(
            Bus.class.getClassLoader(),
            new Class<?>[] {Bus.class},
            (proxy, method, arguments) ->
                method.getName().equals("board")
                    ? Optional.of(board)
                    : method.invoke(bus, arguments));
  }

  private double medianMillis() {
    long[] times = new long[WARM_UP + PRESSES];
    for (int i = 0; i < times.length; i++) {
      int pin = i % 2 == 0 ? DOWN : UP;
      clock.waitFor(PAUSE);
      lines.firstCall = 0;
      long start = clock.now();
      kernel.edge(pin, true);
      clock.waitFor(PAUSE);
      if (lines.firstCall == 0) {
        times[i] = Long.MAX_VALUE; // No answer in time counts as the slowest of all.
      } else {
        times[i] = lines.firstCall - start;
      }
      kernel.edge(pin, false);
    }
    Arrays.sort(times, WARM_UP, times.length);
    return times[WARM_UP + PRESSES / 2] / 1e6;
  }

  /** Counts every Java thread. The menu has a live value, so it is redrawn now and then. */
  private double idleCpuMillis() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Map<Long, Long> before = new HashMap<>();
    clock.waitFor(Duration.ofSeconds(1));
    Arrays.stream(threads.getAllThreadIds())
        .forEach(id -> before.put(id, threads.getThreadCpuTime(id)));
    before.put(Thread.currentThread().getId(), Long.MAX_VALUE); // This one only measures.
    clock.waitFor(Duration.ofSeconds(IDLE_SECONDS));
    long used = 0;
    for (long id : threads.getAllThreadIds()) {
      used += Math.max(0, threads.getThreadCpuTime(id) - before.getOrDefault(id, 0L));
    }
    return used / 1e6 / IDLE_SECONDS;
  }
}
