package dev.lcd4j.cli.launch;

import dev.lcd4j.cli.options.HelpPage;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The command's help as one page of roff. Picocli's own generator would need Asciidoctor. */
final class ManualPage {
  private final StringBuilder page = new StringBuilder();

  private ManualPage() {}

  static String of(CommandSpec lcd, String version, String date) {
    ManualPage manual = new ManualPage();
    manual.page.append(".TH LCD 1 %s \"lcd4j %s\"\n.nh\n.ad l\n".formatted(date, version));
    manual.section("NAME", "lcd - show text on a character LCD");
    manual.section("SYNOPSIS", "lcd [OPTION...] COMMAND [ARGUMENT...]");
    manual.section("DESCRIPTION", lcd.usageMessage().description());
    manual.section("COMMANDS");
    lcd.subcommands().values().stream().map(CommandLine::getCommandSpec).forEach(manual::command);
    manual.section("OPTIONS", "They may stand before or after the command.");
    lcd.options().forEach(manual::argument);
    manual.section("EXIT STATUS");
    lcd.usageMessage().exitCodeList().forEach(manual::entry);
    manual.section("FILES");
    manual.entry(
        "$LCD_OPTIONS, ~/.config/lcd4j/lcd.conf, /etc/lcd.conf",
        "The first of these is the default option file. It is read when the command line has no",
        "wiring and no --options, and does not ask for the simulator. $XDG_CONFIG_HOME takes the",
        "place of ~/.config. /etc/lcd.conf also holds the options of lcd.service, and is the",
        "default only if it has the line \"default = true\".");
    manual.section("EXAMPLES");
    for (String line : lcd.usageMessage().footer()) {
      if (line.startsWith(" ")) {
        manual.line(".PP", line.strip());
      }
    }
    return manual.page.toString();
  }

  private void command(CommandSpec command) {
    String parameters =
        command.positionalParameters().stream()
            .map(
                parameter -> " " + parameter.paramLabel() + (parameter.isMultiValue() ? "..." : ""))
            .collect(Collectors.joining());
    entry(command.name() + parameters, command.usageMessage().description());
    page.append(".RS\n");
    command.args().stream().filter(arg -> !arg.inherited()).forEach(this::argument);
    page.append(".RE\n");
  }

  private void argument(ArgSpec arg) {
    entry(HelpPage.usage(arg), arg.description());
  }

  private void section(String title, String... text) {
    page.append(".SH ").append(title).append('\n');
    for (String paragraph : text) {
      page.append(escaped(paragraph)).append('\n');
    }
  }

  private void entry(String term, String... text) {
    page.append(".TP\n\\fB").append(escaped(term)).append("\\fR\n");
    page.append(escaped(String.join(" ", text))).append('\n');
  }

  private void line(String request, String text) {
    page.append(request).append('\n').append(escaped(text)).append('\n');
  }

  private static String escaped(String text) {
    StringBuilder roff =
        new StringBuilder(text.startsWith(".") || text.startsWith("'") ? "\\&" : "");
    for (int c : text.codePoints().toArray()) {
      if (c == '-' || c == '\\') {
        roff.append(c == '-' ? "\\-" : "\\e");
      } else {
        roff.append(c < 0x80 ? Character.toString(c) : String.format(Locale.ROOT, "\\[u%04X]", c));
      }
    }
    return roff.toString();
  }
}
