package dev.lcd4j.mock.internal.vcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.mock.Replay;
import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A recording must never pass because the replay could not judge it. */
class FalseAllClearTest {
  private static final String HEADER =
      "$timescale 1ns $end $var wire 1 r RS $end $var wire 1 w RW $end $var wire 1 e E $end"
          + " $var wire 8 d DATA $end $enddefinitions $end #0 0e 0r 0w b0 d\n";

  /** Two instructions, each with a pulse of 100 ns where 450 are required. */
  private static final String SHORT_PULSES =
      "#1000000 b111000 d #1001000 1e #1001100 0e #2000000 b1100 d #2001000 1e #2001100 0e\n";

  private static Replay.Result play(String vcd) throws IOException {
    return Replay.of(Model.PLAIN_16X2).play(new StringReader(vcd));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$comment fan at 200 Hz $end",
        "$comment the CPU runs at 1 MHz $end",
        "$comment at 50 Hz the lamp flickers $end",
        "$comment sampled at 1 kHz $end",
        "META samplerate: 200"
      })
  void rateThatTheEdgesDisproveHidesNoFault(String claim) throws IOException {
    assertThat(play(claim + "\n" + HEADER + SHORT_PULSES).faults())
        .map(count -> count.first().kind() + " " + count.count())
        .containsExactly("PULSE_WIDTH 2");
  }

  @Test
  void otherFrequencyInACommentIsNoSamplingRateEvenIfTheEdgesFit() throws IOException {
    String comments =
        "$comment Acquisition with 8/8 channels at 50 MHz $end $comment SPI at 10 MHz $end ";
    assertThat(play(comments + HEADER + SHORT_PULSES).samplingPeriod()).hasNanos(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#1000 1r #2000 b1000001 d #3000 0r",
        "#1000 1e #2000 b111000 d",
        "#1000 1e b110000 d #9000000 0e",
        "#1000 1w #2000 1e #3000 0e #4000 1e #5000 0e"
      })
  void recordingWithoutATransferIsRefused(String changes) {
    assertThatThrownBy(() -> play(HEADER + changes))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("no transfer was found");
  }
}
