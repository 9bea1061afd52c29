package org.sofi.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.io.ReadException;

/** Holds the direction of the dependencies, in the poms and in the compiled classes. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.sofi");
  private static final String SHARED = "org.sofi.api.internal.(math|neighbours|plugin|support)";

  @Test
  void theApiNeedsJSpecifyAlone() {
    assertThat(Dependency.of("")).extracting(Dependency::artifact).containsExactly("jspecify");
    assertThat(Dependency.of("sofi-api")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sofi-distance-cshda",
        "sofi-refine-svd",
        "sofi-pg-classifier",
        "sofi-constraints"
      })
  void aPluginNeedsTheApiAlone(String module) {
    assertThat(Dependency.of(module)).extracting(Dependency::artifact).containsExactly("sofi-api");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sofi-core", "sofi-testkit", "sofi-io"})
  void compilesAgainstNoModuleButTheApi(String module) {
    assertThat(Dependency.of(module))
        .filteredOn(dependency -> dependency.isOwn() && !dependency.scope().equals("runtime"))
        .extracting(Dependency::artifact)
        .containsExactly("sofi-api");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sofi-analysis", "sofi-io", "sofi-nd4j"})
  void aLibraryBringsNeitherTheCommandNorTheTestKit(String module) {
    assertThat(Dependency.broughtBy(module))
        .extracting(Dependency::artifact)
        .contains("sofi-api")
        .doesNotContain("sofi-cli", "sofi-testkit", "sofi-bench");
  }

  @Test
  void theCoreBringsItsDefaultsAndNoLibrary() {
    assertThat(Dependency.broughtBy("sofi-core"))
        .allMatch(Dependency::isOwn)
        .extracting(Dependency::artifact)
        .contains("sofi-distance-cshda", "sofi-refine-svd", "sofi-pg-classifier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sofi-tasks", "sofi-spark", "sofi-bench", "bindings/bridge"})
  void noModuleNeedsTheCommand(String module) {
    assertThat(Dependency.broughtBy(module))
        .extracting(Dependency::artifact)
        .contains("sofi-io")
        .doesNotContain("sofi-cli");
  }

  @Test
  void noClassNeedsTheCommand() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sofi.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sofi.cli..")
        .check(CLASSES);
  }

  @Test
  void theCommandHasNeitherNd4jNorGuiceNorSpark() {
    assertThat(Dependency.broughtBy("sofi-cli"))
        .extracting(Dependency::group)
        .isNotEmpty()
        .doesNotContain("org.nd4j", "com.google.inject", "org.apache.spark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "core", "cshda", "refine", "classifier", "constraints"})
  void seesOnlyTheApiAndTheJdk(String name) {
    String own = "org.sofi." + name + "..";
    classes()
        .that()
        .resideInAPackage(own)
        .and()
        .resideOutsideOfPackage("org.sofi.core.guice")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(own, "org.sofi.api", SHARED, "java..", "org.jspecify..", "")
        .check(CLASSES);
  }

  @Test
  void guiceStaysInItsOwnPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.sofi..guice", "org.sofi.examples")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.inject..", "org.sofi.core.guice")
        .check(CLASSES);
  }

  @Test
  void noExportedSignatureShowsALibraryOrAnInternalType() {
    assertThat(CLASSES.containPackage("org.sofi.io")).isTrue();
    assertThat(
            CLASSES.stream()
                .filter(type -> isExported(type) && isReachable(type))
                .flatMap(ArchitectureTest::shownBy))
        .extracting(JavaClass::getName)
        .filteredOn(
            name ->
                name.contains(".internal.")
                    || name.matches("(org\\.rcsb|org\\.apache|com\\.fasterxml)\\..*"))
        .isEmpty();
  }

  @Test
  void noModuleUsesTheInternalsOfAnother() {
    assertThat(CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(
            use -> use.getTargetClass().getName().matches("org\\.sofi\\..*\\.internal\\..*"))
        .isNotEmpty()
        .filteredOn(use -> !use.getTargetClass().getPackageName().matches(SHARED))
        .filteredOn(use -> !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass())))
        .isEmpty();
  }

  private static String moduleOf(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  /** The command exports its root package alone. */
  private static boolean isExported(JavaClass type) {
    return !type.getName().contains(".internal.")
        && !type.getPackageName().startsWith("org.sofi.cli.");
  }

  private static Stream<JavaClass> shownBy(JavaClass type) {
    return Stream.concat(
        type.getAllClassesSelfIsAssignableTo().stream(),
        type.getMembers().stream()
            .filter(member -> isOpen(member.getModifiers()))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
  }

  /** A public class inside a package-private one is out of a user's reach. */
  private static boolean isReachable(JavaClass type) {
    return isOpen(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isReachable).orElse(true);
  }

  private static boolean isOpen(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  @Test
  void modulesFormNoCycle() {
    slices().matching("org.sofi.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    assertThat(CLASSES.containPackage("org.sofi.cli.text")).isTrue();
    slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(CLASSES);
  }

  /** Every reader throws the public ReadException, which is thus a layer of its own below them. */
  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      return type.getName().startsWith("org.sofi.")
          ? SliceIdentifier.of(
              type.isEquivalentTo(ReadException.class) ? type.getName() : type.getPackageName())
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }
}
