package dev.lcd4j.cli.command;

import dev.lcd4j.Display;
import dev.lcd4j.cli.input.Pages;
import dev.lcd4j.cli.input.UserFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "frames",
    description = "Shows each page of standard input as it ends with a form feed, without flicker.")
final class FramesCommand implements Callable<Integer> {
  @ParentCommand LcdCommand lcd;

  @Option(names = "--file", paramLabel = "FILE", description = "Read this file instead.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    try (Run run = new Run(lcd, true);
        Reader in = UserFiles.openOrStandardInput(file, lcd.environment)) {
      Display display = run.open();
      Pages pages = new Pages(in);
      for (String page = pages.next(); page != null; page = pages.next()) {
        display.show(Pages.rows(page, display.model()));
      }
    }
    return LcdCommand.DONE;
  }
}
