package dev.lcd4j.cli.connection;

import dev.lcd4j.cli.input.UserFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A trace's file. It holds the header back until {@link #create}, so that a command which is
 * refused leaves an earlier trace as it was.
 */
final class TraceFile extends Writer {
  private final Path file;
  private Writer out = new StringWriter();

  TraceFile(Path file) {
    this.file = file;
  }

  void create() throws IOException {
    String header = out.toString();
    try {
      out = Files.newBufferedWriter(file);
    } catch (IOException e) {
      throw UserFiles.cannotWrite(file, e);
    }
    out.write(header);
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    out.write(text, offset, length);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
