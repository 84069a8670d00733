package dev.lcd4j.emulated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.Child;
import dev.lcd4j.mock.Level;
import dev.lcd4j.mock.Screen;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * The far end of .ci/emulated-pi/devices.c: the kernel's bookkeeping, and a simulated module on the
 * pins or behind a backpack at 0x27. The module runs in real time.
 */
final class EmulatedPi implements AutoCloseable {
  private static final Path JAVA = Path.of("..", ".ci", "emulated-pi", "java").toAbsolutePath();
  private static final int EPERM = -1;
  private static final int EBUSY = -16;
  private static final int EREMOTEIO = -121;
  private static final long I2C_BYTE_NANOS = 22_500;

  final Map<Integer, String> holders = new ConcurrentHashMap<>();

  private final WiredModule module;
  private final Set<Integer> inputs = new HashSet<>();
  private final Path folder;
  private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
  private final Clock clock = Clock.system();
  private String processor = "aarch64";
  private int port = 0xFF;
  private int reads;

  EmulatedPi(Path folder, Model model, int kilohertz, GpioWiring wiring) throws IOException {
    this.folder = folder;
    module = new WiredModule(model, kilohertz, wiring, clock.now());
    server.bind(UnixDomainSocketAddress.of(folder.resolve("devices")));
    be("c03114", "Raspberry Pi 4 Model B Rev 1.4");
  }

  void be(String revision, String name) throws IOException {
    Files.writeString(
        folder.resolve("cpuinfo"),
        "processor\t: 0\nRevision\t: %s\nModel\t\t: %s\n".formatted(revision, name));
  }

  /** Becomes a Zero W, with a 32-bit JVM on a processor that has no ARMv7 instructions. */
  void beZeroW() throws IOException {
    processor = "armv6";
    Files.writeString(
        folder.resolve("cpuinfo"),
        """
        model name\t: ARMv6-compatible processor rev 7 (v6l)
        Revision\t: 9000c1
        Model\t\t: Raspberry Pi Zero W Rev 1.1
        """);
  }

  /** Starts an ARM JVM, which may or may not open the devices. */
  Child java(boolean allowed, List<String> arguments) throws IOException {
    expectProcess();
    List<String> command = new ArrayList<>(List.of(JAVA.toString(), folder.toString()));
    command.addAll(List.of(processor, allowed ? "allowed" : "denied"));
    command.addAll(arguments);
    return new Child(folder, command);
  }

  /** Answers the calls of one more process. */
  void expectProcess() {
    Thread serving = new Thread(this::serve);
    serving.setDaemon(true);
    serving.start();
  }

  private void serve() {
    try (SocketChannel peer = server.accept();
        BufferedReader in = new BufferedReader(Channels.newReader(peer, UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        peer.write(UTF_8.encode(answer(line.split(" ", 3)) + "\n"));
      }
    } catch (IOException e) {
      return; // The JVM ended without a call, or in the middle of one.
    }
  }

  private synchronized Object answer(String[] call) {
    int number = Integer.parseInt(call[1]);
    notifyAll();
    return switch (call[0]) {
      case "holder" -> holders.getOrDefault(number, "");
      case "claim" -> holders.putIfAbsent(number, call[2]) == null ? 0 : EBUSY;
      case "free" -> holders.remove(number) == null ? EPERM : 0;
      case "input" -> drive(number, Level.FLOATING);
      case "output" -> drive(number, level(call[2].equals("1")));
      case "set" -> inputs.contains(number) ? EPERM : drive(number, level(call[2].equals("1")));
      case "get" -> sample(number);
      case "i2c-read" -> number == 0x27 ? port : EREMOTEIO;
      case "i2c-write" -> number == 0x27 ? transfer(HexFormat.of().parseHex(call[2])) : EREMOTEIO;
      default -> throw new IllegalArgumentException(call[0]);
    };
  }

  private static Level level(boolean high) {
    return high ? Level.HIGH : Level.LOW;
  }

  private int drive(int pin, Level level) {
    if (level == Level.FLOATING) {
      inputs.add(pin);
    } else {
      inputs.remove(pin);
    }
    module.drive(clock.now(), pin, level);
    return 0;
  }

  private int sample(int pin) {
    if (!inputs.contains(pin)) {
      return 0;
    }
    reads++;
    return module.sample(clock.now(), pin) == Level.LOW ? 0 : 1;
  }

  private int transfer(byte[] bytes) {
    long time = clock.now();
    for (byte value : bytes) {
      port = value & 0xFF;
      time += I2C_BYTE_NANOS;
      module.setBackpack(time, port);
    }
    clock.waitUntil(time);
    return bytes.length;
  }

  synchronized void awaitScreen(Predicate<Screen> wanted) throws InterruptedException {
    long deadline = clock.now() + TimeUnit.MINUTES.toNanos(3);
    while (!wanted.test(module.screen())) {
      assertThat(clock.now()).as("the wait for a screen").isLessThan(deadline);
      wait(1000);
    }
  }

  synchronized int reads() {
    return reads;
  }

  /** Asserts the text, that no rule was broken, and that the program itself freed its pins. */
  synchronized void assertLeftShowing(String... rows) {
    module.assertShows(rows);
    assertThat(holders).isEmpty();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
