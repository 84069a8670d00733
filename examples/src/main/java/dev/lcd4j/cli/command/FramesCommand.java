package dev.lcd4j.cli.command;

import dev.lcd4j.Display;
import dev.lcd4j.cli.command.Run.Keep;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.input.Input;
import dev.lcd4j.cli.input.PageReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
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

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Read this file or named pipe instead.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    try (Run run = new Run(lcd, Pace.STREAMED);
        Input input = Input.open(file, lcd.environment)) {
      Display display = run.open(Keep.NOTHING);
      for (Reader in = input.next(); in != null; in = input.next()) {
        PageReader pages = new PageReader(in, display.model().rows(), lcd.environment.clock());
        for (List<String> page = pages.next(); page != null; page = pages.next()) {
          display.show(page.toArray(new String[0]));
        }
      }
    }
    return LcdCommand.DONE;
  }
}
