package dev.lcd4j.internal.host.linux;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Timing;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real system calls, on ordinary files. */
@EnabledOnOs(OS.LINUX)
class LibcTest {
  private static final int FIONREAD = 0x541B;

  private final SystemCalls libc = Libc.load();
  @TempDir Path folder;

  @Test
  void callsCarryTheirBytesAndFailWithErrno() throws IOException {
    Path path = Files.writeString(folder.resolve("file"), "abc");
    assertThat(libc.open(folder.resolve("absent"))).isEqualTo(Errno.ENOENT);
    int file = libc.open(path);
    ByteBuffer structure = GpioAbi.structureFor(GpioAbi.GET_CHIP_INFO);
    assertThat(libc.ioctl(file, GpioAbi.GET_CHIP_INFO, structure)).isEqualTo(Errno.ENOTTY);
    assertThat(libc.ioctl(file, FIONREAD, structure)).isZero();
    assertThat(structure.getInt(0)).isEqualTo(3);
    byte[] bytes = {0, 'x'};
    assertThat(libc.read(file, bytes, 1)).isEqualTo(1);
    assertThat(libc.write(file, bytes, 2)).isEqualTo(2);
    libc.close(file);
    assertThat(path).hasContent("aax");
  }

  @Test
  void lockCoversOneAddressAndEndsWithItsOwnDescriptorOnly() throws IOException {
    Path path = Files.createFile(folder.resolve("i2c-1"));
    int first = libc.open(path);
    int second = libc.open(path);
    assertThat(libc.lock(first, 0x27)).isZero();
    libc.close(libc.open(path));
    assertThat(libc.lock(second, 0x27)).isEqualTo(Errno.EAGAIN);
    assertThat(libc.lock(second, 0x26)).isZero();
    assertThat(libc.lock(second, 0x28)).isZero();
    libc.close(first);
    assertThat(libc.lock(second, 0x27)).isZero();
    libc.close(second);
  }

  @Test
  void byteAllocatesNothingFromTheBusDownThroughJna() throws IOException {
    Path device = Files.createFile(folder.resolve("gpiochip0"));
    GpioWiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22).rw(27).busyFlag();
    Host host = new Host(new EveryIoctlSucceeds(libc), folder, Clock.system());
    KernelPins pins = new KernelPins(host, new GpioChip(device, "pinctrl-rp1", 54), wiring.pins());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Bus bus = wiring.through(pins).toBus(Clock.system())) {
      bus.open(Timing.FAST, true);
      bus.trustBusyFlag();
      long least = Long.MAX_VALUE;
      for (int round = 0; round < 3; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int value = 0; value < 256; value++) {
          bus.write(Register.DATA, value, Duration.ZERO);
        }
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
    }
  }

  /** Passes each structure to the kernel for real, with a request that an empty file can serve. */
  private static final class EveryIoctlSucceeds implements SystemCalls {
    private final SystemCalls libc;
    private int device;

    EveryIoctlSucceeds(SystemCalls libc) {
      this.libc = libc;
    }

    @Override
    public int open(Path path) {
      device = libc.open(path);
      return device;
    }

    @Override
    public int ioctl(int file, int request, ByteBuffer structure) {
      return libc.ioctl(device, FIONREAD, structure);
    }

    @Override
    public void close(int file) {}

    @Override
    public int ioctl(int file, int request, int value) {
      return Errno.ENOTTY;
    }

    @Override
    public int read(int file, byte[] bytes, int length) {
      return Errno.EINVAL;
    }

    @Override
    public int write(int file, byte[] bytes, int length) {
      return Errno.EINVAL;
    }

    @Override
    public int lock(int file, int offset) {
      return Errno.EINVAL;
    }
  }
}
