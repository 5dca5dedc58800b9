package org.upkeep.io.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.internal.run.Installed;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.spi.Family;
import org.upkeep.support.Numbers;

/** An instance file, parsed but not yet a problem, so that settings can change it. Immutable. */
public final class InstanceDocument {
  /** The newest version of the instance, solution and results formats. */
  public static final int FORMAT_VERSION = 1;

  /** The fields that any instance may have. */
  static final List<String> ENVELOPE =
      List.of("$schema", "formatVersion", "kind", "name", "description");

  /** A discount factor up to this is more likely an interest rate. */
  private static final double HIGHEST_RATE = 0.3;

  private final Node.Mapping root;
  private final Origin origin;

  private InstanceDocument(Node.Mapping root, Origin origin) {
    this.root = root;
    this.origin = origin;
  }

  public static InstanceDocument read(Path file) {
    Origin origin = Origin.of(file);
    Node root = Trees.read(file, origin);
    if (!(root instanceof Node.Mapping object)) {
      String found = root instanceof Node.Absent ? "the file is empty" : "this is not an instance";
      throw origin.error(0, found + "; give JSON or YAML with a kind, as `upkeep new KIND` prints");
    }
    return new InstanceDocument(object, origin);
  }

  /** Returns a problem as its file holds it, with {@code labels} such as its name near the top. */
  public static Map<String, Object> fields(Problem<?> problem, Map<String, String> labels) {
    Family family =
        Installed.familyOf(problem)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "no installed family has a " + problem.getClass().getSimpleName()));
    var fields = new LinkedHashMap<String, Object>();
    fields.put("formatVersion", FORMAT_VERSION);
    fields.put("kind", family.kind());
    fields.putAll(labels);
    fields.putAll(Encoder.fields(problem));
    return fields;
  }

  /** Refuses a file from a later release, whose fields may mean something else. */
  public static void requireKnownVersion(Node.Mapping document, Origin origin) {
    Node version = document.get("formatVersion").orElse(null);
    if (version != null
        && new Binder(origin).bind(version, Integer.class, "formatVersion") != FORMAT_VERSION) {
      throw origin.error(
          version.line(),
          "formatVersion is "
              + version.describe()
              + ", but this Upkeep reads only "
              + FORMAT_VERSION
              + "; upgrade Upkeep");
    }
  }

  public InstanceDocument with(List<Setting> settings) {
    Node changed = root;
    for (Setting setting : settings) {
      try {
        changed = setting.applyTo(changed);
      } catch (InvalidInputException e) {
        throw origin.error(0, e.problem());
      }
    }
    return new InstanceDocument((Node.Mapping) changed, origin);
  }

  /** Returns the values that a path matches. */
  public List<Node> valuesAt(FieldPath path) {
    return path.valuesIn(root);
  }

  /** Returns the fields without the kind, name and the like. */
  public Node.Mapping problemFields() {
    return root.without(ENVELOPE);
  }

  /** Refuses a path that names no field of this kind, whatever value it might be given. */
  public void requireField(FieldPath path) {
    var unused = shapesAt(path);
  }

  /** Returns the shapes that a field of this kind may have, and refuses an unknown one. */
  public List<Shape> shapesAt(FieldPath path) {
    try {
      return path.shapesIn(List.of(Shapes.of(family(origin).problemType())));
    } catch (InvalidInputException e) {
      throw origin.error(0, e.problem());
    }
  }

  public Input bind() {
    Origin reading = origin.fork();
    requireKnownVersion(root, reading);
    var binder = new Binder(reading);
    Problem<?> problem = binder.bind(problemFields(), family(reading).problemType(), "");
    root.get("discountFactor").ifPresent(factor -> doubtRate(factor, reading));
    return new Input(
        problem,
        label("name", binder),
        label("description", binder),
        reading.notes(),
        reading.warnings(),
        reading.files());
  }

  /**
   * A rate of 5% given as the factor is valid, and makes all but the first period count for little.
   */
  private static void doubtRate(Node factor, Origin reading) {
    List<Node> values = factor instanceof Node.Sequence list ? list.items() : List.of(factor);
    for (Node node : values) {
      double value =
          node instanceof Node.Scalar scalar && Decimals.isPlain(scalar.text())
              ? Double.parseDouble(scalar.text())
              : 1;
      if (value > 0 && value <= HIGHEST_RATE) {
        reading.warn(
            node.line(),
            "discountFactor is %s, which looks like a rate; for a rate of %s a period, give the factor %s"
                .formatted(
                    Numbers.brief(value), Numbers.percent(value), Numbers.brief(1 / (1 + value))));
        return;
      }
    }
  }

  private Optional<String> label(String field, Binder binder) {
    return root.get(field).map(node -> binder.bind(node, String.class, field).strip());
  }

  private Family family(Origin reading) {
    var families = new LinkedHashMap<String, Family>();
    Installed.families().forEach(family -> families.put(family.kind(), family));
    if (root.fields().get("kind") instanceof Node.Scalar kind) {
      return new Binder(reading).chosen(kind, families, "kind");
    }
    throw reading.error(
        root.line(), "kind is missing; use one of " + String.join(", ", families.keySet()));
  }
}
