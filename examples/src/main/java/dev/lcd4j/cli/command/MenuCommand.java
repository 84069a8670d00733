package dev.lcd4j.cli.command;

import dev.lcd4j.cli.command.Run.Keep;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.handover.SharedScreen;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.pages.Menu;
import dev.lcd4j.pages.Pages;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Lets a script ask a question on the display. */
final class MenuCommand extends Subcommand {
  private static final int NOTHING_CHOSEN = 3;
  private static final int MOST_ITEMS = 5000;

  private final CompletableFuture<String> answer = new CompletableFuture<>();
  private List<String> arguments = List.of();
  private String title = "";
  private @Nullable Double seconds;

  MenuCommand(LcdCommand lcd) {
    super(
        lcd,
        "menu",
        "Shows a list, and prints the item that is chosen with the keys.",
        "The exit code is 3 if the user cancels or the time runs out.");
    syntax.parameter(
        "ITEM",
        String[].class,
        given -> arguments = List.of(given),
        "The items. With none, they are the lines of standard input.");
    syntax.value(
        "--title TEXT",
        String.class,
        given -> title = given,
        "Shows this above the items, on a display with two rows or more.");
    syntax.value(
        "--seconds N", Double.class, given -> seconds = given, "Gives up after this long.");
  }

  @Override
  public Integer call() throws IOException {
    Duration length = Options.length(seconds);
    try (Run run = new Run(lcd, Pace.ANIMATED, lcd.environment.withOutputOnError())) {
      run.connection().exitOnWindowClose(NOTHING_CHOSEN);
      ask(run, items(), length);
    }
    if (!answer.isDone()) {
      return NOTHING_CHOSEN;
    }
    lcd.environment.out().println(answer.join());
    return LcdCommand.DONE;
  }

  private void ask(Run run, List<String> items, Duration length) throws IOException {
    try (KeyInput input = new KeyInput(lcd, run.connection())) {
      input.requireKeys();
      input.requireSelectKey();
      SharedScreen screen =
          run.share(
              Keep.TEXT,
              Duration.ZERO,
              settings -> settings.closeMenuAfter(Duration.ZERO).runActionsOn(Runnable::run));
      Pages pages = screen.pages();
      Menu menu = Menu.titled(title).translate("Back", "Cancel").translate("Done", "");
      for (String item : items) {
        menu = menu.action(item, () -> choose(item, pages));
      }
      CompletableFuture<Void> closed = new CompletableFuture<>();
      pages.openMenu(menu, () -> closed.complete(null));
      screen.show(List.of(Frame::clear)); // What is left when the menu has closed.
      input.await(screen.keys(), closed, length);
      pages.closeMenu();
    }
  }

  private void choose(String item, Pages pages) {
    answer.complete(item);
    pages.closeMenu();
  }

  private List<String> items() throws IOException {
    List<String> items =
        arguments.isEmpty()
            ? UserFiles.page(null, lcd.environment).lines().filter(line -> !line.isBlank()).toList()
            : arguments;
    if (items.isEmpty()) {
      throw new IllegalArgumentException(
          "The menu has no items. Give them as arguments, or as lines on standard input.");
    } else if (items.size() > MOST_ITEMS) {
      throw new IllegalArgumentException(
          "A menu takes up to %d items, and not %d.".formatted(MOST_ITEMS, items.size()));
    }
    return items;
  }
}
