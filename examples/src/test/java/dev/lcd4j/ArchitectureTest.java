package dev.lcd4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lcd4j.controller.ControllerType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lcd4j");

  private static final String CONTROLLERS =
      Stream.of(ControllerType.values()).map(Enum::name).collect(Collectors.joining("|"));

  // Controller is sealed, and some ROMs are named after the controller that has them.
  private static final String TABLES = "ControllerType|Model|Chips|ControllerModel|Controller|Rom";

  // Comments and messages may tell people about a controller.
  private static final Pattern PROSE =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\"\"\".*?\"\"\"|\"[^\"\\n]*\"");

  @Test
  void noPackagesImportEachOther() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "font,            font",
    "frame,           frame font",
    "internal.text,   internal.text frame font",
    "keys,            keys",
    "bus,             bus keys",
    "internal.bus,    internal.bus bus",
    "internal.host,   internal.host internal.bus bus keys",
    "pi4j,            pi4j internal.host internal.bus bus",
    "internal.keys,   internal.keys internal.screen bus keys",
    "controller,      controller bus",
    "internal.chip,   internal.chip internal.bus controller bus font",
    "internal.screen, internal.screen internal.chip internal.text internal.bus controller bus frame"
        + " font",
    "demo,            demo frame pages bus Display"
  })
  void layerUsesOnlyThoseBelowIt(String layer, String below) {
    Pattern allowed = Pattern.compile("dev\\.lcd4j\\.(" + below.replace(' ', '|') + ")\\b.*");
    List<JavaClass> classes =
        CLASSES.stream()
            .filter(type -> type.getName().startsWith("dev.lcd4j." + layer + "."))
            .toList();
    assertThat(classes).isNotEmpty();
    assertThat(
            classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getName())
                .filter(name -> name.startsWith("dev.lcd4j."))
                .distinct())
        .allMatch(allowed.asMatchPredicate());
  }

  @Test
  void pagesStandOnTheExportedApiAloneAndTheDriverDoesNotKnowThem() {
    noClasses()
        .that()
        .resideInAPackage("dev.lcd4j.pages")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.lcd4j.internal..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.lcd4j.pages", "dev.lcd4j.cli..", "dev.lcd4j.demo")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.lcd4j.pages")
        .check(CLASSES);
  }

  @Test
  void inTheLibraryOnlyItsAdaptersKnowPi4j() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.lcd4j.pi4j", "dev.lcd4j.internal.host.gpiod", "dev.lcd4j.cli.connection")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.pi4j..")
        .check(CLASSES);
  }

  /** It reads the source, as a switch or a copied constant leaves no trace in a class file. */
  @ParameterizedTest
  @EnumSource(ControllerType.class)
  void onlyAControllersOwnClassesAndTheTablesNameIt(ControllerType type) throws IOException {
    Pattern name = Pattern.compile(type.name(), Pattern.CASE_INSENSITIVE);
    List<String> naming = new ArrayList<>();
    try (Stream<Path> files =
        Stream.of("driver", "driver-mock", "examples").flatMap(ArchitectureTest::sources)) {
      for (Path file : files.toList()) {
        if (name.matcher(PROSE.matcher(Files.readString(file)).replaceAll("")).find()) {
          naming.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    }
    // Its relatives extend the HD44780's classes.
    String owners = type == ControllerType.HD44780 ? CONTROLLERS : type.name();
    assertThat(naming)
        .contains("ControllerType", "Chips", "ControllerModel")
        .allMatch(file -> file.matches("(?i)(" + owners + ")(Chip|Model)?|" + TABLES));
  }

  private static Stream<Path> sources(String module) {
    try {
      return Files.walk(Path.of("..", module, "src/main/java")).filter(Files::isRegularFile);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void modelsShareNoDecodingOrAddressingWithTheDriver() {
    noClasses()
        .that()
        .haveNameMatching("dev\\.lcd4j\\.mock\\.internal\\.(chips\\..*|circuit\\.EnablePort)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev\\.lcd4j\\.(internal\\.chip\\..*|controller\\.(Hd|Controller|AddressMap).*)")
        .check(CLASSES);
  }

  @Test
  void simulatorNeedsJunitOnlyForItsExtension() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.lcd4j.mock.junit")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.junit..")
        .check(CLASSES);
  }
}
