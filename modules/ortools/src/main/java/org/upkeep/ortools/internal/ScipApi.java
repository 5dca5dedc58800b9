package org.upkeep.ortools.internal;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The part of SCIP's C API that Upkeep calls. Its objects are addresses, a {@code long[]} of one
 * receives an address, and a boolean is an {@code int}.
 */
final class ScipApi {
  static final int OKAY = 1;
  static final int NO_MEMORY = -1;

  static final int BOOL_PARAMETER = 0;
  static final int INT_PARAMETER = 1;
  static final int LONG_PARAMETER = 2;
  static final int REAL_PARAMETER = 3;
  static final int CHAR_PARAMETER = 4;

  static final int BINARY = 0;
  static final int INTEGER = 1;
  static final int CONTINUOUS = 3;

  static final int OPTIMAL = 1;
  static final int INFEASIBLE = 2;
  static final int UNBOUNDED = 3;
  static final int INFEASIBLE_OR_UNBOUNDED = 4;
  static final int INTERRUPTED = 10;
  static final int NODE_LIMIT = 20;
  static final int TOTAL_NODE_LIMIT = 21;
  static final int STALL_NODE_LIMIT = 22;
  static final int TIME_LIMIT = 23;
  static final int MEMORY_LIMIT = 24;
  static final int GAP_LIMIT = 25;

  static final long ON_BETTER_POINT = 0x10000000;

  /** Before each node, and after each LP of its rounds of cuts. */
  static final int AT_NODES_AND_ROUNDS = 0x3;

  static final int DID_NOT_RUN = 1;
  static final int FOUND_POINT = 15;

  /** {@code SCIP_DECL_EVENTEXEC}. */
  interface EventHandler extends Callback {
    int invoke(long scip, long handler, long event, long unused);
  }

  /** {@code SCIP_DECL_HEUREXEC}. */
  interface Heuristic extends Callback {
    int invoke(long scip, long heuristic, int timing, int nodeInfeasible, Pointer result);
  }

  /** {@code SCIP_DECL_MESSAGEINFO}, and its twins for warnings and dialogue. */
  interface Printer extends Callback {
    void invoke(long handler, long file, @Nullable String text);
  }

  private ScipApi() {}

  /** SCIP's errors come back as codes, so its own printing of them is turned off. */
  static void bind(Path library) {
    Native.register(ScipApi.class, NativeLibrary.getInstance(library.toString()));
    SCIPmessageSetErrorPrinting(0, 0);
  }

  static native void SCIPmessageSetErrorPrinting(long printer, long unused);

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native int SCIPmessagehdlrCreate(
      long[] handler,
      int buffered,
      long file,
      int quiet,
      Printer warning,
      Printer dialogue,
      Printer info,
      long free,
      long unused);

  static native int SCIPsetMessagehdlr(long scip, long handler);

  static native int SCIPmessagehdlrRelease(long[] handler);

  static native long SCIPgetParam(long scip, String name);

  static native Pointer SCIPgetParams(long scip);

  static native int SCIPgetNParams(long scip);

  static native String SCIPparamGetName(long parameter);

  static native int SCIPparamGetType(long parameter);

  static native int SCIPparamGetIntMin(long parameter);

  static native int SCIPparamGetIntMax(long parameter);

  static native long SCIPparamGetLongintMin(long parameter);

  static native long SCIPparamGetLongintMax(long parameter);

  static native double SCIPparamGetRealMin(long parameter);

  static native double SCIPparamGetRealMax(long parameter);

  static native @Nullable String SCIPparamGetCharAllowedValues(long parameter);

  static native int SCIPsetBoolParam(long scip, String name, int value);

  static native int SCIPsetIntParam(long scip, String name, int value);

  static native int SCIPsetLongintParam(long scip, String name, long value);

  static native int SCIPsetRealParam(long scip, String name, double value);

  static native int SCIPsetCharParam(long scip, String name, byte value);

  static native int SCIPsetStringParam(long scip, String name, String value);

  static native int SCIPsetEmphasis(long scip, int emphasis, int quiet);

  static native int SCIPsetHeuristics(long scip, int setting, int quiet);

  static native int SCIPsetPresolving(long scip, int setting, int quiet);

  static native int SCIPsetSeparating(long scip, int setting, int quiet);

  static native int SCIPcreateProbBasic(long scip, String name);

  static native int SCIPaddOrigObjoffset(long scip, double offset);

  static native int SCIPcreateVarBasic(
      long scip, long[] variable, String name, double lower, double upper, double cost, int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPreleaseVar(long scip, long[] variable);

  static native int SCIPcreateConsBasicLinear(
      long scip,
      long[] row,
      String name,
      int count,
      long[] variables,
      double[] values,
      double lower,
      double upper);

  static native int SCIPcreateConsBasicSOS1(
      long scip, long[] set, String name, int count, long[] variables, double[] weights);

  static native int SCIPcreateConsBasicSOS2(
      long scip, long[] set, String name, int count, long[] variables, double[] weights);

  static native int SCIPcreateConsBasicIndicator(
      long scip,
      long[] row,
      String name,
      long binary,
      int count,
      long[] variables,
      double[] values,
      double upper);

  static native int SCIPgetNegatedVar(long scip, long variable, long[] negation);

  static native int SCIPaddCons(long scip, long row);

  static native int SCIPreleaseCons(long scip, long[] row);

  static native int SCIPincludeEventhdlrBasic(
      long scip, long[] handler, String name, String description, EventHandler exec, long unused);

  static native int SCIPcatchEvent(long scip, long type, long handler, long unused, long position);

  static native int SCIPincludeHeurBasic(
      long scip,
      long[] heuristic,
      String name,
      String description,
      byte letter,
      int priority,
      int frequency,
      int offset,
      int depth,
      int timing,
      int usesSubScip,
      Heuristic exec,
      long unused);

  static native int SCIPcreateOrigSol(long scip, long[] point, long heuristic);

  static native int SCIPcreatePartialSol(long scip, long[] point, long heuristic);

  static native int SCIPsetSolVals(
      long scip, long point, int count, long[] variables, double[] values);

  static native int SCIPaddSolFree(long scip, long[] point, int[] stored);

  static native int SCIPtrySolFree(
      long scip,
      long[] point,
      int print,
      int completely,
      int bounds,
      int integrality,
      int rows,
      int[] stored);

  static native int SCIPtransformProb(long scip);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptSolve(long scip);

  static native int SCIPinterruptLP(long scip, int interrupt);

  static native int SCIPgetStatus(long scip);

  static native long SCIPgetBestSol(long scip);

  static native int SCIPgetSolVals(
      long scip, long point, int count, long[] variables, double[] values);

  static native double SCIPgetSolOrigObj(long scip, long point);

  static native double SCIPgetDualbound(long scip);

  static native double SCIPgetPrimalbound(long scip);

  static native long SCIPgetNTotalNodes(long scip);

  static native long SCIPgetNLPIterations(long scip);
}
