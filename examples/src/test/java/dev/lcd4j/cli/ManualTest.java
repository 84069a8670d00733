package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Holds the manual to the product: its Java compiles, its tests pass, and its commands run. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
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

  private static Stream<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList().stream();
    }
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(ROOT.resolve("README.md")),
            Stream.concat(files("docs", ".md"), files("wiring", ".md")))
        .toList();
  }

  private static List<String> find(List<Path> files, String regex) throws IOException {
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

  @Test
  void javaInTheManualAndTheJavadocCompilesAndItsTestsPass(@TempDir Path folder) throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-d", folder.toString()));
    List<String> tests = new ArrayList<>();
    for (String code : snippets()) {
      Matcher whole = CLASS.matcher(code);
      boolean isClass = whole.find();
      String name = isClass ? whole.group(1) : "Snippet" + arguments.size();
      String source = isClass ? code : AROUND_STATEMENTS.formatted(IMPORTS, name, code);
      arguments.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
      if (name.endsWith("Test")) {
        tests.add(code.startsWith("package example;") ? "example." + name : name);
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(exit).as(errors.toString(UTF_8)).isZero();

    assertThat(tests)
        .containsExactly("example.ThermostatTest", "BoilerTest", "NowPlayingTest", "KeypadTest");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (String test : tests) {
        var events =
            EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(loader.loadClass(test)))
                .execute();
        assertThat(events.allEvents().failed().list()).isEmpty();
        assertThat(events.testEvents().succeeded().list()).isNotEmpty();
      }
    }
  }

  @Test
  void commandsRunInTheSimulator(@TempDir Path folder) throws IOException {
    for (String line : find(pages(), "(?m)^examples/lcd (.*)$")) {
      List<String> words = new ArrayList<>(List.of("--simulate"));
      for (MatchResult word : Pattern.compile("\"(.*?)\"|\\S+").matcher(line).results().toList()) {
        boolean file = word.group().matches(".*\\.(png|gif|svg|vcd)");
        String text = word.group(1) == null ? word.group() : word.group(1);
        words.add(file ? folder.resolve(Path.of(text).getFileName()).toString() : text);
      }
      Outcome outcome = Outcome.of(words.toArray(String[]::new));
      assertThat(outcome.err()).as(line).isEmpty();
      assertThat(outcome.exit()).as(line).isZero();
    }
    assertThat(frames(ROOT.resolve("docs/lcd.gif")))
        .as("the README's picture")
        .hasSizeGreaterThan(1)
        .isEqualTo(frames(folder.resolve("lcd.gif")));
  }

  // Their pixels' hashes. Their delays hold the bus's own time, which any tuning changes.
  private static List<Integer> frames(Path gif) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    List<Integer> frames = new ArrayList<>();
    try (var in = ImageIO.createImageInputStream(gif.toFile())) {
      reader.setInput(in);
      for (int frame = 0; frame < reader.getNumImages(true); frame++) {
        var image = reader.read(frame);
        int width = image.getWidth();
        frames.add(Arrays.hashCode(image.getRGB(0, 0, width, image.getHeight(), null, 0, width)));
      }
    }
    return frames;
  }

  @Test
  void everyOptionIsInTheManual() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/command.md"));
    assertThat(
            Pattern.compile("--\\w[\\w-]*")
                .matcher(Outcome.of("--help").out())
                .results()
                .map(MatchResult::group))
        .isNotEmpty()
        .allMatch(page::contains);
  }

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    for (Path page : pages()) {
      for (MatchResult link :
          Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)")
              .matcher(Files.readString(page))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (!link.group(2).isEmpty()) {
          assertThat(find(List.of(target), "(?m)^#+ (.*)$"))
              .map(
                  heading ->
                      heading.toLowerCase(Locale.ROOT).replace(' ', '-').replaceAll("[^\\w-]", ""))
              .contains(link.group(2));
        }
      }
    }
  }
}
