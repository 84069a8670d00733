package dev.lcd4j.bench;

import dev.lcd4j.internal.host.linux.SystemCalls;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Stands in for the system calls of a GPIO chip whose inputs have edge events. */
final class StandInEdges implements SystemCalls {
  private static final int CHIP_INFO = 0x01;
  private static final int GET_VALUES = 0x0E;
  private static final int EVENT_SIZE = 48;

  private final ByteBuffer events =
      ByteBuffer.allocate(1024 * EVENT_SIZE).order(ByteOrder.nativeOrder());
  private final Map<Integer, Integer> edgesOnLine = new HashMap<>();
  private int edges;
  private boolean stopped;

  synchronized void edge(int line, boolean falling) {
    events.putLong(System.nanoTime()).putInt(falling ? 2 : 1).putInt(line).putInt(++edges);
    events.putInt(edgesOnLine.merge(line, 1, Integer::sum)).put(new byte[24]);
    notifyAll();
  }

  @Override
  public synchronized int poll(int lines, int stop, int millis) {
    while (millis < 0 && events.position() == 0 && !stopped) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
    return (events.position() > 0 ? 1 : 0) | (stopped ? 2 : 0);
  }

  @Override
  public synchronized int read(int file, byte[] bytes, int length) {
    int count = events.position();
    events.get(0, bytes, 0, count).clear();
    return count;
  }

  @Override
  public synchronized int write(int file, byte[] bytes, int length) {
    stopped = true;
    notifyAll();
    return length;
  }

  @Override
  public int ioctl(int file, int request, ByteBuffer structure) {
    if ((request & 0xFF) == CHIP_INFO) {
      structure.putInt(64, TimedLines.COUNT);
    } else if ((request & 0xFF) == GET_VALUES) {
      structure.putLong(0, -1);
    }
    return 0;
  }

  @Override
  public int ioctl(int file, int request, int value) {
    throw new UnsupportedOperationException("This is no I²C bus.");
  }

  @Override
  public int lock(int file, int offset) {
    throw new UnsupportedOperationException("This is no I²C bus.");
  }

  @Override
  public int eventFile() {
    return 1;
  }

  @Override
  public int open(Path device) {
    return 0;
  }

  @Override
  public void close(int file) {}
}
