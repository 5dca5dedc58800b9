package org.upkeep.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.internal.run.Installed;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.linear.Point;

/** A solution file, or a bare plan, on its way back to being a plan. */
public final class StoredPlan {
  private final Node.Mapping root;
  private final Origin origin;

  public StoredPlan(Node.Mapping root, Origin origin) {
    InstanceDocument.requireKnownVersion(root, origin);
    this.root = root;
    this.origin = origin;
  }

  public static StoredPlan read(Path file) {
    Origin origin = Origin.of(file);
    if (Trees.read(file, origin) instanceof Node.Mapping root) {
      return new StoredPlan(root, origin);
    }
    throw origin.error(
        0, "this is not a solution; give JSON or YAML, as `upkeep solve -o FILE.json` writes");
  }

  /** Returns a plan's own JSON fields; unless {@code whole}, without a huge policy. */
  public static Map<String, Object> fields(Object plan, boolean whole) {
    return Encoder.fields(plan instanceof Point point ? StoredPoint.of(point) : plan, whole);
  }

  /** Returns the objective that the file states, which an edit may have outdated. */
  public Optional<Double> statedObjective() {
    return root.get("objective")
        .map(node -> new Binder(origin).bind(node, Double.class, "objective"));
  }

  /** Returns whether the file holds a point of an LP relaxation, and not a plan. */
  public boolean isRelaxed() {
    return root.text("relaxed").equals(Optional.of("true"));
  }

  public <P> P plan(Problem<P> problem) {
    Node plan = root.get("plan").orElse(null);
    if (plan == null && root.get("status").isPresent()) {
      throw origin.error(
          0, "this result has no plan; its status is " + root.text("status").orElse("unknown"));
    }
    Node decisions =
        decisions(plan == null ? root.without(List.of("formatVersion")) : plan, problem);
    String path = plan == null ? "" : "plan";
    if (problem.planType() != Point.class) {
      return new Binder(origin).bind(decisions, problem.planType(), path);
    }
    StoredPoint stored = new Binder(origin).bind(decisions, StoredPoint.class, path);
    try {
      Formulation<P> formulation =
          root.text("formulation").map(problem::formulation).orElse(problem.formulations().get(0));
      return problem.planType().cast(stored.point(formulation.model()));
    } catch (InvalidInputException e) {
      throw origin.error(decisions.line(), e.problem());
    }
  }

  /** Drops the figures, which are computed afresh. */
  private Node decisions(Node plan, Problem<?> problem) {
    if (!(plan instanceof Node.Mapping fields)) {
      return plan;
    }
    var figures = new ArrayList<String>();
    for (String name :
        Installed.familyOf(problem)
            .map(family -> Shapes.fieldNames(family.figuresType()))
            .orElse(List.of())) {
      figures.add(name);
      figures.add(name + Encoder.OMITTED);
    }
    Node.Mapping decisions = fields.without(figures);
    if (decisions.fields().keySet().stream().anyMatch(name -> name.endsWith(Encoder.OMITTED))) {
      throw origin.error(
          plan.line(),
          "this plan was too large for the screen, and is not all here; save it with -o");
    }
    return decisions;
  }
}
