package dev.lcd4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lcd4j");

  @Test
  void noPackagesImportEachOther() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "font,       font",
    "text,       text font",
    "frame,      frame font",
    "drawing,    drawing frame text font",
    "bus,        bus",
    "linux,      linux bus",
    "pi4j,       pi4j linux bus",
    "route,      route pi4j linux bus",
    "controller, controller bus",
    "light,      light controller bus",
    "content,    content drawing text font controller bus",
    "chip,       chip content controller bus font",
    "repair,     repair chip content controller bus font",
    "paint,      paint repair light chip content drawing text font controller bus",
    "demo,       demo frame"
  })
  void layerUsesOnlyThoseBelowIt(String layer, String below) {
    Pattern allowed = Pattern.compile("dev\\.lcd4j\\.(" + below.replace(' ', '|') + ")\\..*");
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
  void inTheLibraryOnlyItsAdaptersKnowPi4j() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.lcd4j.pi4j..", "dev.lcd4j.cli.connection")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.pi4j..")
        .check(CLASSES);
  }

  @Test
  void modelsShareNoDecodingOrAddressingWithTheDriver() {
    noClasses()
        .that()
        .haveNameMatching("dev\\.lcd4j\\.mock\\.(chips\\..*|circuit\\.EnablePort)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.lcd4j\\.(chip\\..*|controller\\.(Hd|Controller|AddressMap).*)")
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
