package dev.lcd4j.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultFileTest {
  private static final String OWN = "home/.config/lcd4j/lcd.conf";

  private final Map<String, String> variables = new HashMap<>();
  private final MockBus bus =
      MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();

  @TempDir Path folder;

  @BeforeEach
  void logIn() {
    variables.put("HOME", folder.resolve("home").toString());
  }

  private Path save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private DefaultFile of(String user) {
    return new DefaultFile(variables::get, folder.resolve("etc/lcd.conf"), user);
  }

  private Outcome run(String line) {
    return Outcome.withDefault(of("pi"), bus, line.replace("DIR", folder.toString()).split(" "));
  }

  private int columns() {
    return run("show " + "x".repeat(50)).rows().get(0).length();
  }

  @Test
  void savedWiringIsAllThatAScriptNeeds() throws IOException {
    save(OWN, "i2c = 0x27");
    assertThat(run("show Hello")).isEqualTo(new Outcome(0, "", ""));
    LcdAssert.assertThat(bus).shows("Hello");
  }

  @Test
  void variableComesBeforeTheUsersFileAndThatBeforeTheSystems() throws IOException {
    assertThat(columns()).isEqualTo(16);
    save("etc/lcd.conf", "model = 8x2\n" + DefaultFile.OPT_IN);
    assertThat(columns()).isEqualTo(8);
    save(OWN, "model = 12x2");
    variables.putAll(Map.of("XDG_CONFIG_HOME", "", "LCD_OPTIONS", ""));
    assertThat(columns()).isEqualTo(12);
    variables.put("XDG_CONFIG_HOME", folder.resolve("xdg").toString());
    assertThat(columns()).isEqualTo(8);
    save("xdg/lcd4j/lcd.conf", "model = 20x2");
    assertThat(columns()).isEqualTo(20);
    variables.put("LCD_OPTIONS", save("named", "model = 24x2").toString());
    assertThat(columns()).isEqualTo(24);
    assertThat(run("--model 8x1 show x").rows()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model = 20x4\ni2c = 0x27",
        "modle = 20x4",
        "model = 20x4\n# default = true",
        "model = 20x4\ndefault = true\ndefault = false"
      })
  void systemsFileChangesNothingUntilItOptsIn(String text) throws IOException {
    save("etc/lcd.conf", text);
    assertThat(columns()).isEqualTo(16);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--i2c 0x27 show x",
        "show x --rs 25 --en 24 --data 23,17,18,22",
        "--options DIR/empty show x",
        "show x --simulate",
        "show x --png DIR/x.png",
        "show x --gif DIR/x.gif",
        "show x --trace DIR/x.vcd",
        "replay src/test/resources/released-1.0.0/show.vcd",
        "models",
        "show --help"
      })
  void commandLineThatNamesADisplayOrTheSimulatorLeavesTheFileUnread(String line)
      throws IOException {
    save("empty", "");
    save(OWN, "modle = 20x4");
    Outcome outcome = run(line);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
  }

  @Test
  void rowThatLooksLikeAWiringIsNone() throws IOException {
    save(OWN, "i2c = 0x27");
    assertThat(run("show -- --i2c --simulate").exit()).isZero();
    LcdAssert.assertThat(bus).shows("--i2c", "--simulate");
  }

  @Test
  void mistakeNamesTheFileThatNobodyTyped() throws IOException {
    String file = save(OWN, "i2c = 0x27\nmodle = 20x4").toString();
    run("show x").assertFailed(1, file + ", line 2", "Did you mean model?");
    save(OWN, "i2c = 0x27\nmodel = 20x5");
    run("show x").assertFailed(2, file + ", line 2");
    save(OWN, "i2c = 0x27\ncontrast = 5");
    run("show x").assertFailed(2, "a pot", file);
    assertThat(run("backlight dim").err()).doesNotContain(file);
  }

  @Test
  void missingFileThatTheVariableNamesIsNoReasonToSimulate() {
    variables.put("LCD_OPTIONS", folder.resolve("gone").toString());
    run("show x").assertFailed(1, "LCD_OPTIONS", "gone", "no such file");
  }

  @Test
  void fileIsSavedWhereTheNextCommandLooks() throws IOException {
    assertThat(of("pi").placeToSave()).isEqualTo(folder.resolve(OWN));
    assertThat(of("root").placeToSave()).isEqualTo(folder.resolve("etc/lcd.conf"));
    save(OWN, "");
    assertThat(of("root").placeToSave()).isEqualTo(folder.resolve(OWN));
    variables.put("LCD_OPTIONS", "/srv/lcd.conf");
    assertThat(of("pi").placeToSave()).isEqualTo(Path.of("/srv/lcd.conf"));
  }
}
