package dev.lcd4j.mock.driver.pages;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.keys.Key;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.pages.Menu;
import dev.lcd4j.pages.Pages;
import dev.lcd4j.pages.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random keys in random menus. For a longer run, give {@code -Dmenus=200}. */
class MenuPropertyTest {
  private static final int MENUS = Integer.getInteger("menus", 1);
  private static final int MOVES = 60;
  private static final List<String> WORDS =
      List.of("Fan", "Łódź", "Вентилятор", "ガス", "Θερμοκρασία", "a\tb\n\033[2J", "", "🔔");

  private final List<Object> calls = new ArrayList<>();
  private final List<Object> illegal = new ArrayList<>();
  private Random random;

  static List<Model> models() {
    return Model.all();
  }

  @ParameterizedTest
  @MethodSource("models")
  void randomKeysSetOnlyLegalValuesAndAlwaysLeaveAWayOut(Model model) {
    for (int round = 0; round < MENUS; round++) {
      random = new Random(31L * model.toString().hashCode() + round);
      MockBus bus = MockBus.of(model);
      try (Display lcd = Display.open(model, bus)) {
        Pages.on(lcd)
            .page(frame -> frame.text("Home"))
            .menu(menu(2))
            .runActionsOn(Runnable::run)
            .start();
        for (int move = 0; move < MOVES; move++) {
          move(bus);
          List<String> rows = bus.screen().rows();
          assertThat(String.join("", rows)).as("round %d", round).isNotBlank();
          assertThat(rows.stream().filter(row -> row.startsWith(">"))).hasSizeLessThan(2);
        }
        leave(bus);
        assertThat(illegal).as("round %d", round).isEmpty();
        assertThat(bus).shows("Home").hasNoFaults();
      }
    }
  }

  private void move(MockBus bus) {
    Key button = Key.values()[random.nextInt(5)];
    switch (random.nextInt(12)) {
      case 0 -> bus.advance(ofMillis(random.nextInt(2000)));
      case 1 -> bus.keys().hold(button, ofMillis(50 + random.nextInt(1200)));
      case 2, 3 -> bus.keys().turn(random.nextInt(7) - 3);
      case 4, 5, 6 -> bus.keys().tap(Key.SELECT);
      default -> bus.keys().tap(button);
    }
  }

  // Neither way out may set or run anything.
  private void leave(MockBus bus) {
    calls.clear();
    if (random.nextInt(4) == 0) {
      bus.advance(ofSeconds(30));
    } else {
      for (int press = 0; press < 12; press++) {
        bus.keys().tap(Key.LEFT);
      }
    }
    assertThat(calls).isEmpty();
  }

  private Menu menu(int depth) {
    Menu menu = Menu.titled(label());
    for (int items = random.nextInt(7); items > 0; items--) {
      menu = depth > 0 && random.nextInt(5) == 0 ? menu.submenu(menu(depth - 1)) : withItem(menu);
    }
    return menu;
  }

  private Menu withItem(Menu menu) {
    String label = "x" + label();
    List<String> options = List.of("1" + label(), "2" + label(), "3");
    AtomicReference<Boolean> on = new AtomicReference<>(false);
    AtomicReference<String> text = new AtomicReference<>("");
    AtomicReference<Double> number = new AtomicReference<>(0.0);
    Consumer<Double> setNumber = checked(number, n -> Math.abs(n) <= 1 && n * 4 % 1 == 0);
    Range range = Range.of(-1, 1).step(0.25).unit(label());
    return switch (random.nextInt(7)) {
      case 0 -> menu.value(label, () -> options.get(0));
      case 1 -> menu.action(label, () -> calls.add(label));
      case 2 -> menu.action(label, label(), () -> calls.add(label));
      case 3 -> menu.toggle(label, on::get, checked(on, any -> true));
      case 4 -> menu.choice(label, options, text::get, checked(text, options::contains));
      case 5 -> menu.number(label, range, number::get, setNumber::accept);
      default -> menu.text(label, 3, "aЖガ", text::get, checked(text, t -> t.matches("[aЖガ]{0,3}")));
    };
  }

  private <T> Consumer<T> checked(AtomicReference<T> setting, Predicate<T> legal) {
    return value -> {
      calls.add(value);
      if (!legal.test(value) || value.equals(setting.getAndSet(value))) {
        illegal.add(value);
      }
    };
  }

  private String label() {
    return WORDS
        .get(random.nextInt(WORDS.size()))
        .repeat(1 + random.nextInt(2) * random.nextInt(6));
  }
}
