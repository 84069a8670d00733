package dev.lcd4j.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.intThat;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.doctor.Doctor;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.ArgumentCaptor;

class Pi4jI2cPortTest {
  private final Context context = mock(Context.class, RETURNS_DEEP_STUBS);
  private final List<String> transfers = new ArrayList<>();
  private final I2C device = device(0x27);
  private final I2cPort port = Pi4jPorts.i2c(device);

  /** As the ffm provider: read() is signed, and a write sends all of its array. */
  private I2C device(int address) {
    I2C made = mock(I2C.class);
    I2CProvider provider = mock(I2CProvider.class);
    when(provider.id()).thenReturn("ffm-i2c");
    when(provider.context()).thenReturn(context);
    when(made.provider()).thenReturn(provider);
    when(made.bus()).thenReturn(1);
    when(made.device()).thenReturn(address);
    when(made.read()).thenReturn(-1);
    when(made.read(any(byte[].class), anyInt(), anyInt()))
        .thenAnswer(
            call -> {
              transfers.add("%02x read".formatted(address));
              call.<byte[]>getArgument(0)[0] = (byte) 0xFF;
              return 1;
            });
    when(made.write(any(byte[].class), anyInt(), anyInt()))
        .thenAnswer(
            call -> {
              byte[] bytes = call.getArgument(0);
              transfers.add(
                  "%02x: %s".formatted(address, HexFormat.ofDelimiter(" ").formatHex(bytes)));
              return bytes.length;
            });
    return made;
  }

  @Test
  void backpackThatHasJustPoweredUpReadsAsAllHigh() {
    assertThat(port.read()).isEqualTo(0xFF);
  }

  @Test
  void providerIsGivenNoMoreBytesThanItShouldSend() {
    port.write(new byte[] {1, 2, 3, 4}, 2);
    assertThat(transfers).containsExactly("27: 01 02");
  }

  @Test
  void byteOfTextIsOneI2cWriteWithRsSettledBeforeE() {
    try (Bus bus = Wiring.backpack(port).toBus(Clock.system())) {
      bus.open(Timing.CAUTIOUS, true);
      bus.write(Register.DATA, 'A', Duration.ZERO);
    }
    assertThat(transfers).containsSubsequence("27: fb", "27: f8", "27: f9 4d 49 1d 19");
  }

  @Test
  void probeOfTheDisplayNeitherReadsNorSendsAByte() {
    port.write(new byte[4], 0);
    assertThat(transfers).containsExactly("27: ");
  }

  @Test
  void lightChipIsMadeByTheSameProviderAndProbedWithARegistersNumber() {
    I2C light = device(0x62);
    ArgumentCaptor<I2CConfig> config = ArgumentCaptor.captor();
    when(context.create(config.capture())).thenReturn(light);

    port.at(0x62).write(new byte[0], 0);

    assertThat(transfers).containsExactly("62: 00");
    assertThat(config.getValue().provider()).isEqualTo("ffm-i2c");
    assertThat(config.getValue().bus()).isEqualTo(1);
    assertThat(config.getValue().device()).isEqualTo(0x62);
  }

  @Test
  void deviceThatTheContextAlreadyHasIsUsed() {
    Map<String, I2C> known = Map.of("lcd", device, "light", device(0x62));
    when(context.registry().allByType(I2C.class)).thenReturn(known);

    port.at(0x62).write(new byte[] {4, 9}, 2);

    assertThat(transfers).containsExactly("62: 04 09");
    verify(context, never()).create(any(I2CConfig.class));
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "2, 2"})
  void shortI2cWriteIsAnError(int returned, int taken) {
    doReturn(returned).when(device).write(any(byte[].class), anyInt(), anyInt());
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> port.write(new byte[8], 3))
        .withMessageContaining("0x27 on I²C bus 1 (it took %d of 3 bytes)", taken);
  }

  @Test
  void absentBackpackIsNamedWithTheKernelsWords() {
    doThrow(new Pi4JException("Failed", new IOException("Remote I/O error")))
        .doReturn(-1)
        .when(device)
        .read(any(byte[].class), anyInt(), anyInt());
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(port::read)
        .withMessageStartingWith("Nothing answers at address 0x27 on I²C bus 1 (Remote I/O error)");
    assertThatExceptionOfType(LcdException.class).isThrownBy(port::read);
  }

  @Test
  void deviceThatSpeaksOnlySmbusIsNotCalledAbsent() {
    doThrow(new UnsupportedOperationException())
        .when(device)
        .write(any(byte[].class), anyInt(), anyInt());
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> port.write(new byte[1], 1))
        .withMessageContaining("SMBUS");
  }

  @Test
  void doctorNeverReadsWhereAControllerCouldHang() {
    I2C grove = device(0x3E);
    Bus bus = Wiring.backpack(Pi4jPorts.i2c(grove)).toBus(Clock.system());
    assertThat(Doctor.checkModule(Model.PLAIN_8X1, bus, Map.of()))
        .anyMatch(finding -> finding.text().contains("A test pattern was sent"));
    verify(grove, never()).read(any(byte[].class), anyInt(), anyInt());
  }

  @Test
  void adapterThatRefusesALongWriteGetsShorterOnes() {
    when(device.write(any(byte[].class), anyInt(), intThat(length -> length > 61)))
        .thenThrow(new IllegalStateException(new IOException("Invalid argument")));
    try (Bus bus = Wiring.backpack(port).i2cKilohertz(100).toBus(Clock.system())) {
      bus.open(Timing.CAUTIOUS, true);
      transfers.clear();
      for (int letter = 0; letter < 40; letter++) {
        bus.write(Register.DATA, 'A', Duration.ZERO);
      }
    }
    assertThat(String.join("", transfers).replace("27:", ""))
        .isEqualTo(" f9" + " 4d 49 1d 19".repeat(40));
  }
}
