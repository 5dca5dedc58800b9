package org.upkeep.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upkeep.Comparison;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;
import org.upkeep.io.SolutionFiles;
import org.upkeep.spi.Family;
import org.upkeep.view.Analysis;

/**
 * The tests that every problem family passes. A solver for its best formulation must be on the
 * class path. These show that the parts fit together; that the model is right is for {@link
 * KnownCase}s to show.
 *
 * <pre>{@code
 * class OverhaulTest extends FamilySuite {
 *   OverhaulTest() {
 *     super(new OverhaulFamily());
 *   }
 * }
 * }</pre>
 */
public abstract class FamilySuite {
  private static final int SIZE = 3;

  private final Family family;

  /** Tests this family. */
  protected FamilySuite(Family family) {
    this.family = family;
  }

  @Test
  void itIsInstalledUnderAKindOfItsOwn() {
    assertThat(family.kind()).matches("[a-z0-9]+(-[a-z0-9]+)*");
    assertThat(family.summary()).isNotBlank().hasLineCount(1);
    assertThat(ServiceLoader.load(Family.class))
        .as("the families of kind %s in META-INF/services", family.kind())
        .filteredOn(each -> each.kind().equals(family.kind()))
        .singleElement()
        .hasSameClassAs(family);
  }

  @Test
  void theStarterHasCommentsAndSolvesAsItStands(@TempDir Path folder) throws IOException {
    assertThat(family.starter()).contains("# ");
    Path file = Files.writeString(folder.resolve("starter.yaml"), family.starter());
    assertSolvedExplainedAndStored(InstanceFiles.read(file), folder);
  }

  @Test
  void aGeneratedProblemSolves(@TempDir Path folder) {
    assertSolvedExplainedAndStored(family.generate(SIZE, 7), folder);
  }

  @Test
  void aGeneratedProblemFollowsItsSeed() {
    assertThat(family.generate(SIZE, 7))
        .isEqualTo(family.generate(SIZE, 7))
        .isNotEqualTo(family.generate(SIZE, 8));
  }

  @Test
  void aProblemSurvivesAFile(@TempDir Path folder) {
    Problem<?> problem = family.generate(SIZE, 7);
    for (String name : List.of("problem.json", "problem.yaml")) {
      InstanceFiles.write(problem, folder.resolve(name));
      assertThat(InstanceFiles.read(folder.resolve(name))).as(name).isEqualTo(problem);
    }
  }

  @Test
  void theFormulationsAgree() {
    for (int seed = 1; seed <= 3; seed++) {
      assertAgreement(family.generate(SIZE - 1, seed));
    }
  }

  private static <P> void assertAgreement(Problem<P> problem) {
    List<Outcome> runs = problem.formulations().stream().map(each -> run(problem, each)).toList();
    assertThat(runs).noneMatch(run -> run.status() == Status.ERROR);
    assertThat(runs).anyMatch(Outcome::verified);
    assertThat(new Comparison(problem.sense(), runs).disputes()).as("%s", problem).isEmpty();
  }

  private static <P> Outcome run(Problem<P> problem, Formulation<P> formulation) {
    return Upkeep.of(problem).formulations(List.of(formulation)).solve().outcome();
  }

  private <P> void assertSolvedExplainedAndStored(Problem<P> problem, Path folder) {
    Solution<P> solution = Upkeep.solve(problem);
    assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);

    Analysis analysis = problem.analyse(solution.planOrThrow());
    assertThat(analysis.figures()).isInstanceOf(family.figuresType());
    assertThat(analysis.blocks()).isNotEmpty();
    assertThat(problem.decision(solution.planOrThrow())).isNotBlank();
    assertThat(problem.objectiveName()).isNotBlank();

    for (String name : List.of("plan.json", "plan.yaml")) {
      SolutionFiles.write(problem, solution, folder.resolve(name));
      Evaluation stored = problem.evaluate(SolutionFiles.readPlan(problem, folder.resolve(name)));
      assertThat(stored.violations()).as(name).isEmpty();
      assertThat(stored.cost())
          .as(name)
          .isCloseTo(solution.objective(), within(stored.error() + solution.outcome().error()));
    }
  }
}
