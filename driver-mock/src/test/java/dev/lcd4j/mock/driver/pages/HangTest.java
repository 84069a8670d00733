package dev.lcd4j.mock.driver.pages;

import static dev.lcd4j.keys.Key.CLOCKWISE;
import static dev.lcd4j.keys.Key.DOWN;
import static dev.lcd4j.keys.Key.SELECT;
import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.pages.Menu;
import dev.lcd4j.pages.Pages;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The application's code holds the thread that is drawing. */
@Timeout(20)
class HangTest {
  private final MockBus bus = MockBus.of(Model.PLAIN_16X2);
  private final CompletableFuture<String> sensor =
      new CompletableFuture<String>().orTimeout(10, SECONDS);

  private Pages.Builder pages() {
    return Pages.on(Display.open(Model.PLAIN_16X2, bus)).turnEvery(ZERO);
  }

  private Thread hangIn(Runnable call) {
    Thread thread = new Thread(call);
    thread.start();
    while (thread.isAlive() && sensor.getNumberOfDependents() < 2) { // The timeout is the first.
      Thread.yield();
    }
    while (thread.getState() == Thread.State.RUNNABLE) {
      Thread.yield();
    }
    return thread;
  }

  @Test
  void pageThatHangsOnTheKeysThreadIsSkippedUntilItReturns() throws InterruptedException {
    pages()
        .page(frame -> frame.text("One"))
        .page(frame -> frame.text(sensor.join()))
        .page(frame -> frame.text("Three"))
        .start();
    Thread keys = hangIn(() -> bus.keys().press(DOWN));
    bus.advance(ofSeconds(6));
    assertThat(bus).shows("Three");
    sensor.complete("Two");
    keys.join();
    assertThat(bus).shows("Three");
    bus.keys().release(DOWN).tap(DOWN, DOWN);
    assertThat(bus).shows("Two");
    assertThatThrownBy(() -> assertThat(bus).hasNoFaults()).hasMessageContaining("does not answer");
  }

  @Test
  void getterThatHangsShowsAQuestionMarkAndTheKeysGoOn() throws InterruptedException {
    Display lcd = Display.open(Model.PLAIN_16X2, bus);
    Menu menu = Menu.titled("").value("Flow", sensor::join);
    Pages.on(lcd).page(frame -> frame.text("Home")).menu(menu).start();
    Thread keys = hangIn(() -> lcd.keys().tap(SELECT));
    bus.advance(ofSeconds(6));
    bus.keys().tap(DOWN);
    assertThat(bus).shows(" Flow          ?", ">Back");
    sensor.complete("61");
    keys.join();
    bus.advance(ofSeconds(1));
    assertThat(bus).showsRow(0, " Flow         61");
  }

  @Test
  void detentsThatWaitedForADrawingShareTheNextOnes() {
    InvocationHandler asHardware =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "clock" -> Clock.system();
              case "board" -> Optional.empty();
              default -> method.invoke(bus, arguments);
            };
    Bus real =
        (Bus)
            Proxy.newProxyInstance(
                Bus.class.getClassLoader(), new Class<?>[] {Bus.class}, asHardware);
    AtomicInteger draws = new AtomicInteger();
    CompletableFuture<Void> last = new CompletableFuture<Void>().orTimeout(10, SECONDS);
    try (Display lcd = Display.open(Model.PLAIN_16X2, real)) {
      Pages.Builder pages = Pages.on(lcd).turnEvery(ZERO).page(frame -> {});
      for (int page = 1; page < 100; page++) {
        pages.page(frame -> frame.text(sensor.join() + draws.incrementAndGet()));
      }
      try (Pages running = pages.page(frame -> last.complete(null)).start()) {
        for (int detent = 0; detent < 100; detent++) {
          lcd.keys().tap(CLOCKWISE);
        }
        sensor.complete("Page ");
        last.join();
        running.refresh();
      }
    }
    assertThat(draws).hasValueLessThan(99);
  }
}
