/** Drives character LCDs from a Raspberry Pi. Start at {@link dev.lcd4j.Display}. */
// The mock is compiled after this module, and JNA only names its module in its manifest.
@SuppressWarnings({"module", "requires-automatic"})
module dev.lcd4j {
  requires transitive com.pi4j;
  requires com.pi4j.library.gpiod;
  requires com.sun.jna;
  requires org.slf4j;
  requires static org.jspecify;

  exports dev.lcd4j;
  exports dev.lcd4j.bus;
  exports dev.lcd4j.controller;
  exports dev.lcd4j.doctor;
  exports dev.lcd4j.font;
  exports dev.lcd4j.frame;
  exports dev.lcd4j.keys;
  exports dev.lcd4j.pages;
  exports dev.lcd4j.pi4j;

  uses dev.lcd4j.DisplayConfig.Simulator;
}
