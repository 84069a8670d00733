package dev.lcd4j.cli.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.state.SocketFiles;
import dev.lcd4j.cli.state.SocketFiles.Listening;
import dev.lcd4j.cli.state.StateFiles;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both ends of the socket, against a peer that misbehaves. SharedRecipesIT has other users. */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
class SocketTest {
  private static final Change OFF = Change.of(BacklightChange.OFF);

  private final List<Change> received = new CopyOnWriteArrayList<>();
  private final List<AutoCloseable> opened = new ArrayList<>();

  // Its time is up only when the test says so.
  private final BlockingQueue<Runnable> timers = new LinkedBlockingQueue<>();
  private final Clock clock =
      new Clock() {
        @Override
        public long now() {
          return 0;
        }

        @Override
        public void waitUntil(long deadline) {}

        @Override
        public Runnable after(Duration delay, Runnable task) {
          timers.add(task);
          return () -> {};
        }
      };

  @TempDir Path folder;
  private SocketFiles sockets;

  @BeforeEach
  void makeDevice() throws IOException {
    sockets = socketsFor("rw-rw----");
  }

  @AfterEach
  void closeAll() throws Exception {
    for (AutoCloseable each : opened) {
      each.close();
    }
  }

  private SocketFiles socketsFor(String mode) throws IOException {
    Path device = Files.writeString(folder.resolve("device"), "");
    Files.setPosixFilePermissions(device, PosixFilePermissions.fromString(mode));
    return new StateFiles(List.of(folder.resolve("missing"), folder), "i2c-1-39", device).sockets();
  }

  private Path receive() {
    Listening socket = sockets.listen("watch").orElseThrow();
    opened.add(Receiver.start(socket, clock, received::add));
    return socket.file();
  }

  private SocketChannel greeted(Path file) throws IOException {
    SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(file));
    opened.add(channel);
    assertThat(channel.read(ByteBuffer.allocate(1))).isEqualTo(1);
    return channel;
  }

  private boolean send(Change change) {
    return new Sender(sockets, clock).send(change);
  }

  @ParameterizedTest
  @CsvSource({"rw-rw----, rw-rw----", "rw-r--r--, rw-------", "rw-rw-rw-, rw-rw-rw-"})
  void onlyThoseWhoMayWriteToTheDeviceMayConnect(String device, String socket) throws IOException {
    sockets = socketsFor(device);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(receive())))
        .isEqualTo(socket);
  }

  @Test
  void hugeTextArrivesClippedAndWithoutItsEscapes() {
    receive();
    List<String> lines = List.of("\033[31m".repeat(9999) + "a", "€".repeat(1 << 20));
    Text text = new Text(1, 2, lines, Text.Align.RIGHT, false);
    assertThat(send(new Change(text, Map.of(), true, Duration.ofSeconds(5), null))).isTrue();
    assertThat(received.get(0).text().lines()).containsExactly("a", "€".repeat(8192));
  }

  @Test
  void stalledSendersHoldNobodyUpAndAreDropped() throws Exception {
    Path file = receive();
    SocketChannel first = greeted(file);
    timers.take().run();
    assertThat(first.read(ByteBuffer.allocate(1))).isEqualTo(-1);
    for (int i = 0; i < 40; i++) {
      greeted(file).write(ByteBuffer.allocate(2));
    }
    assertThat(send(OFF)).isTrue();
    assertThat(received).containsExactly(OFF);
  }

  @Test
  void overlongOrDamagedMessageChangesNothing() throws IOException {
    Path file = receive();
    SocketChannel overlong = greeted(file);
    overlong.write(ByteBuffer.allocate(4).putInt(0, Integer.MAX_VALUE));
    assertThat(Channels.newInputStream(overlong).read()).isEqualTo(Messages.REFUSED);
    Random random = new Random(24);
    for (int trial = 0; trial < 20; trial++) {
      byte[] noise = new byte[44];
      random.nextBytes(noise);
      SocketChannel channel = greeted(file);
      channel.write(ByteBuffer.wrap(noise).putInt(0, 40));
      assertThat(Channels.newInputStream(channel).read()).isNotEqualTo(Messages.DONE);
    }
    assertThat(received).isEmpty();
    assertThat(send(OFF)).isTrue();
  }

  @Test
  void socketOfAKilledCommandIsPassedOverAndThenRemoved() throws IOException {
    Listening stale = sockets.listen("tail").orElseThrow();
    stale.channel().close();
    assertThat(send(OFF)).isFalse();
    assertThat(new Sender(sockets, clock).owner()).isEmpty();
    receive();
    assertThat(stale.file()).doesNotExist();
    assertThat(new Sender(sockets, clock).owner())
        .hasValue("process " + ProcessHandle.current().pid() + " (lcd watch)");
  }

  @Test
  void linkToASocketIsNotFollowed() throws IOException {
    Path file = receive();
    Files.createSymbolicLink(file, Files.move(file, folder.resolve("elsewhere")));
    assertThat(send(OFF)).isFalse();
  }

  @Test
  void suspendedCommandIsNamedAndGetsNoLateChange() throws Exception {
    Listening suspended = sockets.listen("tail").orElseThrow();
    opened.add(suspended.channel());
    CompletableFuture<Boolean> sending = CompletableFuture.supplyAsync(() -> send(OFF));
    try (SocketChannel sender = suspended.channel().accept()) {
      timers.take().run();
      assertThatThrownBy(sending::join)
          .cause()
          .isInstanceOf(LcdException.class)
          .hasMessageContainingAll("in use", "(lcd tail)", "does not answer");
      assertThat(sender.read(ByteBuffer.allocate(1))).isEqualTo(-1);
    }
  }
}
