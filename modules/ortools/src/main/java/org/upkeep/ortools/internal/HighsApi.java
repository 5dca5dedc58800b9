package org.upkeep.ortools.internal;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;

/** The part of HiGHS's C API that Upkeep calls. An instance is an address; HighsInt is 32 bits. */
final class HighsApi {
  static final int ERROR = -1;

  static final int BOOL_OPTION = 0;
  static final int INT_OPTION = 1;
  static final int DOUBLE_OPTION = 2;

  static final int BY_ROWS = 2;
  static final int MINIMIZE = 1;
  static final int FEASIBLE_POINT = 2;

  static final int OPTIMAL = 7;
  static final int INFEASIBLE = 8;
  static final int UNBOUNDED_OR_INFEASIBLE = 9;
  static final int UNBOUNDED = 10;
  static final int TIME_LIMIT = 13;
  static final int ITERATION_LIMIT = 14;
  static final int SOLUTION_LIMIT = 16;
  static final int INTERRUPTED = 17;
  static final int MEMORY_LIMIT = 18;

  static final int AT_LOWER = 0;
  static final int BASIC = 1;
  static final int AT_UPPER = 2;
  static final int AT_ZERO = 3;

  static final int ON_LOG = 0;
  static final int ON_SIMPLEX_STEP = 1;
  static final int ON_BARRIER_STEP = 2;
  static final int ON_BETTER_POINT = 4;
  static final int ON_SEARCH_STEP = 6;
  static final int ON_POINT_WANTED = 9;

  /** {@code HighsCCallbackType}. The first field at {@code in} is the flag that interrupts. */
  interface Listener extends Callback {
    void invoke(int event, long message, long out, long in, long unused);
  }

  private HighsApi() {}

  static void bind(Path library) {
    Native.register(HighsApi.class, NativeLibrary.getInstance(library.toString()));
  }

  static native long Highs_create();

  static native void Highs_destroy(long highs);

  static native void Highs_resetGlobalScheduler(int blocking);

  static native int Highs_passMip(
      long highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] value,
      int[] integrality);

  static native int Highs_run(long highs);

  static native int Highs_getModelStatus(long highs);

  static native double Highs_getObjectiveValue(long highs);

  static native int Highs_getSolution(
      long highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);

  static native int Highs_setSparseSolution(long highs, int count, int[] columns, double[] values);

  static native int Highs_setBasis(long highs, int[] columns, int[] rows);

  static native int Highs_getIntInfoValue(long highs, String name, int[] value);

  static native int Highs_getInt64InfoValue(long highs, String name, long[] value);

  static native int Highs_getDoubleInfoValue(long highs, String name, double[] value);

  static native int Highs_getNumOptions(long highs);

  static native int Highs_getOptionName(long highs, int index, long[] name);

  static native int Highs_getOptionType(long highs, String name, int[] type);

  static native int Highs_getIntOptionValues(
      long highs, String name, int[] now, int[] least, int[] most, int[] usual);

  static native int Highs_getDoubleOptionValues(
      long highs, String name, double[] now, double[] least, double[] most, double[] usual);

  static native int Highs_setBoolOptionValue(long highs, String name, int value);

  static native int Highs_setIntOptionValue(long highs, String name, int value);

  static native int Highs_setDoubleOptionValue(long highs, String name, double value);

  static native int Highs_setStringOptionValue(long highs, String name, String value);

  static native int Highs_setCallback(long highs, Listener listener, long unused);

  static native int Highs_startCallback(long highs, int event);

  static native Pointer Highs_getCallbackDataOutItem(long out, String name);

  static native int Highs_setCallbackSolution(long in, int count, double[] values);
}
