package org.upkeep.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses UPKEEP =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/org/upkeep/testkit/"))
          .importPackages("org.upkeep");
  private static final Set<String> CORE =
      Set.of("", "internal", "support", "adapter", "linear", "spi", "fields", "view");

  /** What each module may use besides core. Any other module is a model family. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("installed", Set.of("io")),
          Map.entry("dp", Set.of()),
          Map.entry("lifetime", Set.of()),
          Map.entry("ortools", Set.of()),
          Map.entry("ojalgo", Set.of()),
          Map.entry("choco", Set.of()),
          Map.entry("io", Set.of()),
          Map.entry("report", Set.of()),
          Map.entry("study", Set.of("io")),
          Map.entry("mixedfleet", Set.of("fleet")),
          Map.entry("cli", Set.of("io", "lifetime", "study", "report")));

  private static String module(JavaClass type) {
    String first = type.getPackageName().replaceFirst("^org\\.upkeep\\.?(\\w*).*", "$1");
    return CORE.contains(first) ? "core" : first;
  }

  @Test
  void modulesUseOnlyThoseBelowThem() {
    for (JavaClass type : UPKEEP) {
      var allowed = new HashSet<>(MAY_USE.getOrDefault(module(type), Set.of("dp", "lifetime")));
      allowed.addAll(List.of("core", module(type)));
      Stream<JavaClass> used =
          type.getDirectDependenciesFromSelf().stream()
              .map(each -> each.getTargetClass().getBaseComponentType());
      assertThat(allowed)
          .as(type.getName())
          .containsAll(
              used.filter(each -> each.getName().startsWith("org.upkeep."))
                  .map(ArchitectureTest::module)
                  .toList());
    }
  }

  @Test
  void coreNeedsOnlyTheJdk() {
    classes()
        .that(describe("are in core", (JavaClass type) -> module(type).equals("core")))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.upkeep..", "java..", "org.jspecify..")
        .check(UPKEEP);
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.ortools,ortools",
    "org.ojalgo,ojalgo",
    "org.chocosolver,choco",
    "tools.jackson,io",
    "picocli,cli"
  })
  void aLibraryHasOneImporter(String library, String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.upkeep." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(UPKEEP);
  }

  @Test
  void thePublicApiShowsNothingInternal() {
    for (JavaClass type : UPKEEP) {
      if (!type.getPackageName().contains(".internal")
          && type.getModifiers().contains(JavaModifier.PUBLIC)) {
        assertThat(
                type.getMembers().stream()
                    .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                    .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
            .as(type.getName())
            .noneMatch(used -> used.getPackageName().contains(".internal"));
      }
    }
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(UPKEEP).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }
}
