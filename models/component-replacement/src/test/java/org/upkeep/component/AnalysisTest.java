package org.upkeep.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.component.Systems.parts;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.upkeep.Upkeep;
import org.upkeep.view.Analysis;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

class AnalysisTest {
  private static Analysis analyse(ComponentReplacement system) {
    return system.analyse(Upkeep.solve(system).planOrThrow());
  }

  @Test
  void twoComponentsGetTheirPolicyAsAGrid() {
    Analysis analysis = analyse(parts(0.3, 0.3).wearLimit(3).setupCost(1000).build());
    assertThat(analysis.blocks().get(0)).isInstanceOf(Text.class);
    var rows = new ArrayList<List<?>>();
    ((Table) analysis.blocks().get(1)).rows().forEach(rows::add);
    assertThat(rows)
        .containsExactly(
            List.of(1, ".", ".", "both"),
            List.of(2, ".", ".", "both"),
            List.of(3, "both", "both", "both"));
  }

  @Test
  void threeComponentsGetAMapForEachLevelOfTheCheapestAndASheetOfEveryState() {
    Analysis analysis = analyse(parts(0.24, 0.6, 0.82).bundleFactor(0.9, 0.8).build());
    var maps =
        analysis.blocks().stream().filter(Chart.Grid.class::isInstance).map(Chart.Grid.class::cast);
    assertThat(maps)
        .hasSize(6)
        .allSatisfy(
            map -> {
              assertThat(map.title()).contains("with p1 at");
              assertThat(map.cells())
                  .hasSize(36)
                  .allMatch(cell -> map.categories().contains(cell.category()));
            });
    assertThat(analysis.sheet().rows())
        .hasSize(216)
        .last()
        .asString()
        .startsWith("[6, 6, 6, p0 + p1 + p2, 1.0, ");
  }

  @Test
  void figuresFollowFromTheRenewalCycle() {
    var system =
        ComponentReplacement.builder()
            .component(
                Component.of("fan", 10).withWearProbability(0.5).withDecayRate(1).withCo2(20))
            .wearLimit(3)
            .build();
    ReplacementPlan plan = Upkeep.solve(system).planOrThrow();
    ReplacementFigures figures = system.figures(plan);
    assertThat(figures.replacementsPerPeriod().get("fan")).isCloseTo(0.2, within(1e-8));
    assertThat(figures.co2PerPeriod()).isCloseTo(4, within(1e-7));
    assertThat(figures.meanPerformance())
        .isCloseTo(0.2 + 0.4 * Math.exp(-1) + 0.4 * Math.exp(-2), within(1e-8));
    assertThat(figures.actions())
        .map(ReplacementFigures.Action::replace)
        .containsExactly(List.of(), List.of("fan"));
    assertThat(figures.states())
        .map(ReplacementFigures.State::probability)
        .zipSatisfy(
            List.of(0.4, 0.4, 0.2),
            (found, right) -> assertThat(found).isCloseTo(right, within(1e-8)));
    assertThat(figures.availability()).isCloseTo(0.8, within(1e-8));
    assertThat(figures.performanceAtReplacement()).isCloseTo(Math.exp(-3), within(1e-8));
    assertThat(figures.actions().get(1).co2PerPeriod()).isCloseTo(4, within(1e-7));
    assertThat(system.decision(plan)).isEqualTo("only at the limit");
  }
}
