package dev.lcd4j.internal.host.linux;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.bus.Board.Contacts;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life of a request and its thread. RealKernelIT checks the edges themselves. */
class EdgeRequestTest implements Contacts {
  private static final KeyPins KEYS = KeyPins.NONE.button(Key.UP, 5).button(Key.UP, 6);

  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  // What each poll that blocks will return.
  private final BlockingQueue<Integer> polls = new LinkedBlockingQueue<>();
  private FakeKernel kernel;
  private Host host;
  private long flags;

  @BeforeEach
  void boot(@TempDir Path root) {
    kernel = new FakeKernel(root).chip("gpiochip0", "pinctrl-bcm2711");
    Object calls =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {SystemCalls.class},
            (proxy, method, arguments) -> {
              if (arguments != null && arguments.length == 3 && arguments[1].equals(0xC250B407)) {
                ByteBuffer request = (ByteBuffer) arguments[2];
                flags = request.getLong(288);
                request.putInt(296, 1).putLong(336, 3); // The fake wants an attribute.
              }
              return switch (method.getName()) {
                case "eventFile" -> kernel.open(Path.of("eventfd"));
                case "poll" -> arguments[2].equals(0) ? 0 : polls.take();
                case "write" -> polls.add(2) ? 8 : 0;
                case "read" -> Errno.ENODEV;
                default -> method.invoke(kernel, arguments);
              };
            });
    host = new Host((SystemCalls) calls, root, kernel);
  }

  private Runnable watch(KeyPins keys) {
    return EdgeRequest.watch(host, GpioChip.header(host), keys, this);
  }

  @Override
  public void levels(Set<Key> closed) {
    heard.add("closed " + closed);
  }

  @Override
  public void edge(Key contact, boolean closed, long nanos) {
    heard.add(contact + " " + closed);
  }

  @Override
  public void failed(LcdException cause) {
    heard.add(cause.getMessage());
  }

  @Test
  void pinsArePulledUpAndAreFreeWhenCloseReturnsEvenAfterAnInterrupt() {
    Runnable close = watch(KEYS);
    assertThat(flags).as("input, both edges, pull-up").isEqualTo(1 << 2 | 1 << 4 | 1 << 5 | 1 << 8);
    assertThat(kernel.holders).containsOnlyKeys(5, 6);
    assertThat(heard).containsExactly("closed [UP]");
    polls.add(Errno.EINTR);
    Thread.currentThread().interrupt();
    close.run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(kernel.hasOpenFiles()).isFalse();
  }

  @Test
  void chipThatGoesAwayIsReportedAndFreed() throws InterruptedException {
    Runnable close = watch(KEYS);
    heard.clear();
    polls.add(1);
    assertThat(heard.poll(60, SECONDS)).contains("no such device");
    assertThat(kernel.hasOpenFiles()).isFalse();
    close.run();
    assertThat(polls).as("writes to a closed descriptor").isEmpty();
  }

  @Test
  void pinThatIsHeldOrAbsentIsNamed() {
    kernel.holders.put(6, "w1-gpio");
    assertThatThrownBy(() -> watch(KEYS))
        .hasMessageContainingAll("GPIO 6 (the up button) is held", "turn 1-Wire off");
    kernel.holders.put(14, "");
    assertThatThrownBy(() -> watch(KeyPins.NONE.button(Key.UP, 14)))
        .hasMessageContainingAll("GPIO 14 (the up button)", "turn the UART off");
    assertThatThrownBy(() -> watch(KeyPins.NONE.encoder(5, 54)))
        .hasMessageContainingAll("GPIO 54 (the encoder's B)", "lines 0 to 53");
    assertThat(kernel.hasOpenFiles()).isFalse();
  }

  @Test
  void twoButtonsForOneKeyAreInParallel() {
    KeyContacts contacts = new KeyContacts(KEYS.pins(), this);
    contacts.edge(5, true, 0);
    contacts.edge(6, true, 0);
    contacts.edge(5, false, 0);
    contacts.edge(6, false, 0);
    assertThat(heard).containsExactly("UP true", "UP true", "UP true", "UP false");
  }
}
