package org.upkeep.fleet;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.fields.Column;
import org.upkeep.fields.Register;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;

/** Reads an asset register as one cluster for each row. */
final class ClusterTable implements TableReader<List<Cluster>> {
  @Override
  public List<Column> columns() {
    return Register.COLUMNS;
  }

  @Override
  public List<Cluster> read(Rows rows) {
    var register = new Register(rows);
    var clusters = new ArrayList<Cluster>();
    while (rows.next()) {
      clusters.add(new Cluster(register.wholeAge(), register.count()));
    }
    return clusters;
  }
}
