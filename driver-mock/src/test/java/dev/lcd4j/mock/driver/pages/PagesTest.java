package dev.lcd4j.mock.driver.pages;

import static dev.lcd4j.keys.Key.DOWN;
import static dev.lcd4j.keys.Key.LEFT;
import static dev.lcd4j.keys.Key.RIGHT;
import static dev.lcd4j.keys.Key.UP;
import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.pages.Pages;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
  private final MockBus bus = MockBus.of(Model.PLAIN_16X2);
  private final Display lcd = Display.open(Model.PLAIN_16X2, bus);
  private final Consumer<Frame> one = page("One");
  private final Consumer<Frame> two = page("Two");
  private final Consumer<Frame> three = page("Three");

  private static Consumer<Frame> page(String text) {
    return frame -> frame.text(text);
  }

  private Pages.Builder threePages() {
    return Pages.on(lcd).page(one).page(two).page(three);
  }

  private void showsAfter(long millis, String... rows) {
    bus.advance(ofMillis(millis));
    assertThat(bus).shows(rows);
  }

  @Test
  void turnByTimeAndEachMayHaveItsOwn() {
    Pages.on(lcd).page(one).page(ofSeconds(1), two).start();
    showsAfter(4999, "One");
    showsAfter(1, "Two");
    showsAfter(1000, "One");
    assertThat(bus).hasNoFaults();
  }

  @Test
  void pageWaitsForTheEndOfItsMarqueeUnlessItsTimeIsGiven() {
    Consumer<Frame> title = frame -> frame.row(0).marquee("Greenhouse one: tomatoes and peppers");
    try (Pages unused = Pages.on(lcd).page(title).page(two).start()) {
      showsAfter(6999, "toes and peppers");
      showsAfter(1, "Two");
      showsAfter(5000, "Greenhouse one: ");
    }
    Pages.on(lcd).page(title).page(two).turnEvery(ofSeconds(5)).start();
    showsAfter(5000, "Two");
  }

  @Test
  void marqueeThatNeverEndsHoldsItsPageForAMinute() {
    Pages.on(lcd).page(frame -> frame.row(0).marquee("a".repeat(999))).page(two).start();
    showsAfter(59_999, "a".repeat(16));
    showsAfter(1, "Two");
  }

  @Test
  void turnByKeyOrKnobAndThenGetTheirWholeTime() {
    threePages().start();
    bus.advance(ofSeconds(4));
    bus.keys().tap(UP);
    assertThat(bus).shows("Three");
    showsAfter(4500, "Three");
    bus.keys().tap(RIGHT, DOWN);
    assertThat(bus).shows("Two");
    bus.keys().turn(-1);
    assertThat(bus).shows("One");
    bus.keys().hold(LEFT, ofSeconds(2));
    assertThat(bus).shows("Three");
  }

  @Test
  void areRedrawnAsTheirValuesChange() {
    AtomicInteger flow = new AtomicInteger(60);
    Pages pages = Pages.on(lcd).page(frame -> frame.text("Flow " + flow)).start();
    flow.set(61);
    showsAfter(1000, "Flow 61");
    flow.set(9);
    pages.refresh();
    assertThat(bus).shows("Flow 9");
  }

  @Test
  void stillPageIsDrawnOnceASecondAndNotForMarqueesThatFit() {
    AtomicInteger draws = new AtomicInteger();
    Pages.on(lcd).page(frame -> frame.marquee("Draw " + draws.incrementAndGet())).start();
    showsAfter(10_000, "Draw 11");
  }

  @Test
  void comeAndGoWhileRunning() {
    lcd.show("Booting");
    Pages pages = Pages.on(lcd).start();
    showsAfter(3000, "Booting");
    List.of(one, two, three).forEach(pages::add);
    showsAfter(5000, "Two");
    pages.remove(one);
    assertThat(bus).shows("Two");
    pages.remove(two);
    showsAfter(20_000, "Three");
    pages.add(one);
    pages.show(one);
    assertThat(bus).shows("One");
    pages.setPages(List.of());
    assertThat(bus).shows("");
  }

  @Test
  void newListKeepsThePlaceAndTheTime() {
    Pages pages = threePages().start();
    bus.advance(ofSeconds(8));
    pages.setPages(List.of(page("A"), page("B")));
    assertThat(bus).shows("B");
    showsAfter(2000, "A");
  }

  @Test
  void pageThatStaysInANewListKeepsItsOwnTime() {
    Pages.on(lcd).page(ofSeconds(1), one).page(two).start().setPages(List.of(one, three));
    showsAfter(7000, "Three");
  }

  @Test
  void noticeCoversThePagesUntilItsTimeANewerOneOrAKey() {
    Pages pages = threePages().start();
    pages.notice("Door open", ofSeconds(2));
    showsAfter(1000, "   Door open");
    pages.notice("The back door is open too", ofSeconds(8));
    showsAfter(7999, "The back door is", "    open too");
    showsAfter(1, "One");
    pages.notice("Alarm", ZERO);
    showsAfter(60_000, "     Alarm");
    bus.keys().tap(DOWN);
    assertThat(bus).shows("One");
  }

  @Test
  void noticeThatIsTooLongToWrapScrolls() {
    Pages pages = threePages().start();
    pages.notice("The parcel for number twelve is behind the bins", ofSeconds(30));
    showsAfter(2100, "parcel for numbe");
  }

  @Test
  void marqueeStartsAgainWithItsPageEvenIfTheTextIsTheSame() {
    Pages.on(lcd)
        .page(frame -> frame.marquee("Clair de lune, Debussy"))
        .page(frame -> frame.marquee("Clair de lune, Debussy"))
        .start();
    showsAfter(1199, "Clair de lune, D");
    showsAfter(1, "lair de lune, De");
    showsAfter(3800, "Clair de lune, D");
    showsAfter(1199, "Clair de lune, D");
  }

  @Test
  void failingPageIsSkippedInEitherDirectionAndComesBack() {
    AtomicBoolean broken = new AtomicBoolean(true);
    Consumer<Frame> sensor =
        frame -> {
          frame.row(1).text("Sensor");
          if (broken.get()) {
            throw new IllegalStateException("No sensor");
          }
        };
    Pages pages = Pages.on(lcd).page(one).page(sensor).page(three).start();
    showsAfter(5000, "Three");
    bus.keys().tap(UP);
    assertThat(bus).shows("One");
    pages.setPages(List.of(sensor));
    assertThat(bus).shows("     Failed");
    broken.set(false);
    showsAfter(1000, "", "Sensor");
    assertThatThrownBy(() -> assertThat(bus).hasNoFaults()).hasStackTraceContaining("No sensor");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void surviveAnOutage(boolean tolerant) {
    MockBus backpack = MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
    DisplayOptions options = DisplayOptions.DEFAULT;
    Display away =
        Display.open(Model.PLAIN_16X2, backpack, tolerant ? options.tolerateFaults() : options);
    Pages pages =
        Pages.on(away).page(one).page(two).turnEvery(ZERO).backlightOffAfter(ofSeconds(2)).start();
    backpack.inject().unplugged();
    pages.show(two);
    pages.notice("Unseen", ofSeconds(1));
    backpack.advance(ofSeconds(4));
    backpack.inject().mendAll();
    backpack.advance(ofSeconds(5));
    assertThat(backpack).shows("Two");
    assertThat(backpack.screen().isBacklightOn()).isFalse();
    backpack.keys().tap(DOWN, DOWN);
    assertThat(backpack).shows("One");
    assertThat(backpack.screen().isBacklightOn()).isTrue();
  }

  @Test
  void closingLeavesTheScreenToTheApplication() {
    Pages pages = threePages().start();
    pages.close();
    assertThat(bus).shows("One");
    lcd.show("Bye");
    pages.notice("Late", ofSeconds(1));
    bus.keys().tap(DOWN);
    showsAfter(20_000, "Bye");
    pages.close();
  }

  @Test
  void closingTheDisplayStopsThem() {
    AtomicInteger draws = new AtomicInteger();
    Pages pages = Pages.on(lcd).page(frame -> draws.incrementAndGet()).start();
    lcd.close();
    bus.advance(ofSeconds(20));
    pages.close();
    assertThat(draws.get()).isLessThanOrEqualTo(2);
    assertThat(bus).hasNoFaults();
  }

  @Test
  void callDoesNotWaitForAPageThatWaitsForItsCaller() throws Exception {
    Pages pages = Pages.on(lcd).start();
    CompletableFuture<Void> drawing = new CompletableFuture<>();
    CompletableFuture<Void> called = new CompletableFuture<>();
    Consumer<Frame> waiting =
        frame -> {
          drawing.complete(null);
          called.orTimeout(10, TimeUnit.SECONDS).join();
        };
    Thread drawer = new Thread(() -> pages.add(waiting));
    drawer.start();
    drawing.get(10, TimeUnit.SECONDS);
    pages.notice("Door open", ofSeconds(1));
    assertThat(called.complete(null)).isTrue();
    drawer.join(10_000);
    assertThat(bus).shows("   Door open");
  }

  @Test
  void badTimesAreRefusedAtOnce() {
    assertThatThrownBy(() -> Pages.on(lcd).turnEvery(ofSeconds(-1)))
        .hasMessage("A page's time must be zero, or from a millisecond to a year, and not PT-1S.");
    assertThatThrownBy(() -> Pages.on(lcd).scrollEvery(ZERO))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
