package dev.lcd4j;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Pins that note every call, on a clock that jumps ahead. Inputs read low. */
final class RecordingGpio implements Gpio, Clock {
  final List<String> calls = new ArrayList<>();
  final Map<String, Long> lastAt = new HashMap<>();
  String failingCall = "";
  private long now;

  private void note(String call) {
    if (call.equals(failingCall)) {
      throw new LcdException(call + " failed");
    }
    calls.add(call);
    lastAt.put(call, now);
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public Pin claim(int number, Signal signal, boolean high) {
    note("claim " + signal + (high ? " high" : " low"));
    return new Pin() {
      @Override
      public void set(boolean level) {
        note(signal + (level ? " high" : " low"));
      }

      @Override
      public void makeOutput(boolean level) {
        note(signal + " out");
      }

      @Override
      public void makeInput() {
        note(signal + " in");
      }

      @Override
      public boolean isHigh() {
        return false;
      }

      @Override
      public void close() {
        note("free " + signal);
      }
    };
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public void waitUntil(long deadline) {
    now = Math.max(now, deadline);
  }
}
