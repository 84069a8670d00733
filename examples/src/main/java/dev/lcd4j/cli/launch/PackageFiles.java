package dev.lcd4j.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcd4j.cli.command.LcdCommand;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import picocli.AutoComplete;

/** Writes the Debian package's manual page and completion, from the command itself. */
public final class PackageFiles {
  private PackageFiles() {}

  /** Takes a folder, the version and the date of the release. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("completion"), AutoComplete.bash("lcd", LcdCommand.grammar()));
    String page =
        ManualPage.of(LcdCommand.grammar().getCommandSpec(), args[1], args[2].substring(0, 10));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("lcd.1.gz")))) {
      out.write(page.getBytes(UTF_8));
    }
  }
}
