package dev.lcd4j.internal.keys;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.screen.Log;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent;
import dev.lcd4j.keys.KeyEvent.Kind;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A listener on its own thread, which is stuck in its first event until the test lets it go. */
class MailboxTest {
  private static final KeyEvent LAST = new KeyEvent(Key.SELECT, Kind.PRESS);

  private final BlockingQueue<KeyEvent> heard = new LinkedBlockingQueue<>();
  private final Semaphore go = new Semaphore(0);
  private final Mailbox mailbox = new Mailbox(this::listen, new Log(Clock.system()), false);

  private void listen(KeyEvent event) {
    heard.add(event);
    if (event.key() == Key.LEFT) {
      go.acquireUninterruptibly();
      Thread.currentThread().interrupt();
      throw new StackOverflowError();
    }
  }

  @BeforeEach
  void getStuck() throws InterruptedException {
    mailbox.start();
    mailbox.add(new KeyEvent(Key.LEFT, Kind.PRESS));
    assertThat(heard.poll(60, SECONDS)).isNotNull();
  }

  @AfterEach
  void close() {
    mailbox.close();
  }

  private int countAfter(int times, KeyEvent event) throws InterruptedException {
    for (int i = 0; i < times; i++) {
      mailbox.add(event);
    }
    mailbox.add(LAST);
    go.release();
    int count = 0;
    while (!heard.poll(60, SECONDS).equals(LAST)) {
      count++;
    }
    return count;
  }

  @Test
  void slowListenerThatThrowsLosesNoLaterKey() throws InterruptedException {
    assertThat(countAfter(1000, new KeyEvent(Key.CLOCKWISE, Kind.PRESS))).isEqualTo(1000);
  }

  @Test
  void repeatsDoNotPileUp() throws InterruptedException {
    assertThat(countAfter(50, new KeyEvent(Key.UP, Kind.REPEAT))).isEqualTo(1);
  }

  @Test
  void fullQueueKeepsTheNewest() throws InterruptedException {
    assertThat(countAfter(5000, new KeyEvent(Key.CLOCKWISE, Kind.PRESS))).isEqualTo(4095);
  }
}
