package dev.lcd4j.cli.state;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files whose names start alike, in folders that all users can write to. */
record SharedFolders(List<Path> folders, String prefix) {

  /** Returns where a new file can go, the best place first. */
  List<Path> places(String name) {
    List<Path> places = new ArrayList<>();
    for (Path folder : folders) {
      places.add(folder.resolve(prefix + name));
    }
    return places;
  }

  String nameOf(Path file) {
    return file.getFileName().toString().substring(prefix.length());
  }

  List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path file : entries) {
          if (file.getFileName().toString().startsWith(prefix)) {
            files.add(file);
          }
        }
      } catch (IOException | DirectoryIteratorException e) {
        // A folder that cannot be read has nothing for this user.
      }
    }
    return files;
  }
}
