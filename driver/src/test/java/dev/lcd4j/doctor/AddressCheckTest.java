package dev.lcd4j.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.controller.Light;
import dev.lcd4j.doctor.Finding.Kind;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.KernelI2cPort;
import dev.lcd4j.internal.host.linux.SystemCalls;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The doctor on I²C, as the kernel sees it. Every test checks where it wrote and read. */
class AddressCheckTest {
  private final Kernel kernel = new Kernel();
  private Host host;
  private int named;

  @TempDir Path root;

  @BeforeEach
  void makeTheBus() throws IOException {
    Files.createFile(Files.createDirectory(root.resolve("dev")).resolve("i2c-1"));
    host = new Host(kernel, root, kernel);
  }

  @AfterEach
  void nothingElseWasWrittenAndNoControllerRead() {
    assertThat(kernel.written).isSubsetOf(named);
    assertThat(kernel.read).doesNotContain(0x3E);
    assertThat(kernel.selected).as("open descriptors").isEmpty();
  }

  private KernelI2cPort port(int address) {
    named = address;
    return new KernelI2cPort(host, 1, address);
  }

  private String examine(Model model, Wiring wiring, Kind kind) {
    Bus bus = wiring.toBus(kernel);
    List<Finding> findings = new ArrayList<>(AddressCheck.run(host, bus));
    if (findings.get(0).kind() != Kind.FAULT) {
      findings.addAll(Doctor.checkModule(model, bus, Map.of()));
    }
    return String.join(
        "\n", findings.stream().filter(found -> found.kind() == kind).map(Finding::text).toList());
  }

  private String faultsOfBackpack(int address) {
    return examine(Model.PLAIN_16X2, Wiring.backpack(port(address)), Kind.FAULT);
  }

  @ParameterizedTest
  @CsvSource({"0x20, relay board", "0x38, AHT20", "0x3C, SSD1306"})
  void anotherChipIsNotTakenForTheMissingBackpack(int other, String maybe) {
    kernel.chips.addAll(List.of(other, 0x3E));
    assertThat(faultsOfBackpack(0x27))
        .contains("Nothing answers at 0x27", maybe, "Only if it goes", "0x3E was not looked at")
        .doesNotContain("Try");
    assertThat(kernel.written).isEmpty();
  }

  @Test
  void kernelDriverThatOwnsTheAddressIsNamed() throws IOException {
    kernel.owned.add(0x27);
    Path client = Files.createDirectories(root.resolve("sys/bus/i2c/devices/1-0027"));
    Files.createSymbolicLink(client.resolve("driver"), Path.of("../drivers/pcf857x"));

    assertThat(faultsOfBackpack(0x27)).contains("\"pcf857x\" owns").doesNotContain("SDA");
    assertThat(faultsOfBackpack(0x3F)).contains("Nothing answers at 0x3F", "\"pcf857x\" owns");
  }

  @Test
  void backpackThatAnswersGetsThePattern() {
    kernel.chips.addAll(List.of(0x20, 0x27));
    assertThat(faultsOfBackpack(0x27)).isEmpty();
    assertThat(kernel.bytes).isGreaterThan(4 * 32);
  }

  @ParameterizedTest
  @EnumSource(Light.class)
  void lightsChipIsLeftAlone(Light light) {
    kernel.chips.addAll(List.of(0x3E, 0x62, 0x30, 0x60, 0x6B));
    Model model = Model.GROVE_RGB.withLight(light);
    assertThat(examine(model, Wiring.i2c(port(0x3E)), Kind.FAULT)).isEmpty();
    assertThat(kernel.bytes).isGreaterThan(32);
    assertThat(kernel.read).isEmpty();
  }

  @Test
  void controllerThatIsMissingIsAFault() {
    kernel.chips.add(0x27);
    assertThat(examine(Model.AQM0802, Wiring.i2c(port(0x3E)), Kind.FAULT))
        .contains("Nothing answers at 0x3E", "0x27 answers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ywrobot", "mjkdz", "mcp23008", "adafruit-plate"})
  void backpackAt3eIsNotReadAsItMayBeAGrove(String layout) {
    kernel.chips.add(0x3E);
    Wiring wiring = Wiring.backpack(port(0x3E)).layout(BackpackLayout.of(layout));
    assertThat(examine(Model.PLAIN_16X2, wiring, Kind.NOTE)).contains("--model grove");
  }

  @Test
  void pcf8574aAt3eStillGetsThePattern() {
    kernel.chips.add(0x3E);
    assertThat(faultsOfBackpack(0x3E)).isEmpty();
    assertThat(kernel.bytes).isGreaterThan(4 * 32);
  }

  /** An I²C bus at 100 kHz, on which each chip gives back the last byte, as a PCF8574 does. */
  private static final class Kernel implements SystemCalls, Clock {
    private static final int EBUSY = -16;
    private static final int EREMOTEIO = -121;

    final Set<Integer> chips = new HashSet<>();
    final Set<Integer> owned = new HashSet<>();
    final Set<Integer> written = new HashSet<>();
    final Set<Integer> read = new HashSet<>();
    final Map<Integer, Integer> selected = new HashMap<>();
    int bytes;
    private int files;
    private long time;
    private byte last = -1;

    @Override
    public int open(Path device) {
      selected.put(++files, 0);
      return files;
    }

    @Override
    public void close(int file) {
      selected.remove(file);
    }

    @Override
    public int ioctl(int file, int request, int address) {
      if (owned.contains(address)) {
        return EBUSY;
      }
      selected.put(file, address);
      return 0;
    }

    @Override
    public int ioctl(int file, int request, ByteBuffer structure) {
      throw new AssertionError("No GPIO call is expected.");
    }

    @Override
    public int read(int file, byte[] into, int length) {
      read.add(selected.get(file));
      into[0] = last;
      return chips.contains(selected.get(file)) ? length : EREMOTEIO;
    }

    @Override
    public int write(int file, byte[] from, int length) {
      written.add(selected.get(file));
      time += 90_000L * (length + 1);
      bytes += length;
      last = length == 0 ? last : from[length - 1];
      return chips.contains(selected.get(file)) ? length : EREMOTEIO;
    }

    @Override
    public int lock(int file, int offset) {
      return 0;
    }

    @Override
    public long now() {
      return time;
    }

    @Override
    public void waitUntil(long deadline) {
      time = Math.max(time, deadline);
    }
  }
}
