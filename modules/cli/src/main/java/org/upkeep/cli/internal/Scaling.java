package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.internal.check.Magnitudes;
import org.upkeep.linear.LinearModel;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Warning;

/** The sizes of a model's numbers, as a comparison shows them. */
record Scaling(Magnitudes magnitudes) {
  static Scaling of(LinearModel model) {
    return new Scaling(Magnitudes.of(model));
  }

  Map<String, Object> fields() {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("ranges", magnitudes.ranges());
    magnitudes.warning().ifPresent(text -> fields.put("scalingWarning", text));
    return fields;
  }

  List<Block> blocks() {
    var blocks = new ArrayList<Block>();
    var rows =
        magnitudes.ranges().stream()
            .map(each -> List.<Object>of(each.part(), each.smallest(), each.largest()))
            .toList();
    blocks.add(new Table("Coefficient ranges", List.of("part", "smallest", "largest"), rows));
    magnitudes.warning().ifPresent(text -> blocks.add(new Warning(text + ".")));
    return blocks;
  }
}
