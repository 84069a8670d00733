package dev.lcd4j.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcd4j.cli.Child;
import dev.lcd4j.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * How the launcher keeps its cache. A real Java takes seconds to fill it, so a script stands in.
 */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      for last; do
        case $last in -XX:SharedArchiveFile=*) archive=${last#*=} ;; esac
      done
      case $* in
        *Rehearsal*) echo >"$last/libjnidispatch.so"; eval "${MEANWHILE:-}" ;;
        *-Xshare:dump*) echo >"$archive"; echo made >>log ;;
        *LOCALE) locale charmap >>log 2>&1 ;;
        *) echo "ran ${archive:+from the archive}" >>log ;;
      esac
      """;
  private static final String MADE = "made";
  private static final String USED = "ran from the archive";

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.copy(Path.of("lcd"), bin.resolve("lcd"));
    assertThat(Files.writeString(bin.resolve("java"), JAVA).toFile().setExecutable(true)).isTrue();
    Files.createFile(Files.createDirectories(folder.resolve("share/lcd4j")).resolve("lcd.jar"));
  }

  /** Runs a script that must print nothing, and returns what Java has done so far. */
  private List<String> run(String script) throws Exception {
    String start = "export JAVA_HOME=\"$PWD\" jar=share/lcd4j/lcd.jar; lcd() { sh bin/lcd; }; ";
    try (Child child = new Child(folder, List.of("sh", "-c", start + script))) {
      assertThat(child.finish()).isEqualTo(new Outcome(0, "", ""));
    }
    return Files.readAllLines(folder.resolve("log"));
  }

  private List<Path> cache() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("var/cache/lcd4j"))) {
      return files.toList();
    }
  }

  @Test
  void archiveIsMadeOnceThoughTheClockIsBehindTheJar() throws Exception {
    assertThat(run("touch -d tomorrow $jar; lcd; lcd")).containsExactly(MADE, USED, USED);
  }

  @Test
  void olderJarGetsAnArchiveOfItsOwn() throws Exception {
    assertThat(run("lcd; touch -d yesterday $jar; lcd")).containsExactly(MADE, USED, MADE, USED);
  }

  @Test
  void archiveThatWasChangedIsMadeAgainWhateverTheClockSays() throws Exception {
    assertThat(run("touch -d tomorrow $jar; lcd; touch var/cache/lcd4j/*/classes.jsa; lcd"))
        .containsExactly(MADE, USED, MADE, USED);
  }

  @Test
  void jarThatChangesMeanwhileGetsAnotherArchive() throws Exception {
    assertThat(run("(export MEANWHILE='touch -d yesterday share/lcd4j/lcd.jar'; lcd); lcd"))
        .containsExactly(MADE, "ran ", MADE, USED);
  }

  @Test
  void localeThatIsNotInstalledGivesWayToUtf8() throws Exception {
    String run = "sh bin/lcd LOCALE; ";
    assertThat(
            run(
                "unset LC_ALL LC_CTYPE; LANG=xx_XX.UTF-8 "
                    + run
                    + "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8 "
                    + run
                    + "LC_CTYPE=UTF-8 "
                    + run))
        .containsExactly(MADE, "UTF-8", "UTF-8", "UTF-8");
  }

  @Test
  void signalLeavesNoHalfMadeCache() throws Exception {
    assertThat(run("(export MEANWHILE='kill $PPID'; lcd)")).containsExactly("ran ");
    assertThat(cache()).noneMatch(Files::isRegularFile);
  }

  @Test
  void cacheThatRootMakesBelongsToTheOwnerOfTheJar() throws Exception {
    assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "Only root can give a file away.");
    assertThat(run("chown 4001 $jar; lcd")).containsExactly(MADE, USED);
    for (Path file : cache()) {
      assertThat(Files.getAttribute(file, "unix:uid")).as("%s", file).isEqualTo(4001);
    }
  }
}
