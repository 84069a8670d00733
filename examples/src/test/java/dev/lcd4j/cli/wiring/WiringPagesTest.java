package dev.lcd4j.cli.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps wiring/ equal to what the code draws. With -Dwiring.update it rewrites what is stale. */
class WiringPagesTest {
  private static final Path GUIDE = Path.of("..", "wiring");
  private static final String UPDATE =
      "mvn -q -Dquick test -pl examples -am -Dtest=WiringPagesTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false -Dwiring.update";
  private static final Pattern REGION =
      Pattern.compile("(<!-- generated: (\\S+) -->\n).*?(<!-- end -->)", Pattern.DOTALL);

  private final Map<String, Example> examples =
      Example.all().stream().collect(Collectors.toMap(Example::name, example -> example));

  @Test
  void diagramsAreCurrent() throws IOException {
    for (Example example : examples.values()) {
      assertCurrent(GUIDE.resolve(example.name() + ".svg"), Diagram.svg(example.circuit()));
    }
    assertThat(files(".svg")).hasSameSizeAs(examples.values());
  }

  @Test
  void pagesAreCurrentAndShowEveryExampleOnce() throws IOException {
    List<String> shown = new ArrayList<>();
    for (Path page : files(".md")) {
      String fresh =
          REGION
              .matcher(Files.readString(page))
              .replaceAll(
                  region -> {
                    shown.add(region.group(2));
                    assertThat(examples).containsKey(region.group(2));
                    String text = Markdown.of(examples.get(region.group(2)));
                    return "$1\n" + Matcher.quoteReplacement(text) + "\n$3";
                  });
      assertCurrent(page, fresh);
    }
    assertThat(shown).containsExactlyInAnyOrderElementsOf(examples.keySet());
  }

  @Test
  void indexLinksEveryPage() throws IOException {
    String index = Files.readString(GUIDE.resolve("README.md"));
    for (Path page : files(".md")) {
      if (!page.endsWith("README.md")) {
        assertThat(index).contains("](" + page.getFileName() + ")");
      }
    }
  }

  @Test
  void backpackPageGivesTheBitsOfEachLayout() throws IOException {
    String page = Files.readString(GUIDE.resolve("backpack.md"));
    for (String name : List.of("ywrobot", "lcm1602", "mjkdz", "lcdxio")) {
      BackpackLayout layout = BackpackLayout.of(name);
      Map<Signal, Integer> bits = layout.bits();
      assertThat(page)
          .contains(
              "| `%s` | %s | %s | %s | %s–%s | %s, %s is on |"
                  .formatted(
                      name,
                      bits.get(Signal.RS),
                      bits.get(Signal.RW),
                      bits.get(Signal.E),
                      bits.get(Signal.D4),
                      bits.get(Signal.D7),
                      bits.get(Signal.BACKLIGHT),
                      layout.backlightPolarity().level(true) ? "high" : "low"));
    }
  }

  private static void assertCurrent(Path file, String fresh) throws IOException {
    if (System.getProperty("wiring.update") != null) {
      Files.writeString(file, fresh);
    }
    assertThat(Files.readString(file)).as("%s is stale. Run: %s", file, UPDATE).isEqualTo(fresh);
  }

  private static List<Path> files(String ending) throws IOException {
    try (Stream<Path> files = Files.list(GUIDE)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
