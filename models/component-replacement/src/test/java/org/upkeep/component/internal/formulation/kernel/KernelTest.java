package org.upkeep.component.internal.formulation.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Rule;
import org.upkeep.component.Systems;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.iteration.Range;

class KernelTest {
  @Tag("slow")
  @Property(tries = 250, seed = "5", shrinking = ShrinkingMode.OFF)
  void aSweepMatchesTheReferenceInAnyLayoutOnAnyThreads(@ForAll long seed) {
    var random = new Random(seed);
    ComponentReplacement system = Systems.random(random, 4, 4);
    ReferenceKernel reference = reference(system, random);
    try (Kernel kernel = kernel(system, random)) {
      assertSweep(kernel, reference, reference::least);
      int[] policy = kernel.policy();
      for (int state = 0; state < policy.length; state++) {
        assertThat(reference.cost(state, policy[state]))
            .isCloseTo(reference.least(state), within(1e-9));
      }
    }
  }

  @Property(tries = 100, seed = "6", shrinking = ShrinkingMode.OFF)
  void aSweepUnderThresholdsMatchesTheReference(@ForAll long seed) {
    var random = new Random(seed);
    ComponentReplacement system =
        Systems.random(random, 4, 4).toBuilder()
            .minPerformance(null)
            .replace(Timing.ANYTIME)
            .rule(new Rule.Thresholds())
            .build();
    ReferenceKernel reference = reference(system, random);
    List<Integer> thresholds =
        reference.space().limits().stream().map(limit -> 1 + random.nextInt(limit)).toList();
    var rule = PolicyTable.ofThresholds(reference.space(), thresholds);
    try (Kernel kernel = kernel(system, random)) {
      kernel.follow(thresholds);
      assertSweep(kernel, reference, state -> reference.cost(state, rule.set(state)));
    }
  }

  private static ReferenceKernel reference(ComponentReplacement system, Random random) {
    var space = StateSpace.of(system);
    return new ReferenceKernel(
        system, space, random.doubles(space.size(), -200, 200).boxed().toList());
  }

  private static Kernel kernel(ComponentReplacement system, Random random) {
    int inner = random.nextInt(system.components().size() + 1);
    return new Kernel(
        system, Layout.of(system, random.nextInt(inner + 1), inner), 1 + random.nextInt(3));
  }

  private static void assertSweep(
      Kernel kernel, ReferenceKernel reference, IntToDoubleFunction cost) {
    double[] before = reference.values().stream().mapToDouble(value -> value).toArray();
    double[] change = new double[before.length];
    double[] after = new double[before.length];
    Arrays.setAll(change, state -> cost.applyAsDouble(state) - before[state]);
    Arrays.setAll(after, state -> before[state] + Kernel.DAMPING * change[state] - before[0]);
    kernel.restartFrom(before);
    Range bounds = kernel.sweep();
    assertThat(kernel.values()).containsExactly(after, within(1e-9));

    Double discount = reference.system().discountFactor();
    var changes = Arrays.stream(change).summaryStatistics();
    double offset = discount == null ? 0 : before[0];
    double scale = discount == null ? 1 : 1 - discount;
    assertThat((bounds.lower() - offset) * scale).isCloseTo(changes.getMin(), within(1e-9));
    assertThat((bounds.upper() - offset) * scale).isCloseTo(changes.getMax(), within(1e-9));
  }
}
