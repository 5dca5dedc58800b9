package org.upkeep.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules in docs/architecture.md. It sees Spark's module in the profile that builds that. */
class ArchitectureTest {
  private static final JavaClasses UPKEEP =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/jmh_generated/"))
          .importPackages("org.upkeep");

  private static final Set<String> CORE =
      Set.of("", "internal", "support", "adapter", "linear", "spi", "fields", "view");

  private static final List<String> CORE_LAYERS =
      List.of("check", "exact", "simplex", "rewrite", "proof", "model", "run", "conflict");

  /** What each module may use besides core. Any other is a family, and may use dp and lifetime. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          entry("core", Set.of()),
          entry("dp", Set.of()),
          entry("lifetime", Set.of()),
          entry("ortools", Set.of()),
          entry("ojalgo", Set.of()),
          entry("choco", Set.of()),
          entry("io", Set.of()),
          entry("report", Set.of()),
          entry("installed", Set.of("io")),
          entry("testkit", Set.of("io")),
          entry("study", Set.of("io")),
          entry("cli", Set.of("io", "lifetime", "study", "report")),
          entry("spark", Set.of("cli", "study")),
          entry("mixedfleet", Set.of("fleet")));

  /** The only internals that one module may take from another. No family or adapter is here. */
  private static final Map<String, List<String>> MAY_SEE =
      Map.of(
          "io",
              List.of(
                  "internal.exact.",
                  "internal.rewrite.",
                  "internal.model.LinearProblem",
                  "internal.run.Installed"),
          "study", List.of("io.internal.", "internal.run.CrossCheck", "internal.run.Installed"),
          "cli",
              List.of(
                  "io.internal.",
                  "study.internal.",
                  "lifetime.internal.table.FailureTable",
                  "lifetime.internal.FitSummary",
                  "lifetime.internal.StoredLifetime",
                  "internal.check.Magnitudes",
                  "internal.conflict.Explainer",
                  "internal.run.CrossCheck",
                  "internal.run.Installed"),
          "spark", List.of("cli.internal.Cli", "cli.internal.Console", "study.internal."),
          "benchmarks",
              List.of(
                  "cli.internal.Cli",
                  "cli.internal.Console",
                  "study.internal.",
                  "component.internal.formulation.kernel.Kernel",
                  "component.internal.plan.StateSpace",
                  "fleet.internal.FleetFamily",
                  "ortools.internal.LoadedProgram",
                  "internal.run.Installed"));

  private static String module(JavaClass type) {
    String first = type.getPackageName().replaceFirst("^org\\.upkeep\\.?(\\w*).*", "$1");
    return CORE.contains(first) ? "core" : first;
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  /** Returns the name of the package below {@code internal}, or else the empty string. */
  private static String role(JavaClass type) {
    return isInternal(type)
        ? type.getPackageName().replaceFirst(".*\\.internal\\.?(\\w*).*", "$1")
        : "";
  }

  private static Stream<JavaClass> used(JavaClass type) {
    return type.getDirectDependenciesFromSelf().stream()
        .map(each -> each.getTargetClass().getBaseComponentType())
        .filter(each -> each.getName().startsWith("org.upkeep."));
  }

  private static void assertNoArrow(BiPredicate<JavaClass, JavaClass> forbidden) {
    assertThat(
            UPKEEP.stream()
                .flatMap(
                    from ->
                        used(from)
                            .filter(to -> forbidden.test(from, to))
                            .map(to -> from.getName() + " -> " + to.getName()))
                .distinct())
        .isEmpty();
  }

  @Test
  void modulesUseOnlyThoseBelowThem() {
    assertNoArrow(
        (from, to) ->
            !List.of("core", module(from)).contains(module(to))
                && !module(from).equals("benchmarks")
                && !MAY_USE
                    .getOrDefault(module(from), Set.of("dp", "lifetime"))
                    .contains(module(to)));
  }

  @Test
  void internalsStayInTheirModuleUnlessNamed() {
    assertNoArrow(
        (from, to) ->
            isInternal(to)
                && !module(from).equals(module(to))
                && MAY_SEE.getOrDefault(module(from), List.of()).stream()
                    .noneMatch(name -> to.getName().startsWith("org.upkeep." + name)));
  }

  @Test
  void coreIsInLayers() {
    assertThat(
            UPKEEP.stream()
                .filter(type -> module(type).equals("core") && isInternal(type))
                .map(ArchitectureTest::role))
        .hasSameElementsAs(CORE_LAYERS);
    assertNoArrow(
        (from, to) ->
            module(from).equals("core")
                && isInternal(from)
                && CORE_LAYERS.indexOf(role(to)) > CORE_LAYERS.indexOf(role(from)));
  }

  @Test
  void theVerifierTrustsNoOtherInternals() {
    assertNoArrow(
        (from, to) -> role(from).equals("exact") && isInternal(to) && !role(to).equals("exact"));
  }

  @Test
  void noInternalPackagesFormACircle() {
    slices()
        .matching("org.upkeep.(**)")
        .should()
        .beFreeOfCycles()
        .check(UPKEEP.that(describe("are internal", ArchitectureTest::isInternal)));
  }

  @Test
  void anEvaluationSharesNoCodeWithTheFormulations() {
    Set<JavaClass> shared = internalsReachedFrom("evaluation");
    assertThat(shared).isNotEmpty();
    shared.retainAll(internalsReachedFrom("formulation"));

    assertThat(shared)
        .allMatch(type -> type.getPackageName().equals("org.upkeep.component.internal.plan"));
  }

  /** Stops at public types: a problem's record names both its evaluation and its formulations. */
  private static Set<JavaClass> internalsReachedFrom(String role) {
    var reached = new HashSet<JavaClass>();
    var pending =
        new ArrayDeque<>(UPKEEP.stream().filter(type -> role(type).equals(role)).toList());
    while (!pending.isEmpty()) {
      JavaClass next = pending.remove();
      if (reached.add(next)) {
        used(next).filter(ArchitectureTest::isInternal).forEach(pending::add);
      }
    }
    return reached;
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
        .resideOutsideOfPackages("org.upkeep." + module + "..", "..benchmarks..", "..testkit..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(UPKEEP);
  }

  @Test
  void thePublicApiShowsNothingInternal() {
    for (JavaClass type : UPKEEP) {
      if (!isInternal(type)
          && type.getModifiers().contains(JavaModifier.PUBLIC)
          && !module(type).equals("benchmarks")) {
        assertThat(
                type.getMembers().stream()
                    .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                    .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
            .as(type.getName())
            .noneMatch(ArchitectureTest::isInternal);
      }
    }
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            UPKEEP.stream()
                .map(JavaClass::getPackage)
                .distinct()
                .filter(each -> !each.isAnnotatedWith(NullMarked.class)))
        .isEmpty();
  }
}
