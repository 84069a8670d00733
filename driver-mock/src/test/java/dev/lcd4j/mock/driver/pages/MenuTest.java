package dev.lcd4j.mock.driver.pages;

import static dev.lcd4j.keys.Key.DOWN;
import static dev.lcd4j.keys.Key.LEFT;
import static dev.lcd4j.keys.Key.RIGHT;
import static dev.lcd4j.keys.Key.SELECT;
import static dev.lcd4j.keys.Key.UP;
import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.pages.Menu;
import dev.lcd4j.pages.Pages;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Moving about in a menu, and its actions. */
class MenuTest {
  private static final Menu NUMBERS =
      Menu.titled("Numbers").value("One", () -> 1).value("Two", () -> 2).value("Three", () -> 3);

  private final AtomicInteger runs = new AtomicInteger();
  private MockBus bus;

  private Pages.Builder on(Model model) {
    bus = MockBus.of(model);
    return Pages.on(Display.open(model, bus));
  }

  private Pages behindAPage(Menu menu) {
    Pages pages = on(Model.PLAIN_16X2).page(frame -> frame.text("Home")).menu(menu).start();
    bus.keys().tap(SELECT);
    return pages;
  }

  @Test
  void marksShowThatThereIsMoreAboveOrBelow() {
    behindAPage(NUMBERS);
    assertThat(bus).shows("    Numbers", ">One          1↓");
    bus.keys().tap(DOWN, DOWN);
    assertThat(bus).shows(" Two          2↑", ">Three        3↓");
    bus.keys().tap(DOWN);
    assertThat(bus).shows(" Three        3↑", ">Back");
    bus.keys().tap(SELECT);
    assertThat(bus).shows("Home").hasNoFaults();
  }

  @Test
  void pressGoesRoundButAHeldKeyAndTheKnobStopAtTheEnd() {
    behindAPage(NUMBERS);
    bus.keys().tap(UP);
    assertThat(bus).showsRow(1, ">Back");
    bus.keys().hold(UP, ofSeconds(2));
    bus.keys().turn(-3);
    assertThat(bus).showsRow(1, ">One          1↓");
  }

  @Test
  void submenuIsMadeAnewAndLeftWhereItWasEntered() {
    behindAPage(NUMBERS.submenu("Files", () -> Menu.titled("Visit " + runs.incrementAndGet())));
    bus.keys().tap(UP, UP, RIGHT);
    assertThat(bus).shows("    Visit 1", ">Back");
    bus.keys().hold(LEFT, ofSeconds(2));
    assertThat(bus).shows(">Files        >↑", " Back");
    bus.keys().tap(SELECT);
    assertThat(bus).showsRow(0, "    Visit 2");
    bus.keys().tap(LEFT, LEFT);
    assertThat(bus).shows("Home");
  }

  @Test
  void closesByItselfAfterTheLastKey() {
    behindAPage(NUMBERS);
    bus.advance(ofSeconds(29));
    bus.keys().turn(1);
    bus.advance(ofSeconds(29));
    assertThat(bus).showsRow(1, ">Two          2↓");
    bus.advance(ofSeconds(1));
    assertThat(bus).shows("Home");
  }

  @Test
  void withNoPageItAlwaysShowsAndReturnsToItsTop() {
    on(Model.PLAIN_16X2).menu(NUMBERS).start();
    bus.keys().tap(LEFT, UP);
    assertThat(bus).shows(" Two          2↑", ">Three        3");
    bus.advance(ofSeconds(30));
    assertThat(bus).shows("    Numbers", ">One          1↓");
  }

  @Test
  void menuThatTheApplicationOpensTellsWhenItCloses() {
    Pages pages = behindAPage(NUMBERS);
    pages.openMenu(Menu.titled("Open?").action("Yes", pages::closeMenu), runs::incrementAndGet);
    assertThat(bus).shows("     Open?", ">Yes           ↓");
    bus.keys().tap(SELECT);
    pages.close();
    assertThat(bus).shows("Home");
    assertThat(runs).hasValue(1);
  }

  @Test
  void longLabelScrollsOnlyWhileSelectedAndItsLiveValueStays() {
    String label = "Return temperature";
    on(Model.PLAIN_16X2)
        .menu(Menu.titled("").value(label, runs::get).value(label, () -> 7))
        .start();
    bus.advance(ofMillis(1800));
    runs.set(5);
    bus.advance(ofMillis(300));
    assertThat(bus).shows(">rn temperatur 5", " Return temper 7");
    bus.keys().tap(DOWN);
    assertThat(bus).shows(" Return temper 5", ">Return temper 7");
  }

  @Test
  void longLabelScrollsOnBesideAValueWhoseWidthKeepsChanging() {
    on(Model.PLAIN_16X2).menu(Menu.titled("").value("Return temperature", runs::get)).start();
    for (int value : List.of(10, 9, 10, 9)) {
      runs.set(value);
      bus.advance(ofMillis(600));
    }
    assertThat(bus).shows(">n temperature 9");
  }

