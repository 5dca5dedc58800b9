package org.upkeep.mixedfleet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.upkeep.fields.Column;
import org.upkeep.fields.Register;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;

/** Reads an asset register that has a column of types. */
final class AssetsTable implements TableReader<List<Assets>> {
  private static final Column TYPE = Register.TYPE.required();

  @Override
  public List<Column> columns() {
    return Stream.concat(Register.COLUMNS.stream(), Stream.of(TYPE, Register.ID)).toList();
  }

  @Override
  public List<Assets> read(Rows rows) {
    var register = new Register(rows);
    var fleet = new ArrayList<Assets>();
    while (rows.next()) {
      String id = rows.isEmpty(Register.ID) ? null : rows.text(Register.ID);
      fleet.add(new Assets(rows.text(TYPE), register.wholeAge(), register.count(), id));
    }
    return fleet;
  }
}
