package dev.lcd4j.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives the same bytes to tail and to tmux. It needs tmux, watch, less, nano and dialog. */
@EnabledIfSystemProperty(named = "tmux.oracle", matches = "true")
class TmuxOracleTest {
  // Some come in groups. Unlike a VT100, tmux inserts lines outside the margins, inserts a cell
  // before it wraps, still wraps after vpa and ri, and repeats only to the end of a row.
  private static final List<String> CAPABILITIES =
      List.of(
          ("cup R C,cup R C,home,cr,hpa C,cr+cuf N+vpa R,cuu N,cuu1,cud N,cud1,cuf N,cuf1,cub N,cub1,ht,cbt,"
                  + "hts,nel,ind,hpa C+ri,indn N,rin N,el,el1,ed,ech N,ich N,dch N,dch1,cup 1 C+il N,cup 2 C+il1,"
                  + "cup 1 C+dl N,cup 2 C+dl1,"
                  + "hpa N+rep 120 N,sc,rc,hpa N+smir+rep 121 N+rmir,csr 1 3,csr 0 2,csr 0 3,bold,sgr0")
              .split(",", -1));

  private static final List<String> PROGRAMS =
      List.of(
          "watch -t -n 0.1 'date +%N; seq 3'",
          "watch -t -n 0.1 'echo x >>log; cat -n log | tail -n 4 | expand -t 1'",
          "watch -t -n 0.1 'shuf -n 3 text'",
          "(printf jjjkk; sleep 2) | script -qc 'less text' /dev/null",
          "(printf '\\16\\16\\16\\16\\20\\20\\20ab\\4\\r'; sleep 2) | script -qc 'nano -x text' /dev/null",
          "dialog --ascii-lines --no-shadow --keep-window --infobox Hello 3 12");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"xterm", "linux", "screen"})
  void cursesProgramsLookAsInTmux(String terminal) throws Exception {
    Files.writeString(
        folder.resolve("text"),
        IntStream.range(1, 12)
            .mapToObj(i -> i + "=".repeat(i) + " line\n")
            .collect(Collectors.joining()));
    for (String program : PROGRAMS) {
      Files.writeString(folder.resolve("program"), program);
      String output = shell(terminal, "timeout -s KILL 1 sh program | cat");
      // Unlike tmux, an LCD keeps the text when a program leaves the other screen.
      output = output.replace("\033[?1049l", "");
      assertThat(compare(terminal, output)).as(program).anyMatch(row -> !row.isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xterm", "linux", "screen"})
  void whatTputPrintsLooksAsInTmux(String terminal) throws Exception {
    Random random = new Random(terminal.hashCode());
    for (int trial = 0; trial < 40; trial++) {
      List<String> script = new ArrayList<>(List.of("tput csr 0 3"));
      for (int step = 0; step < 25; step++) {
        String capability =
            CAPABILITIES
                .get(random.nextInt(CAPABILITIES.size()))
                .replace("R", "" + random.nextInt(4))
                .replace("C", "" + random.nextInt(20))
                .replace("N", "" + (2 + random.nextInt(2)));
        script.add("tput " + capability.replace("+", "; tput "));
        script.add("printf " + "abcdefghijklmnopqrstuvwxyzAB".substring(step, step + step % 3 + 1));
      }
      compare(terminal, shell(terminal, String.join("\n", script)));
    }
  }

  private List<String> compare(String terminal, String output) throws Exception {
    Files.writeString(folder.resolve("output"), output);
    String screen =
        shell(
            terminal,
            """
            tmux="tmux -S tmux.$$ -f /dev/null"
            $tmux start-server \\; set -g status off \\; \\
              new-session -d -x 20 -y 4 "cat output; printf '\\033]2;done\\007'; sleep 60"
            for _ in $(seq 500); do
              [ "$($tmux display -p '#{pane_title}')" = done ] && break
              sleep 0.02
            done
            $tmux capture-pane -p \\; kill-server
            """);
    List<String> rows = Outcome.fed(output, "--model", "20x4", "--rom", "a02", "tail").rows();
    assertThat(rows).as(output.replace("\033", "^[")).isEqualTo(screen.lines().toList());
    return rows;
  }

  private String shell(String terminal, String script) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    shell
        .environment()
        .putAll(Map.of("TERM", terminal, "LINES", "4", "COLUMNS", "20", "LC_ALL", "C.UTF-8"));
    Process process = shell.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
