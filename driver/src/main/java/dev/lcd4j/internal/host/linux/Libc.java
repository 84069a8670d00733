package dev.lcd4j.internal.host.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The real system calls. JNA's direct mapping allocates nothing for primitives and arrays. */
final class Libc implements SystemCalls {
  private static final int O_RDWR = 2;
  private static final int O_NOCTTY = 0x100;
  private static final int O_CLOEXEC = 0x80000;
  private static final int F_OFD_SETLK = 37;
  private static final short F_WRLCK = 1;
  private static final short POLLIN = 1;
  private static final int MOST_SIGNALS = 100;

  private Libc() {}

  /** Loads JNA's native code, or throws a {@link LinkageError}. */
  static SystemCalls load() {
    // The JVM's own libc, whatever its name, and with whatever is preloaded before it.
    Native.register(C.class, NativeLibrary.getProcess());
    return new Libc();
  }

  // Where C takes a long or a size_t, an int that is not negative is right on 32 and 64 bits: it
  // travels in a register, which JNA fills. GPIO's requests have their top bit set.
  private static final class C {
    static native int open(byte[] path, int flags);

    static native int close(int file);

    static native int ioctl(int file, int request, int value);

    static native int ioctl(int file, int request, byte[] structure);

    static native int ioctl(int file, long request, byte[] structure);

    static native int read(int file, byte[] bytes, int length);

    static native int write(int file, byte[] bytes, int length);

    static native int fcntl(int file, int command, byte[] structure);

    static native int eventfd(int count, int flags);

    static native int poll(byte[] files, int count, int millis);
  }

  private static int checked(int result) {
    return result < 0 ? -Native.getLastError() : result;
  }

  @Override
  public int open(Path device) {
    byte[] path = (device + "\0").getBytes(StandardCharsets.UTF_8);
    return checked(C.open(path, O_RDWR | O_NOCTTY | O_CLOEXEC));
  }

  @Override
  public void close(int file) {
    C.close(file); // The descriptor is gone whatever this returns.
  }

  @Override
  public int ioctl(int file, int request, int value) {
    return checked(C.ioctl(file, request, value));
  }

  @Override
  @SuppressWarnings("ByteBufferBackingArray")
  public int ioctl(int file, int request, ByteBuffer buffer) {
    byte[] structure = buffer.array();
    int result = Errno.EINTR;
    for (int tries = 0; result == Errno.EINTR && tries < MOST_SIGNALS; tries++) {
      result =
          checked(
              Native.LONG_SIZE == Long.BYTES
                  ? C.ioctl(file, Integer.toUnsignedLong(request), structure)
                  : C.ioctl(file, request, structure));
    }
    return result;
  }

  @Override
  public int read(int file, byte[] bytes, int length) {
    return checked(C.read(file, bytes, length));
  }

  @Override
  public int write(int file, byte[] bytes, int length) {
    return checked(C.write(file, bytes, length));
  }

  @Override
  public int eventFile() {
    return checked(C.eventfd(0, O_CLOEXEC));
  }

  @Override
  public int poll(int first, int second, int millis) {
    // Twice struct pollfd { int fd; short events, revents; }
    ByteBuffer files = ByteBuffer.allocate(16).order(ByteOrder.nativeOrder());
    files.putInt(0, first).putShort(4, POLLIN).putInt(8, second).putShort(12, POLLIN);
    int result = checked(C.poll(files.array(), 2, millis));
    return result < 0
        ? result
        : (files.getShort(6) == 0 ? 0 : 1) | (files.getShort(14) == 0 ? 0 : 2);
  }

  // Java's FileLock belongs to the process, and ends when any part of it closes the same device.
  @Override
  public int lock(int file, int offset) {
    // struct flock { short type, whence; long start, length; int pid; }
    ByteBuffer flock = ByteBuffer.allocate(32).order(ByteOrder.nativeOrder()).putShort(0, F_WRLCK);
    if (Native.LONG_SIZE == Long.BYTES) {
      flock.putLong(8, offset).putLong(16, 1);
    } else {
      flock.putInt(4, offset).putInt(8, 1);
    }
    return checked(C.fcntl(file, F_OFD_SETLK, flock.array()));
  }
}
