package dev.lcd4j.cli.input;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.lcd4j.Model;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.cli.Shelf;
import dev.lcd4j.mock.MockBus;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NamedPipeTest {
  private final BlockingQueue<String> screens = new LinkedBlockingQueue<>();

  @TempDir Path folder;

  private Path pipe(String name) throws Exception {
    Path pipe = folder.resolve(name);
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    return pipe;
  }

  private void awaitScreen(String wanted) throws InterruptedException {
    String screen;
    do {
      screen = screens.poll(30, SECONDS);
      assertThat(screen).as("a screen on the way to %s", wanted).isNotNull();
    } while (!screen.equals(wanted));
  }

  @ParameterizedTest
  @CsvSource({"frames, two, three", "tail, one two, two three"})
  void commandOutlivesItsWritersUntilThePipeIsRemoved(String command, String second, String third)
      throws Exception {
    MockBus bus =
        MockBus.builder(Model.PLAIN_16X2)
            .onUpdate(
                screen ->
                    screens.add(String.join(" ", screen.rows()).replaceAll(" +", " ").strip()))
            .build();
    Path pipe = pipe("pipe");
    Shelf shelf = new Shelf(bus, folder, "--i2c 0x27 --heal 0");
    CompletableFuture<Outcome> running =
        CompletableFuture.supplyAsync(
            () -> shelf.attempt(InputStream.nullInputStream(), command, "--file", pipe.toString()));

    Files.writeString(pipe, "one\n");
    awaitScreen("one");
    Files.writeString(pipe, "two\n");
    awaitScreen(second);
    // As when a script makes the pipe afresh.
    Files.move(pipe("next"), pipe, StandardCopyOption.ATOMIC_MOVE);
    Files.writeString(pipe, "three\n", StandardCharsets.UTF_16);
    awaitScreen(third);
    assertThat(running).isNotDone();

    Files.delete(pipe);
    assertThat(running.get(30, SECONDS)).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void pipeMayBeMadeAfreshOrRemovedBeforeAnyWriterHasCome() throws Exception {
    Path pipe = pipe("pipe");
    try (NamedPipe input = new NamedPipe(pipe)) {
      FutureTask<Reader> first = waitingFor(input);
      Files.move(pipe("next"), pipe, StandardCopyOption.ATOMIC_MOVE);
      Files.writeString(pipe, "x");
      assertThat(first.get(30, SECONDS).read()).isEqualTo('x');
    }
    try (NamedPipe input = new NamedPipe(pipe)) {
      FutureTask<Reader> none = waitingFor(input);
      Files.delete(pipe);
      assertThat(none.get(30, SECONDS)).isNull();
    }
  }

  private static FutureTask<Reader> waitingFor(NamedPipe input) {
    FutureTask<Reader> next = new FutureTask<>(input::next);
    Thread reader = new Thread(next);
    reader.setDaemon(true);
    reader.start();
    assertThatExceptionOfType(TimeoutException.class).isThrownBy(() -> next.get(50, MILLISECONDS));
    return next;
  }

  @Test
  void gifIsRefusedAPipeBeforeItWaitsForAReader() throws Exception {
    Outcome.of("show", "x", "--gif", pipe("pipe").toString()).assertFailed(1, "ordinary file");
  }
}
