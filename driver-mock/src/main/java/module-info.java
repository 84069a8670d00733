/** Simulated LCD modules. Start at {@link dev.lcd4j.mock.MockBus}. */
module dev.lcd4j.mock {
  requires transitive dev.lcd4j;
  requires java.desktop;
  requires static org.jspecify;
  requires static org.junit.jupiter.api;

  exports dev.lcd4j.mock;
  exports dev.lcd4j.mock.junit;

  provides dev.lcd4j.DisplayConfig.Simulator with
      dev.lcd4j.mock.internal.config.ConfiguredMock;

  // JUnit makes the extension by reflection.
  opens dev.lcd4j.mock.junit;
}
