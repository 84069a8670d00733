package dev.lcd4j.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcd4j.cli.command.LcdCommand;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import picocli.AutoComplete;

/** Writes the Debian package's manual page, completion and changelog. */
public final class PackageFiles {
  // Debian requires one. The same maintainer is in the control file.
  private static final String CHANGELOG =
      """
      lcd4j (%s) unstable; urgency=medium

        * Built from the sources of this version, whose manual says what is new.

       -- The lcd4j project <lcd4j@example.org>  %s
      """;

  private PackageFiles() {}

  /** Takes a folder, the version and the time of the release. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    String version = args[1];
    OffsetDateTime time = OffsetDateTime.parse(args[2]);
    // Bash reads this file and nobody runs it, so it has no #! line.
    String completion = AutoComplete.bash("lcd", LcdCommand.grammar()).replaceFirst("^#!.*\n", "");
    Files.writeString(folder.resolve("completion"), completion);
    String day = time.toLocalDate().toString();
    compress(
        ManualPage.of(LcdCommand.grammar().getCommandSpec(), version, day),
        folder.resolve("lcd.1.gz"));
    String date =
        time.format(DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US));
    compress(CHANGELOG.formatted(version, date), folder.resolve("changelog.gz"));
  }

  // As gzip -9 does, which Debian asks for. Java leaves out the header's flag that says so.
  private static void compress(String text, Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new BestGzip(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    byte[] compressed = bytes.toByteArray();
    compressed[BestGzip.EXTRA_FLAGS] = BestGzip.BEST;
    Files.write(file, compressed);
  }

  private static final class BestGzip extends GZIPOutputStream {
    static final int EXTRA_FLAGS = 8;
    static final byte BEST = 2;

    BestGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_COMPRESSION);
    }
  }
}
