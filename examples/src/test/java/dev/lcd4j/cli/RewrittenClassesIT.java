package dev.lcd4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The build rewrites the jar's classes for a quick start, and no one run loads them all. */
class RewrittenClassesIT {
  @Test
  void everyClassPassesTheVerifier() throws Exception {
    URL[] path = {Child.JAR.toUri().toURL()};
    try (ZipFile jar = new ZipFile(Child.JAR.toFile());
        URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      List<String> names =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("(dev/lcd4j/(?!mock/junit/)|picocli/).*\\.class"))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .toList();
      assertThat(names).contains("dev.lcd4j.Display$Lambda0");
      for (String name : names) {
        Class.forName(name, false, loader).getDeclaredMethods(); // Asking for these links it.
      }
    }
  }
}
