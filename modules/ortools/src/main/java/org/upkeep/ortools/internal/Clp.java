package org.upkeep.ortools.internal;

import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.adapter.Parameters;
import org.upkeep.adapter.Program;

/** CLP. At a time limit it calls whatever point it holds feasible. */
public final class Clp extends CoinEngine {
  @Override
  public String name() {
    return "clp";
  }

  @Override
  public String description() {
    return "simplex (COIN-OR)";
  }

  @Override
  public String version() {
    return "1.17.10 in " + OR_TOOLS;
  }

  @Override
  public int rank() {
    return 15;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.DUALS);
  }

  @Override
  String id(Program program) {
    return "CLP";
  }

  @Override
  Settings settings(Program program, Options options) {
    var choices = new HashMap<IntegerParam, Integer>();
    Map<String, String> given = options.parameters();
    if ("off".equals(given.get("presolve"))) {
      choices.put(IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
    }
    if (given.containsKey("algorithm")) {
      choices.put(IntegerParam.LP_ALGORITHM, algorithm(given.get("algorithm")).swigValue());
    }
    return new Settings("", Settings.TIGHT, 0, choices);
  }

  private static LpAlgorithmValues algorithm(String word) {
    return switch (word) {
      case "primal" -> LpAlgorithmValues.PRIMAL;
      case "barrier" -> LpAlgorithmValues.BARRIER;
      default -> LpAlgorithmValues.DUAL;
    };
  }

  @Override
  public void checkParameter(String name, String value) {
    Parameters.checkChoice(
        name(),
        Map.of("algorithm", List.of("dual", "primal", "barrier"), "presolve", List.of("on", "off")),
        name,
        value);
  }
}
