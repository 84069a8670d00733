package dev.lcd4j.cli.handover;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.state.SocketFiles.Listening;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/**
 * Takes changes from other runs. Each sender has a thread, so that none waits for a stalled one.
 */
public final class Receiver implements AutoCloseable {
  private static final int MOST_SENDERS = 32;
  private static final int LONGEST_SENTENCE = 1000;
  private static final Duration RETRY = Duration.ofMillis(100);

  private final Listening socket;
  private final Clock clock;
  private final Predicate<Change> apply;
  private final Semaphore threads = new Semaphore(MOST_SENDERS);
  private final Deque<TimedChannel> senders = new ConcurrentLinkedDeque<>();

  private Receiver(Listening socket, Clock clock, Predicate<Change> apply) {
    this.socket = socket;
    this.clock = clock;
    this.apply = apply;
  }

  /**
   * Starts one.
   *
   * @param apply makes a change, or returns false if the command takes none
   */
  public static Receiver start(Listening socket, Clock clock, Predicate<Change> apply) {
    Receiver receiver = new Receiver(socket, clock, apply);
    startThread(receiver::acceptAll);
    return receiver;
  }

  private static void startThread(Runnable work) {
    Thread thread = new Thread(work, "lcd-receiver");
    thread.setDaemon(true);
    thread.start();
  }

  private void acceptAll() {
    while (socket.channel().isOpen()) {
      try {
        TimedChannel sender = new TimedChannel(socket.channel().accept(), clock);
        makeRoom();
        senders.add(sender);
        startThread(() -> serve(sender));
      } catch (IOException e) {
        LockSupport.parkNanos(RETRY.toNanos()); // It is closed, or out of descriptors for now.
      }
    }
  }

  // An exchange takes milliseconds, so the oldest of so many has stalled.
  private void makeRoom() {
    if (!threads.tryAcquire()) {
      TimedChannel oldest = senders.poll();
      if (oldest != null) {
        oldest.close();
      }
      threads.acquireUninterruptibly();
    }
  }

  private void serve(TimedChannel sender) {
    try (sender) {
      DataOutputStream out = sender.out();
      out.writeByte(Messages.VERSION);
      out.flush();
      try {
        boolean taken = apply.test(Messages.read(sender.in()));
        answer(out, taken ? Messages.DONE : Messages.NOT_SHARED, "");
      } catch (IllegalArgumentException | UnsupportedOperationException e) {
        answer(out, Messages.REFUSED, String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        answer(out, Messages.FAULT, String.valueOf(e.getMessage()));
      }
    } catch (IOException e) {
      // The sender has gone or stalled, and there is nobody to tell.
    } finally {
      senders.remove(sender);
      threads.release();
    }
  }

  private static void answer(DataOutputStream out, int result, String sentence) throws IOException {
    out.writeByte(result);
    out.writeUTF(sentence.substring(0, Math.min(sentence.length(), LONGEST_SENTENCE)));
    out.flush();
  }

  @Override
  public void close() {
    TimedChannel.closeQuietly(socket.channel());
    senders.forEach(TimedChannel::close);
    socket.file().toFile().delete(); // If this fails, senders skip the stale socket.
  }
}