  @Test
  void onOneShortRowAValueThatKeepsChangingStillScrollsIntoView() {
    on(Model.PLAIN_8X1)
        .menu(Menu.titled("Unseen").value("Uptime", () -> 1000 + runs.incrementAndGet() % 2))
        .start();
    assertThat(bus).shows("Uptime 1");
    bus.advance(ofMillis(1800));
    assertThat(bus.screen().rows().get(0)).matches("ime 100[01]");
  }

  @Test
  void marksLeaveEveryCustomCharacterToTheLetters() {
    on(Model.PLAIN_16X2)
        .menu(NUMBERS.value("éèêë", () -> "").value("àâçô", () -> "").value("Last", () -> ""))
        .start();
    bus.keys().turn(4);
    assertThat(bus).shows(" éèêë          ^", ">àâçô          v");
  }

  @Test
  void marksAlsoGiveWayOnOneRowWithFourCustomCharacters() {
    on(Model.WD_C2401P).menu(NUMBERS.value("łęćś", () -> "").value("Last", () -> "")).start();
    bus.keys().turn(3);
    assertThat(bus).shows("łęćś                   :");
  }

  @Test
  void valueThatDoesNotFitShowsOnlyWhereItCanScroll() {
    Menu menu = Menu.titled("").value("IP", () -> "192.168.178.123").value("Fan", () -> 3);
    on(Model.PLAIN_16X2).menu(menu).start();
    bus.advance(ofMillis(1800));
    assertThat(bus).showsRow(0, ">192.168.178.123");
    bus.keys().tap(DOWN);
    assertThat(bus).showsRow(0, " IP");
  }

  @Test
  void questionScrollsPastEvenOnTheSmallestScreen() {
    on(Model.PLAIN_8X1).menu(Menu.titled("").action("Reset", "Sure?", () -> {})).start();
    bus.keys().tap(SELECT);
    assertThat(bus).shows("Sure? [N");
    bus.keys().tap(DOWN);
    assertThat(bus).shows(" [Yes]");
  }

  @Test
  void ownWordsCanBeTranslatedAlsoInSubmenus() {
    Menu inner = Menu.titled("Меню").toggle("Свет", () -> true, on -> {});
    behindAPage(NUMBERS.submenu(inner).translate("On", "Вкл").translate("Back", "Назад"));
    bus.keys().tap(UP, UP, SELECT, DOWN);
    assertThat(bus).shows(" Свет       Вкл", ">Назад");
    assertThatThrownBy(() -> inner.translate("back", "x")).hasMessageContaining("Back, On, Off");
  }

  @Test
  void actionRunsOnceForAHeldKeyAndNotForTheRightKey() {
    behindAPage(Menu.titled("").action("Feed", runs::incrementAndGet));
    bus.keys().tap(RIGHT);
    bus.keys().hold(SELECT, ofSeconds(3));
    assertThat(runs).hasValue(1);
    assertThat(bus).shows(">Feed       Done", " Back");
  }

  @Test
  void confirmationStartsOnNo() {
    behindAPage(Menu.titled("").action("Reset", "Really reset?", runs::incrementAndGet));
    bus.keys().tap(SELECT);
    assertThat(bus).shows(" Really reset?", "      [No]");
    bus.keys().tap(SELECT, SELECT, DOWN, LEFT);
    assertThat(runs).hasValue(0);
    bus.keys().tap(SELECT, DOWN, SELECT);
    assertThat(runs).hasValue(1);
  }

  @Test
  void busyActionIsNotStartedAgainAndValuesStayLive() {
    List<Runnable> started = new ArrayList<>();
    Menu menu = Menu.titled("").action("Update", () -> {}).value("Count", runs::get);
    on(Model.PLAIN_16X2).menu(menu).runActionsOn(started::add).start();
    bus.keys().tap(SELECT, SELECT);
    runs.set(4);
    bus.advance(ofSeconds(1));
    assertThat(bus).shows(">Update     Busy", " Count         4");
    assertThat(started).hasSize(1);
    started.get(0).run();
    assertThat(bus).showsRow(0, ">Update     Done");
  }

  @Test
  void actionThatBlocksItsThreadLeavesTheKeysWorking() {
    CompletableFuture<Void> end = new CompletableFuture<Void>().orTimeout(10, TimeUnit.SECONDS);
    behindAPage(Menu.titled("").action("Update", end::join));
    bus.keys().tap(SELECT, DOWN);
    assertThat(bus).shows(" Update     Busy", ">Back");
    assertThat(end.complete(null)).isTrue();
  }

  @Test
  void failuresShowAndTheMenuGoesOn() {
    Runnable failing =
        () -> {
          throw new IllegalStateException("No network");
        };
    behindAPage(Menu.titled("").action("Update", failing).value("Ratio", () -> 1 / runs.get()));
    bus.keys().tap(SELECT);
    assertThat(bus).shows("    Failed:", "   No network");
    bus.advance(ofSeconds(8));
    assertThat(bus).shows(">Update", " Ratio        ?↓");
  }
}
