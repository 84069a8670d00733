package dev.lcd4j.cli;

import static dev.lcd4j.cli.Manual.ROOT;
import static dev.lcd4j.cli.Manual.find;
import static dev.lcd4j.cli.Manual.pages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Holds the manual to the product: its Java compiles, its tests pass, and its commands run. */
class ManualTest {
  @Test
  void javaInTheManualAndTheJavadocCompilesAndItsTestsPass() throws Exception {
    List<String> tests = Manual.testClasses();
    assertThat(tests)
        .contains(
            "example.ThermostatTest",
            "example.HeaterTest",
            "BoilerTest",
            "NowPlayingTest",
            "KeypadTest");
    for (String test : tests) {
      var events =
          EngineTestKit.engine("junit-jupiter").selectors(selectClass(Manual.load(test))).execute();
      assertThat(events.allEvents().failed().list()).isEmpty();
      assertThat(events.testEvents().succeeded().list()).isNotEmpty();
    }
  }

  @Test
  void commandsRunInTheSimulator(@TempDir Path folder) throws IOException {
    // Setup asks questions, so TutorialTest runs it.
    List<String> lines = new ArrayList<>(find(pages(), "(?m)^examples/lcd (?!setup)(.*)$"));
    lines.addAll(Manual.findIn("command.md", "(?m)^lcd (.*)$"));
    for (String line : lines) {
      List<String> words = new ArrayList<>(List.of("--simulate"));
      for (String word : Manual.words(line)) {
        boolean file = word.matches(".*\\.(png|gif|svg|vcd)");
        words.add(file ? folder.resolve(Path.of(word).getFileName()).toString() : word);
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
