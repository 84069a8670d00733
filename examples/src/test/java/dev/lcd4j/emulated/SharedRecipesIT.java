package dev.lcd4j.emulated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.cli.Child;
import dev.lcd4j.cli.Outcome;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Runs the manual's recipes together, with the package's files and as different users. systemd does
 * not run here, so the service gets what DynamicUser gives it: a number with no name, and its own
 * /tmp.
 */
@EnabledIfEnvironmentVariable(
    named = "SHARED_DISPLAY",
    matches = "/mnt",
    disabledReason = "Run it with .ci/shared-display.")
class SharedRecipesIT {
  private static final Path ROOT = Path.of("/mnt/root");
  private static final String SERVICE = "--reuid 61500 --regid 61500 --groups 60100";
  private static final String FIRST_USER = "--reuid 60001 --regid 60001 --groups 60100";
  private static final String SECOND_USER = "--reuid 60002 --regid 60002 --groups 60100";
  private static final String OUTSIDER = "--reuid 60003 --regid 60003 --clear-groups";
  private static final String SUPERUSER = "--reuid 0";
  private static final String LCD = "lcd --i2c 0x27 ";

  private final List<Child> children = new ArrayList<>();
  private String recipes;
  private Path folder;
  private EmulatedPi pi;

  @BeforeEach
  void install() throws Exception {
    recipes = Files.readString(Path.of("../docs/recipes.md"));
    folder = permit(Files.createTempDirectory(ROOT.getParent(), "pi"), "rwxr-xr-x");
    pi =
        new EmulatedPi(
            folder, Model.PLAIN_16X2, 190, Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22));
    permit(folder.resolve("devices"), "rw-rw-rw-");
    Files.writeString(ROOT.resolve("etc/lcd.conf"), "i2c = 0x27\n");
    Path script = Files.createDirectories(ROOT.resolve("usr/local/bin")).resolve("lcd-status");
    permit(Files.writeString(script, find("(?s)(#!/bin/sh\n.*?)```").get(0)), "rwxr-xr-x");
    // As when the package is installed, root makes the class archive.
    assertThat(start(SUPERUSER, "lcd --version").finish().exit()).isZero();
  }

  @AfterEach
  void removeAll() throws IOException {
    children.forEach(Child::close);
    pi.close();
    for (Path file : leftBehind()) {
      Files.delete(file);
    }
  }

  private static List<Path> leftBehind() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("/run/lock"))) {
      return files.toList();
    }
  }

  private static List<Path> sockets() throws IOException {
    return leftBehind().stream().filter(file -> file.toString().contains("@")).toList();
  }

  private static Path permit(Path file, String mode) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  private List<String> find(String pattern) {
    return Pattern.compile(pattern)
        .matcher(recipes)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private Child start(String user, String line) throws IOException {
    pi.expectProcess();
    String ownTmp = "mount -t tmpfs none /tmp && exec \"$@\"";
    List<String> command = new ArrayList<>(List.of("unshare", "--mount", "sh", "-c", ownTmp, "sh"));
    command.addAll(List.of(("setpriv " + user + " env -i LD_PRELOAD=/mnt/devices.so").split(" ")));
    command.add("DEVICE_SOCKET=" + folder.resolve("devices"));
    command.add("LCD_OPTIONS=" + ROOT + "/etc/lcd.conf");
    command.add("PATH=" + ROOT + "/usr/bin:/usr/bin:/bin");
    command.addAll(List.of("sh", "-c", "exec " + line.replaceAll("/(usr|etc)/", ROOT + "$0")));
    children.add(new Child(folder, command));
    return children.get(children.size() - 1);
  }

  private void run(String user, String line) throws Exception {
    assertThat(start(user, line).finish()).as(line).isEqualTo(new Outcome(0, "", ""));
  }

  private void awaitRows(String top, String bottom, boolean lit) throws InterruptedException {
    pi.awaitScreen(
        screen ->
            screen.rows().get(0).strip().matches(top)
                && screen.rows().get(1).strip().matches(bottom)
                && screen.isBacklightOn() == lit);
  }

  private Child startService() throws Exception {
    Child service = start(SERVICE, find("(?m)^ExecStart=(.+)$").get(0));
    awaitRows("Load.*", "Free.*", true);
    return service;
  }

  @Test
  void serviceCronJobsDoorbellAndNightShareTheDisplay() throws Exception {
    List<String> jobs =
        find("(?m)^(?:[\\d*/]+ +){5}(lcd .*)$").stream()
            .map(job -> job.replace("\\%", "%"))
            .toList();
    String time = ".* \\d\\d:\\d\\d";
    String disk = "Disk +\\d+%";
    Child service = startService();

    List<Child> together = List.of(start(FIRST_USER, jobs.get(0)), start(SECOND_USER, jobs.get(1)));
    for (Child job : together) {
      assertThat(job.finish()).isEqualTo(new Outcome(0, "", ""));
    }
    awaitRows(time, disk, true);
    run(SUPERUSER, jobs.get(2));
    run(FIRST_USER, jobs.get(0));
    awaitRows(time, disk, false);

    run(SECOND_USER, find("(?m)^(lcd .* --for .*)$").get(0));
    awaitRows("Doorbell", "Front door", true);
    awaitRows(time, disk, false);

    run(FIRST_USER, jobs.get(3));
    run(FIRST_USER, find("(?m)^(lcd clear .*)$").get(0));
    awaitRows(time, "Free.*|Up.*", true);

    service.process.toHandle().destroy();
    assertThat(service.await()).isEqualTo(new Outcome(143, "", ""));
    assertThat(sockets()).isEmpty();
    run(SERVICE, find("(?m)^ExecStopPost=-?(.+)$").get(0));
    awaitRows("", "", false);
    pi.assertLeftShowing("", "");
  }

  @Test
  void userWhoMayNotWriteToTheDeviceCannotSend() throws Exception {
    startService();
    start(OUTSIDER, LCD + "backlight off").finish().assertFailed(1, "No permission");
    assertThat(start(OUTSIDER, "test -w " + sockets().get(0)).finish().exit()).isEqualTo(1);
    run(FIRST_USER, "test -w " + sockets().get(0));
  }

  @Test
  void socketOfSuchAUserGetsNoText() throws Exception {
    Path file = Path.of("/run/lock/lcd4j-i2c-1-39@watch.1.0");
    try (ServerSocketChannel planted = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      planted.bind(UnixDomainSocketAddress.of(file)).configureBlocking(false);
      Files.setAttribute(permit(file, "rw-rw-rw-"), "unix:uid", 60003);
      Files.setAttribute(file, "unix:gid", 60003);
      run(FIRST_USER, LCD + "show --row 0 Private");
      assertThat(planted.accept()).isNull();
      awaitRows("Private", "", true);
    }
  }

  @Test
  void serviceIsNamedWhileItRunsAndInNobodysWayOnceKilled() throws Exception {
    Child service = startService();
    String process = "process " + service.process.pid();
    start(FIRST_USER, LCD + "show x").finish().assertFailed(1, "in use", process + " (lcd watch)");
    service.close();
    service.await();
    assertThat(sockets()).hasSize(1);
    run(FIRST_USER, LCD + "show --row 0 Alone");
    awaitRows("Alone", ".*", true);

    // Without its socket it is like any other program, which root can still name.
    service = startService();
    run(SECOND_USER, LCD + "show --row 0 Again");
    awaitRows("Again", "Free.*|Up.*", true);
    assertThat(sockets()).hasSize(1);
    Files.delete(sockets().get(0));
    process = "process " + service.process.pid();
    start(SUPERUSER, LCD + "backlight off").finish().assertFailed(1, "in use", process + " (java)");
  }
}
