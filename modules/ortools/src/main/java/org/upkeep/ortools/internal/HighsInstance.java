package org.upkeep.ortools.internal;

import static org.upkeep.ortools.internal.HighsApi.BOOL_OPTION;
import static org.upkeep.ortools.internal.HighsApi.DOUBLE_OPTION;
import static org.upkeep.ortools.internal.HighsApi.ERROR;
import static org.upkeep.ortools.internal.HighsApi.Highs_create;
import static org.upkeep.ortools.internal.HighsApi.Highs_destroy;
import static org.upkeep.ortools.internal.HighsApi.Highs_getDoubleInfoValue;
import static org.upkeep.ortools.internal.HighsApi.Highs_getDoubleOptionValues;
import static org.upkeep.ortools.internal.HighsApi.Highs_getInt64InfoValue;
import static org.upkeep.ortools.internal.HighsApi.Highs_getIntInfoValue;
import static org.upkeep.ortools.internal.HighsApi.Highs_getIntOptionValues;
import static org.upkeep.ortools.internal.HighsApi.Highs_getNumOptions;
import static org.upkeep.ortools.internal.HighsApi.Highs_getOptionName;
import static org.upkeep.ortools.internal.HighsApi.Highs_getOptionType;
import static org.upkeep.ortools.internal.HighsApi.Highs_resetGlobalScheduler;
import static org.upkeep.ortools.internal.HighsApi.Highs_setBoolOptionValue;
import static org.upkeep.ortools.internal.HighsApi.Highs_setDoubleOptionValue;
import static org.upkeep.ortools.internal.HighsApi.Highs_setIntOptionValue;
import static org.upkeep.ortools.internal.HighsApi.Highs_setStringOptionValue;
import static org.upkeep.ortools.internal.HighsApi.INT_OPTION;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import org.upkeep.adapter.Parameters;

/** One HiGHS in native memory, with its options and figures by name. It starts silent. */
final class HighsInstance implements AutoCloseable {
  final long address = Highs_create();

  HighsInstance() {
    set("output_flag", false);
  }

  /**
   * Sets an option from its text.
   *
   * @throws InvalidInputException if HiGHS has no such option, or does not take the value
   */
  void set(String name, Object setting) {
    var value = new ParameterValue("highs", name, setting.toString());
    int[] type = new int[1];
    if (Highs_getOptionType(address, name, type) == ERROR) {
      throw Parameters.unknown("highs", name, optionNames());
    }
    int status =
        switch (type[0]) {
          case BOOL_OPTION -> Highs_setBoolOptionValue(address, name, value.flag() ? 1 : 0);
          case INT_OPTION -> Highs_setIntOptionValue(address, name, whole(value));
          case DOUBLE_OPTION -> Highs_setDoubleOptionValue(address, name, real(value));
          default -> Highs_setStringOptionValue(address, name, value.text());
        };
    if (status != 0) {
      throw value.mustBe("a word that HiGHS's manual gives for it, such as choose");
    }
  }

  int count(String figure) {
    int[] value = new int[1];
    Highs_getIntInfoValue(address, figure, value);
    return Math.max(0, value[0]);
  }

  long nodes() {
    long[] value = new long[1];
    Highs_getInt64InfoValue(address, "mip_node_count", value);
    return Math.max(0, value[0]);
  }

  double bound() {
    double[] value = {Double.NaN};
    return Highs_getDoubleInfoValue(address, "mip_dual_bound", value) == 0 ? value[0] : Double.NaN;
  }

  private int whole(ParameterValue value) {
    int[] least = new int[1];
    int[] most = new int[1];
    Highs_getIntOptionValues(address, value.name(), new int[1], least, most, new int[1]);
    return (int) value.whole(least[0], most[0]);
  }

  private double real(ParameterValue value) {
    double[] least = new double[1];
    double[] most = new double[1];
    Highs_getDoubleOptionValues(address, value.name(), new double[1], least, most, new double[1]);
    return value.real(least[0], most[0]);
  }

  private List<String> optionNames() {
    var names = new ArrayList<String>();
    long[] name = new long[1];
    for (int k = 0; k < Highs_getNumOptions(address); k++) {
      Highs_getOptionName(address, k, name);
      names.add(new Pointer(name[0]).getString(0));
      Native.free(name[0]);
    }
    return names;
  }

  /** HiGHS keeps its workers by calling thread, and refuses another number of them until reset. */
  @Override
  public void close() {
    Highs_destroy(address);
    Highs_resetGlobalScheduler(1);
  }
}
