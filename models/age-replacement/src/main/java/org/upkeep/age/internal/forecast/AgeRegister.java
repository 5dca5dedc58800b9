package org.upkeep.age.internal.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.upkeep.fields.Column;
import org.upkeep.fields.Register;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** Reads an asset register as an age for each unit. */
public final class AgeRegister implements TableReader<List<Double>> {
  private static final int MOST_UNITS = 1_000_000;

  @Override
  public List<Column> columns() {
    return Register.COLUMNS;
  }

  @Override
  public List<Double> read(Rows rows) {
    var register = new Register(rows);
    var ages = new ArrayList<Double>();
    while (rows.next()) {
      int count = register.count();
      if (count > MOST_UNITS - ages.size()) {
        throw Require.invalid(
            "count", "takes the register past the limit of " + Numbers.count(MOST_UNITS, "unit"));
      }
      ages.addAll(Collections.nCopies(count, register.age()));
    }
    return ages;
  }
}
