package dev.lcd4j.cli.launch;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.Lcd;
import dev.lcd4j.cli.command.LcdCommand;
import dev.lcd4j.cli.handover.Receiver;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.DefaultFile;
import dev.lcd4j.cli.state.StateFiles;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads what short commands need, for the launcher's class-data archive. It opens no device, and
 * writes only to the folder that it is given.
 */
public final class Rehearsal {
  private static final String WANTED =
      "(dev/lcd4j/(?!mock|cli/wiring|doctor)|com/pi4j/(boardinfo|library)|org/slf4j).*\\.class";

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Environment real = Environment.ofProcess();
    Lcd.run("--simulate", "show", "Hello", "é");

    Environment standIn =
        new Environment(
            InputStream.nullInputStream(),
            real.out(),
            real.err(),
            false,
            false,
            Clock.system(),
            wiring -> {
              wiring.toBus(Clock.system()); // This claims nothing.
              return MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
            },
            List.of(folder));
    Path options =
        Files.writeString(
            folder.resolve("lcd.conf"), "model = 1602\ni2c = 27\nrom = a00\n" + DefaultFile.OPT_IN);
    LcdCommand.run(List.of("--options", options.toString(), "backlight", "on"), standIn);
    DefaultFile saved = new DefaultFile(Map.of("HOME", folder.toString())::get, options, "");
    LcdCommand.run(List.of("show", "Hello"), standIn, saved);
    LcdCommand.run(List.of("--rs", "1", "--en", "2", "--data", "3,4,5,6", "show"), standIn);
    for (String row : List.of("0", "1")) {
      LcdCommand.run(List.of("--i2c", "1:0x27", "show", "--row", row, "Łódź 21°C"), standIn);
    }
    handOver(standIn);
    loadHardwareClasses();
    unpackJna(folder);
  }

  private static void handOver(Environment standIn) {
    new StateFiles(standIn.stateFolders(), "i2c-1-39", Path.of("/dev/i2c-1"))
        .sockets()
        .listen("tail")
        .map(socket -> Receiver.start(socket, Clock.system(), change -> true))
        .ifPresent(
            receiver -> {
              LcdCommand.run(List.of("--i2c", "0x27", "show", "--row", "0", "21°C"), standIn);
              LcdCommand.run(List.of("--i2c", "0x27", "backlight", "off"), standIn);
              receiver.close();
            });
  }

  private static void loadHardwareClasses() throws IOException {
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches(WANTED)) {
          load(entry.getName().replace(".class", "").replace('/', '.'));
        }
      }
    }
  }

  private static void load(String name) {
    try {
      Class.forName(name, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      System.err.println("The archive will lack " + name + ": " + e);
    }
  }

  private static void loadJna() {
    try {
      NativeLibrary.getProcess().getFunction("getpid").invokeInt(new Object[0]);
    } catch (LinkageError e) {
      System.err.println("The archive will lack JNA: " + e);
    }
  }

  // Or JNA would unpack it at every start, which on a Pi is a write to the SD card.
  private static void unpackJna(Path folder) throws IOException {
    String name = "libjnidispatch.so";
    String resource = "/com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + name;
    try (InputStream library = Rehearsal.class.getResourceAsStream(resource)) {
      if (library != null) {
        Files.copy(library, folder.resolve(name));
        System.setProperty("jna.boot.library.path", folder.toString());
        loadJna();
      }
    }
  }
}
