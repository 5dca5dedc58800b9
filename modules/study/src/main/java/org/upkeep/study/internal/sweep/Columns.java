package org.upkeep.study.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.internal.run.Installed;
import org.upkeep.io.internal.FieldPath;
import org.upkeep.io.internal.Shape;
import org.upkeep.io.internal.Shapes;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.study.internal.Highlights;
import org.upkeep.study.internal.Reply;

/** What a sweep shows of each plan: the fields that are asked for, then the family's own choice. */
public final class Columns {
  /** Is always shown, but may be asked for as a chart's y. */
  static final String OBJECTIVE = "objective";

  private final List<FieldPath> asked;
  private final List<Shape> planShapes = new ArrayList<>();
  private boolean checked;

  /** Takes paths within the JSON plan, or names from the family's summary. */
  public Columns(List<String> fields, Problem<?> problem) {
    this.asked =
        fields.stream()
            .map(field -> field.strip().replaceFirst("^plan\\.", ""))
            .distinct()
            .map(FieldPath::parse)
            .toList();
    Installed.familyOf(problem)
        .ifPresent(
            family ->
                planShapes.addAll(
                    List.of(Shapes.of(problem.planType()), Shapes.of(family.figuresType()))));
  }

  List<String> asked() {
    return asked.stream().map(FieldPath::toString).toList();
  }

  /**
   * Returns a reply's cells by name, without those that it lacks.
   *
   * @throws InvalidInputException at the first plan, if no plan can have a field that is asked for
   */
  Map<String, Object> of(Reply reply) {
    var cells = new LinkedHashMap<String, Object>();
    Highlights highlights = reply.highlights();
    if (highlights == null) {
      return cells;
    }
    String text = asked.isEmpty() ? null : reply.plan();
    Node plan = text == null ? new Node.Absent(0) : Trees.json(text, Origin.named("a plan"));
    for (FieldPath path : asked) {
      String name = path.toString();
      if (!name.equals(OBJECTIVE) && highlights.value(name).isEmpty()) {
        if (!checked) {
          var unused = path.shapesIn(planShapes);
        }
        cell(path, plan).ifPresent(cell -> cells.put(name, cell));
      }
    }
    checked = true;
    highlights.values().forEach(value -> cells.put(value.name(), value.cell()));
    return cells;
  }

  private static Optional<Object> cell(FieldPath path, Node plan) {
    try {
      List<Node> found =
          path.valuesIn(plan).stream().filter(node -> !(node instanceof Node.Absent)).toList();
      return found.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Values.cell(found.size() == 1 ? found.get(0) : new Node.Sequence(found, 0)));
    } catch (InvalidInputException tooShort) {
      return Optional.empty();
    }
  }
}
