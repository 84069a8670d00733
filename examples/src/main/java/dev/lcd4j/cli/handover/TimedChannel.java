package dev.lcd4j.cli.handover;

import dev.lcd4j.bus.Clock;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;

/** One end of an exchange. It closes by itself when its time is up, which ends any wait on it. */
final class TimedChannel implements AutoCloseable {
  private final SocketChannel channel;
  private final Runnable cancelTimer;

  TimedChannel(SocketChannel channel, Clock clock) {
    this.channel = channel;
    cancelTimer = clock.after(Messages.PATIENCE, () -> closeQuietly(channel));
  }

  SocketChannel channel() {
    return channel;
  }

  DataInputStream in() {
    return new DataInputStream(Channels.newInputStream(channel));
  }

  DataOutputStream out() {
    return new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
  }

  @Override
  public void close() {
    cancelTimer.run();
    closeQuietly(channel);
  }

  static void closeQuietly(Channel channel) {
    try {
      channel.close();
    } catch (IOException e) {
      // The descriptor is freed all the same.
    }
  }
}
