package dev.lcd4j.internal.host.linux;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The system calls that lcd4j makes. One that fails returns minus its errno, as in the kernel. */
public interface SystemCalls {
  /** Opens a device to read and write, and not for child processes. Returns its descriptor. */
  int open(Path device);

  void close(int file);

  int ioctl(int file, int request, int value);

  /** The kernel reads the structure, which is from ByteBuffer.allocate, and may change it. */
  int ioctl(int file, int request, ByteBuffer structure);

  int read(int file, byte[] bytes, int length);

  int write(int file, byte[] bytes, int length);

  /** Locks one byte against every other descriptor until this one closes. It does not wait. */
  int lock(int file, int offset);

  /** Returns a new eventfd. Only keys need this and {@link #poll}. */
  default int eventFile() {
    return Errno.EOPNOTSUPP;
  }

  /**
   * Waits until a descriptor can be read or has failed, or for ever if {@code millis} is -1. Bit 0
   * of the result is for the first descriptor, and bit 1 for the second.
   */
  default int poll(int first, int second, int millis) {
    return Errno.EOPNOTSUPP;
  }
}
