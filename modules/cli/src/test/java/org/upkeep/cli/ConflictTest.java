package org.upkeep.cli;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Explanation;
import org.upkeep.Explanation.Kind;
import org.upkeep.Explanation.Member;
import org.upkeep.Options;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.internal.run.Installed;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Answer;
import org.upkeep.spi.LinearSolver;
import org.upkeep.spi.Solver;

class ConflictTest {
  private static final int MODELS = Integer.getInteger("models", 5);

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "glop, false",
    "clp, false",
    "pdlp, false",
    "ojalgo, false",
    "scip, true",
    "cbc, true",
    "highs, true",
    "cp-sat, true",
    "choco, true"
  })
  void aConflictIsInfeasibleAndNeedsEveryMember(String solver, boolean integer) {
    var random = new Random(solver.hashCode());
    for (int found = 0; found < MODELS; ) {
      LinearModel model = randomModel(random, integer);
      Explanation explanation = Upkeep.of(model).solvers(solver).explain();
      if (explanation.status() == Status.INFEASIBLE) {
        found++;
        assertIrreducible(model, explanation);
      } else {
        assertThat(explanation.status()).isEqualTo(Status.FEASIBLE);
        assertThat(explanation.conflict()).isEmpty();
        assertThat(Upkeep.solve(model).status()).isEqualTo(Status.OPTIMAL);
      }
    }
  }

  @Test
  void wholeNumbersCanBeTheCause() {
    ModelBuilder model = LinearModel.builder("parity");
    Variables x = model.integers("x", 2).between(0, 5);
    model.describe("odd", "odd total in period {0}");
    model.require("loose", x.sum().atMost(9));
    model.require("odd", 3, x.sum().times(2).equalTo(5));
    assertThat(Upkeep.of(model.build()).explain().conflict())
        .containsExactly(
            new Member(Kind.ROW, 1, "odd(3)", "odd total in period 3", "2 x(0) + 2 x(1) = 5"));
  }

  @Test
  void boundsAloneCanConflict() {
    ModelBuilder model = LinearModel.builder("narrow");
    model.require("other", model.real("y", 0, 1).atMost(4));
    model.integer("x", 0.2, 0.8);
    assertThat(Upkeep.of(model.build()).explain().conflict())
        .extracting(Member::condition)
        .containsExactly("x >= 0.2", "x <= 0.8");
  }

  @Test
  void aFewRowsAmongManyTakeFewSolves() {
    ModelBuilder model = LinearModel.builder("haystack");
    Variables x = model.integers("x", 1_000).between(0, 9);
    for (int i = 0; i < 999; i++) {
      model.require("hay", i, x.at(i).plus(x.at(i + 1)).atMost(i == 613 ? 1 : 18));
      if (i == 200) {
        model.require("needle", x.at(613).plus(x.at(614)).times(2).between(2.5, 40));
      }
    }
    var counted = new Counted("scip");
    Explanation explanation = counted.explain(model.build());
    assertThat(explanation.conflict())
        .extracting(Member::name)
        .containsExactly("needle", "hay(613)");
    assertThat(counted.solves).hasValueLessThan(50);
  }

  @Test
  void aLargeConflictOfAnLpNeedsNoSolveForEachMember() {
    var counted = new Counted("glop");
    Explanation explanation = counted.explain(chain(300));
    assertThat(explanation.minimal()).isTrue();
    assertThat(explanation.conflict()).hasSize(302);
    assertThat(counted.solves).hasValueBetween(1, 4);
  }

  /** A real solver, whose solves are counted. */
  private static final class Counted implements LinearSolver {
    final AtomicInteger solves = new AtomicInteger();
    private final Solver real;

    Counted(String name) {
      this.real = Installed.solver(name);
    }

    Explanation explain(LinearModel model) {
      return Upkeep.of(model).solvers(List.of(this)).explain();
    }

    @Override
    public Answer<Point> solveLinear(LinearModel model, Options options) {
      solves.incrementAndGet();
      return real.solve(model, options);
    }

    @Override
    public int rank() {
      return 0;
    }

    @Override
    public Set<Capability> capabilities() {
      return real.capabilities();
    }

    @Override
    public String name() {
      return "counted";
    }

    @Override
    public String description() {
      return "a test's solver";
    }
  }

  private static LinearModel chain(int length) {
    ModelBuilder model = LinearModel.builder("chain");
    Variables x = model.reals("x", length + 1).between(0, length - 1);
    for (int i = 0; i < length; i++) {
      model.require("rise", i, x.at(i + 1).atLeast(x.at(i).plus(1)));
    }
    return model.build();
  }

  private static LinearModel randomModel(Random random, boolean integer) {
    ModelBuilder model = LinearModel.builder("random");
    int columns = 2 + random.nextInt(4);
    Variables x = integer ? model.integers("x", columns) : model.reals("x", columns);
    x.between(-1, 3);
    for (int i = 2 + random.nextInt(6); i > 0; i--) {
      Expression terms = Expression.sum(columns, j -> x.at(j).times(random.nextInt(7) - 3));
      int side = random.nextInt(13) - 6;
      model.require(
          "r", i, random.nextInt(3) == 0 ? terms.between(side, side + i % 2) : terms.atMost(side));
    }
    return model.build();
  }

  private static void assertIrreducible(LinearModel model, Explanation explanation) {
    List<Member> conflict = explanation.conflict();
    assertThat(explanation.minimal()).as("%s", explanation).isTrue();
    assertThat(isFeasible(model, conflict)).as("%s", conflict).isFalse();
    for (Member member : conflict) {
      List<Member> rest = conflict.stream().filter(other -> !other.equals(member)).toList();
      assertThat(isFeasible(model, rest)).as("%s without %s", conflict, member).isTrue();
    }
  }

  /** Builds the members' model afresh, sharing no code with the search. */
  private static boolean isFeasible(LinearModel model, List<Member> members) {
    ModelBuilder part = LinearModel.builder("part");
    int count = model.columnCount();
    Variables x = model.integerCount() > 0 ? part.integers("x", count) : part.reals("x", count);
    x.between(NEGATIVE_INFINITY, POSITIVE_INFINITY);
    for (Member member : members) {
      int at = member.index();
      if (member.kind() == Kind.ROW) {
        var terms = new Sum();
        for (int k = model.rowStart(at); k < model.rowEnd(at); k++) {
          terms.add(model.coefficient(k), x.at(model.column(k)));
        }
        part.require("row", terms.between(model.rowLower(at), model.rowUpper(at)));
      } else {
        boolean lower = member.kind() == Kind.LOWER;
        part.require(
            "bound", lower ? x.at(at).atLeast(model.lower(at)) : x.at(at).atMost(model.upper(at)));
      }
    }
    Status status = Upkeep.solve(part.build()).status();
    assertThat(status).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    return status == Status.OPTIMAL;
  }
}
