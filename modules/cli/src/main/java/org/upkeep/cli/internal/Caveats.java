package org.upkeep.cli.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.internal.run.Installed;
import org.upkeep.spi.Solver;
import org.upkeep.view.Text;

/** What some runs owe to other code than their solver's name suggests. */
record Caveats(List<String> sentences) {
  static Caveats of(List<Outcome> runs) {
    var solvers = new HashMap<String, Solver>();
    return new Caveats(
        runs.stream()
            .filter(run -> run.status() != Status.UNSUPPORTED)
            .flatMap(
                run ->
                    run
                        .size()
                        .flatMap(
                            size ->
                                solvers
                                    .computeIfAbsent(run.solver(), Installed::solver)
                                    .caveat(size, Map.of()))
                        .stream())
            .distinct()
            .toList());
  }

  List<Text> blocks() {
    return sentences.stream().map(sentence -> new Text("Note: " + sentence + ".")).toList();
  }

  Map<String, Object> fields() {
    return sentences.isEmpty() ? Map.of() : Map.of("caveats", sentences);
  }
}
