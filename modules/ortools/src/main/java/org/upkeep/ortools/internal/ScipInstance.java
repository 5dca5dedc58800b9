package org.upkeep.ortools.internal;

import static org.upkeep.ortools.internal.ScipApi.BOOL_PARAMETER;
import static org.upkeep.ortools.internal.ScipApi.CHAR_PARAMETER;
import static org.upkeep.ortools.internal.ScipApi.INT_PARAMETER;
import static org.upkeep.ortools.internal.ScipApi.LONG_PARAMETER;
import static org.upkeep.ortools.internal.ScipApi.OKAY;
import static org.upkeep.ortools.internal.ScipApi.REAL_PARAMETER;
import static org.upkeep.ortools.internal.ScipApi.SCIPfree;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetNParams;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetParam;
import static org.upkeep.ortools.internal.ScipApi.SCIPgetParams;
import static org.upkeep.ortools.internal.ScipApi.SCIPincludeDefaultPlugins;
import static org.upkeep.ortools.internal.ScipApi.SCIPparamGetCharAllowedValues;
import static org.upkeep.ortools.internal.ScipApi.SCIPparamGetIntMax;
import static org.upkeep.ortools.internal.ScipApi.SCIPparamGetIntMin;
import static org.upkeep.ortools.internal.ScipApi.SCIPparamGetLongintMax;
import static org.upkeep.ortools.internal.ScipApi.SCIPparamGetLongintMin;
import static org.upkeep.ortools.internal.ScipApi.SCIPparamGetRealMax;
import static org.upkeep.ortools.internal.ScipApi.SCIPparamGetRealMin;
import static org.upkeep.ortools.internal.ScipApi.SCIPparamGetType;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetBoolParam;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetCharParam;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetEmphasis;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetHeuristics;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetIntParam;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetLongintParam;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetMessagehdlrQuiet;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetPresolving;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetRealParam;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetSeparating;
import static org.upkeep.ortools.internal.ScipApi.SCIPsetStringParam;

import com.sun.jna.Callback;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.adapter.Parameters;

/** One SCIP in native memory, with its parameters by name. It starts silent. */
final class ScipInstance implements AutoCloseable {
  /** In the order of SCIP's own constants. */
  private static final List<String> SETTINGS = List.of("default", "aggressive", "fast", "off");

  private static final List<String> EMPHASES =
      List.of("default", "cpsolver", "easycip", "feasibility", "hardlp", "optimality");

  /** The commands of SCIP's shell that set many parameters at once. */
  private static final List<String> GROUPS =
      List.of("emphasis", "heuristics/emphasis", "presolving/emphasis", "separating/emphasis");

  final long address;

  private final List<Callback> callbacks = new ArrayList<>();

  ScipInstance() {
    address = created(ScipApi::SCIPcreate);
    SCIPsetMessagehdlrQuiet(address, 1);
    require(SCIPincludeDefaultPlugins(address));
  }

  /** Throws unless a call succeeded. */
  static void require(int code) {
    if (code != OKAY) {
      throw new IllegalStateException("SCIP's error code is " + code);
    }
  }

  /** Returns the object that a call makes. */
  static long created(ToIntFunction<long[]> call) {
    long[] made = new long[1];
    require(call.applyAsInt(made));
    return made[0];
  }

  /** Keeps a callback from the garbage collector for as long as SCIP may call it. */
  <C extends Callback> C kept(C callback) {
    callbacks.add(callback);
    return callback;
  }

  /**
   * Sets a parameter from its text.
   *
   * @throws InvalidInputException if SCIP has no such parameter, or does not take the value
   */
  void set(String name, Object setting) {
    var value = new ParameterValue("scip", name, setting.toString());
    int code =
        switch (name) {
          case "emphasis" -> SCIPsetEmphasis(address, value.choice(EMPHASES), 1);
          case "heuristics/emphasis" -> SCIPsetHeuristics(address, value.choice(SETTINGS), 1);
          case "presolving/emphasis" -> SCIPsetPresolving(address, value.choice(SETTINGS), 1);
          case "separating/emphasis" -> SCIPsetSeparating(address, value.choice(SETTINGS), 1);
          default -> setOne(name, value);
        };
    if (code != OKAY) {
      throw value.mustBe("one that this build of SCIP can use");
    }
  }

  private int setOne(String name, ParameterValue value) {
    long p = SCIPgetParam(address, name);
    if (p == 0) {
      throw Parameters.unknown("scip", name, parameterNames());
    }
    return switch (SCIPparamGetType(p)) {
      case BOOL_PARAMETER -> SCIPsetBoolParam(address, name, value.flag() ? 1 : 0);
      case INT_PARAMETER ->
          SCIPsetIntParam(
              address, name, (int) value.whole(SCIPparamGetIntMin(p), SCIPparamGetIntMax(p)));
      case LONG_PARAMETER ->
          SCIPsetLongintParam(
              address, name, value.whole(SCIPparamGetLongintMin(p), SCIPparamGetLongintMax(p)));
      case REAL_PARAMETER ->
          SCIPsetRealParam(
              address, name, value.real(SCIPparamGetRealMin(p), SCIPparamGetRealMax(p)));
      case CHAR_PARAMETER ->
          SCIPsetCharParam(address, name, letter(value, SCIPparamGetCharAllowedValues(p)));
      default -> SCIPsetStringParam(address, name, value.text());
    };
  }

  private static byte letter(ParameterValue value, @Nullable String allowed) {
    if (value.text().length() != 1 || (allowed != null && !allowed.contains(value.text()))) {
      throw value.mustBe(allowed == null ? "one letter" : "one of the letters " + allowed);
    }
    return (byte) value.text().charAt(0);
  }

  private List<String> parameterNames() {
    long[] all = SCIPgetParams(address).getLongArray(0, SCIPgetNParams(address));
    return Stream.concat(GROUPS.stream(), LongStream.of(all).mapToObj(ScipApi::SCIPparamGetName))
        .toList();
  }

  @Override
  public void close() {
    SCIPfree(new long[] {address});
    callbacks.clear();
  }
}
