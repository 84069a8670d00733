package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Reads the manual, and compiles its Java and that of the Javadoc once for all tests. */
final class Manual {
  static final Path ROOT = Path.of("..");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?class (\\w+)");
  private static final String IMPORTS =
      Stream.of(
              "java.io",
              "java.nio.file",
              "java.time",
              "java.util",
              "java.util.function",
              "com.pi4j",
              "com.pi4j.context",
              "com.pi4j.io.i2c",
              "dev.lcd4j",
              "dev.lcd4j.bus",
              "dev.lcd4j.controller",
              "dev.lcd4j.doctor",
              "dev.lcd4j.font",
              "dev.lcd4j.keys",
              "dev.lcd4j.frame",
              "dev.lcd4j.mock",
              "dev.lcd4j.pages",
              "dev.lcd4j.pi4j")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());
  // Statements may use these names without declaring them.
  private static final String AROUND_STATEMENTS =
      """
      %s import dev.lcd4j.bus.Clock; import static dev.lcd4j.mock.LcdAssert.assertThat;
      class %s {
        Display lcd; MockBus bus; GpioWiring wiring; Context context; I2C device;
        void run() throws Exception {
      %s}}
      """;

  private static final Path CLASSES = Path.of("target", "manual");

  private static ClassLoader compiled;

  private Manual() {}

  private static Stream<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList().stream();
    }
  }

  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(ROOT.resolve("README.md")),
            Stream.concat(files("docs", ".md"), files("wiring", ".md")))
        .toList();
  }

  static List<String> find(List<Path> files, String regex) throws IOException {
    List<String> found = new ArrayList<>();
    for (Path file : files) {
      Pattern.compile(regex)
          .matcher(Files.readString(file))
          .results()
          .forEach(match -> found.add(match.group(1)));
    }
    assertThat(found).as(regex).isNotEmpty();
    return found;
  }

  private static List<String> snippets() throws IOException {
    List<String> snippets = find(pages(), "(?s)```java\n(.*?)```");
    List<Path> sources =
        Stream.concat(files("driver/src/main", ".java"), files("driver-mock/src/main", ".java"))
            .toList();
    find(sources, "(?s)<pre>\\{@code\n(.*?) \\* }</pre>")
        .forEach(code -> snippets.add(code.replaceAll("(?m)^ +\\*", "")));
    return snippets;
  }

  /** Returns what the first group of a regular expression finds in one page of docs/. */
  static List<String> findIn(String page, String regex) throws IOException {
    return find(List.of(ROOT.resolve("docs").resolve(page)), regex);
  }

  /** Returns the arguments of a command line whose only quotes are double ones. */
  static List<String> words(String line) {
    return Pattern.compile("\"(.*?)\"|\\S+")
        .matcher(line)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  static List<String> testClasses() throws IOException {
    List<String> tests = new ArrayList<>();
    for (String code : snippets()) {
      Matcher whole = CLASS.matcher(code);
      if (whole.find() && whole.group(1).endsWith("Test")) {
        tests.add((code.startsWith("package example;") ? "example." : "") + whole.group(1));
      }
    }
    return tests;
  }

  static synchronized Class<?> load(String name) throws IOException, ClassNotFoundException {
    if (compiled == null) {
      compile();
      compiled = new URLClassLoader(new URL[] {CLASSES.toUri().toURL()});
    }
    return compiled.loadClass(name);
  }

  private static void compile() throws IOException {
    try (Stream<Path> old = Files.walk(Files.createDirectories(CLASSES))) {
      for (Path file : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    List<String> arguments =
        new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-d", CLASSES.toString()));
    for (String code : snippets()) {
      Matcher whole = CLASS.matcher(code);
      boolean isClass = whole.find();
      String name = isClass ? whole.group(1) : "Snippet" + arguments.size();
      String source = isClass ? code : AROUND_STATEMENTS.formatted(IMPORTS, name, code);
      arguments.add(Files.writeString(CLASSES.resolve(name + ".java"), source).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(exit).as(errors.toString(UTF_8)).isZero();
  }
}
