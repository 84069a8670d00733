package dev.lcd4j.mock.internal.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.mock.Wires;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedLogTest {
  private static List<String> meanings(Wires wires) {
    List<String> meanings = new ArrayList<>();
    wires.onTransfer(transfer -> meanings.add(transfer.meaning()));
    return meanings;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "16x2      | 00 01 02 06 08 0C | no operation; clear; return home; entry mode; display off; display on",
        "16x2      | 10 18 38 28 | cursor shift; display shift; function set, 8-bit; function set, 4-bit",
        "16x2      | 38 40 A7 A8 | function set, 8-bit; CGRAM address; DDRAM address; DDRAM address, an undefined one",
        "wd-c2401p | 00 01 02 03 06 08 | no operation; clear; return home; start oscillator; entry mode; cursor control",
        "wd-c2401p | 10 14 20 40 60 | display off; display on; display control; contrast; scroll",
        "wd-c2401p | 80 A0 E0 C0 E0 | annunciator or SEGRAM address; CGRAM address; refused; DDRAM address, upper bits; DDRAM address",
        "wd-c2401p | 1A 14 80 | power control; refused; annunciator or SEGRAM address"
      })
  void eachInstructionIsNamed(String model, String instructions, String names) {
    Wires wires = new Wires(Model.named(model), 250);
    List<String> meanings = meanings(wires);
    wires.send(Stream.of(instructions.split(" ")).mapToInt(HexFormat::fromHexDigits).toArray());
    assertThat(meanings).containsExactly(names.split("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "16x2, 0x80, DDRAM",
    "16x2, 0x40, CGRAM",
    "wd-c2401p, 0xE0, DDRAM",
    "wd-c2401p, 0xA0, CGRAM"
  })
  void dataIsNamedForItsRam(String model, int address, String ram) {
    Wires wires = new Wires(Model.named(model), 250);
    List<String> meanings = meanings(wires);
    wires.send(address).type("a").send(address).read(1);
    assertThat(List.of(meanings.get(1), meanings.get(3))).containsOnly(ram);
  }
}
