package dev.lcd4j.mock.driver.pages;

import static dev.lcd4j.keys.Key.DOWN;
import static dev.lcd4j.keys.Key.LEFT;
import static dev.lcd4j.keys.Key.RIGHT;
import static dev.lcd4j.keys.Key.SELECT;
import static dev.lcd4j.keys.Key.UP;
import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.pages.Menu;
import dev.lcd4j.pages.Pages;
import dev.lcd4j.pages.Range;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingTest {
  private static final Menu MENU = Menu.titled("");
  private static final Range TARGET = Range.of(15, 25).step(0.5).unit(" °C");

  private final List<Object> saved = new ArrayList<>();
  private MockBus bus;

  private void edit(Menu menu) {
    edit(Model.PLAIN_16X2, menu);
  }

  private void edit(Model model, Menu menu) {
    bus = MockBus.of(model);
    Pages.on(Display.open(model, bus)).menu(menu).start();
    bus.keys().tap(SELECT);
  }

  @Test
  void toggleChangesWithOnePress() {
    edit(MENU.toggle("Holiday", () -> saved.size() == 1, saved::add));
    assertThat(bus).shows(">Holiday      On");
    bus.keys().tap(SELECT);
    assertThat(saved).containsExactly(true, false);
  }

  @Test
  void choiceGoesRoundFromThePresentValue() {
    edit(MENU.choice("Mode", List.of("Eco", "Auto", "Boost"), () -> "Auto", saved::add));
    assertThat(bus).shows("      Mode", "     [Auto]");
    bus.keys().turn(2);
    bus.keys().tap(SELECT);
    assertThat(saved).containsExactly("Eco");
  }

  @Test
  void choiceWithNoValueYetOffersTheFirstByItsName() {
    edit(MENU.choice("Speed", List.of(9600, 19200), baud -> baud + " Bd", () -> null, saved::add));
    assertThat(bus).showsRow(1, "   [9600 Bd]");
    bus.keys().tap(SELECT);
    assertThat(saved).containsExactly(9600);
  }

  @Test
  void longOptionScrollsBetweenItsBrackets() {
    edit(MENU.choice("Mode", List.of("Weather compensated"), () -> null, saved::add));
    bus.advance(ofSeconds(2));
    assertThat(bus).showsRow(1, "[ther compensat]");
  }

  @Test
  void editIsCancelledByLeftALongPressOrTimeAndTheSameValueIsNotSet() {
    edit(MENU.number("Target", TARGET, () -> 20, saved::add));
    bus.keys().tap(UP);
    assertThat(bus).shows("     Target", "   [20.5 °C]");
    bus.keys().tap(LEFT);
    assertThat(bus).shows(">Target  20.0 °C");
    bus.keys().tap(SELECT, UP);
    bus.keys().hold(SELECT, ofSeconds(2));
    assertThat(bus).shows(">Target  20.0 °C");
    bus.keys().tap(SELECT, UP);
    bus.advance(ofSeconds(30));
    assertThat(bus).shows(">Target  20.0 °C");
    bus.keys().tap(SELECT, UP, DOWN, SELECT);
    assertThat(saved).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0,  1,  0.1, 0,   3,   0.3",
    "0,  1,  0.3, 0,   9,   1",
    "0,  1,  0.3, 1,   -1,  0.9",
    "-5, 5,  2.5, 0,   -9,  -5",
    "15, 25, 0.5, 99,  -1,  24.5",
    "15, 25, 0.5, NaN, 1,   15.5",
    "15, 25, 0.5, 20.2, 1,  20.5"
  })
  void numberTakesExactStepsWithinItsRange(
      double least, double most, double step, double start, int detents, double expected) {
    edit(MENU.number("N", Range.of(least, most).step(step), () -> start, saved::add));
    bus.keys().turn(detents);
    bus.keys().tap(SELECT);
    assertThat(saved).containsExactly(expected);
  }

  @Test
  void heldKeyCrossesALongRangeInSeconds() {
    edit(MENU.integer("Port", Range.of(1, 65535), () -> 80, saved::add));
    bus.keys().hold(UP, ofSeconds(12));
    bus.keys().tap(DOWN, SELECT);
    assertThat(saved).containsExactly(65534);
  }

  @Test
  void knobCrossesAVeryLongRangeInAFewTurnsAndSlowsAfterAPause() {
    edit(MENU.integer("Port", Range.of(1, 65535), () -> 80, saved::add));
    bus.keys().turn(120).turn(-2);
    assertThat(bus).showsRow(1, "    [65533]");
    bus.keys().turn(-13);
    bus.advance(ofSeconds(1));
    bus.keys().turn(-1).tap(SELECT);
    edit(MENU.integer("Level", Range.of(0, 1000), () -> 0, saved::add));
    bus.keys().turn(20).tap(SELECT);
    assertThat(saved).containsExactly(65519, 20);
  }

  @Test
  void keyThatIsHeldWhenANoticeComesChangesNothingBehindIt() {
    bus = MockBus.of(Model.PLAIN_16X2);
    Menu menu = MENU.number("Target", TARGET, () -> 20, saved::add);
    Pages pages = Pages.on(Display.open(Model.PLAIN_16X2, bus)).menu(menu).start();
    bus.keys().tap(SELECT).press(UP);
    pages.notice("Door open", ofSeconds(1));
    bus.advance(ofSeconds(2));
    assertThat(bus).showsRow(1, "   [20.5 °C]");
  }

  @Test
  void setterNeverGetsATextThatIsTooLong() {
    edit(MENU.text("Name", 3, () -> "abcdef", saved::add));
    bus.keys().tap(SELECT, SELECT, DOWN, SELECT, UP, SELECT);
    assertThat(saved).containsExactly("ab");
  }

  @Test
  void onOneRowTheValueComesBeforeTheLabelAndTheUnit() {
    Menu menu = MENU.number("Target", TARGET, () -> 20, saved::add);
    edit(Model.PLAIN_16X1, menu);
    assertThat(bus).shows("Target [20.0 °C]");
    edit(Model.PLAIN_8X1, menu);
    assertThat(bus).shows(" [20.0]");
  }

  @Test
  void textIsShortenedAndExtendedWithAKnobAlone() {
    edit(MENU.text("Name", 3, "АБВ", () -> "Ba\u0301d", saved::add));
    assertThat(bus).shows("Name", "Bád[Save]");
    bus.keys().turn(-1);
    bus.keys().tap(SELECT);
    assertThat(bus).showsRow(1, "Bá[Delete]");
    bus.keys().turn(3);
    assertThat(bus).showsRow(1, "Bá[Б]");
    bus.keys().tap(SELECT);
    bus.keys().turn(1);
    assertThat(bus).showsRow(1, "BáБ[Delete]"); // It is full.
    bus.keys().turn(1);
    bus.keys().tap(SELECT);
    assertThat(saved).containsExactly("BáБ");
  }

  @Test
  void leftAndRightMoveInATextAndKeepWhatTheAlphabetLacks() {
    edit(MENU.text("Host", 30, () -> "boiler~house.local1", saved::add));
    assertThat(bus).showsRow(1, "use.local1[Save]");
    bus.keys().tap(LEFT, UP);
    bus.keys().hold(LEFT, ofSeconds(4));
    assertThat(bus).showsRow(1, "[b]oiler~house.l");
    bus.keys().tap(UP, RIGHT);
    bus.keys().hold(RIGHT, ofSeconds(4));
    bus.keys().tap(SELECT);
    assertThat(saved).containsExactly("coiler~house.local2");
  }

  @Test
  void mistakesAreRefusedWhenTheMenuIsMade() {
    assertThatThrownBy(() -> Range.of(2, 1)).hasMessageContaining("not from 2.0 to 1.0");
    assertThatThrownBy(() -> TARGET.step(0)).hasMessageContaining("above zero");
    assertThatThrownBy(() -> Range.of(0, 1e300)).hasMessageContaining("too many steps");
    assertThatThrownBy(() -> MENU.integer("N", TARGET, () -> 0, saved::add))
        .hasMessageContaining("Use number");
    assertThatThrownBy(() -> MENU.choice("Mode", List.of(), () -> null, saved::add))
        .hasMessageContaining("at least one option");
    assertThatThrownBy(() -> MENU.action("Go", null)).hasMessageContaining("\"Go\"");
  }
}
