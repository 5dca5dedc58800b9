package org.upkeep.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.upkeep.fields.Column;
import org.upkeep.fields.Register;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;

/** Reads an asset register as one cluster for each row. */
final class ClusterTable implements TableReader<List<Cluster>> {
  @Override
  public List<Column> columns() {
    return Stream.concat(Register.COLUMNS.stream(), Stream.of(Register.ID)).toList();
  }

  @Override
  public List<Cluster> read(Rows rows) {
    var register = new Register(rows);
    var clusters = new ArrayList<Cluster>();
    while (rows.next()) {
      String id = rows.isEmpty(Register.ID) ? null : rows.text(Register.ID);
      clusters.add(new Cluster(register.wholeAge(), register.count(), id));
    }
    return clusters;
  }
}
