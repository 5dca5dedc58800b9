package org.upkeep.study.internal.tornado;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.FieldPath;
import org.upkeep.io.internal.InstanceDocument;
import org.upkeep.io.internal.Shape;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Node;

/** Finds the numbers that an instance's file states. A list of numbers is one input. */
final class NumericInputs {
  private final InstanceDocument document;

  NumericInputs(InstanceDocument document) {
    this.document = document;
  }

  /** Returns all of them, in the file's order. */
  List<NumericInput> all() {
    var found = new ArrayList<NumericInput>();
    document.problemFields().fields().forEach((name, node) -> collect(name, node, found));
    return found;
  }

  /** Returns the one at a path, or all those within it. */
  List<NumericInput> at(String text) {
    FieldPath path = FieldPath.parse(text.strip());
    document.requireField(path);
    List<Node> values = document.valuesAt(path);
    var found = new ArrayList<NumericInput>();
    collect(
        path.toString(), values.size() == 1 ? values.get(0) : new Node.Sequence(values, 0), found);
    if (found.isEmpty()) {
      throw new InvalidInputException(
          path + " holds no number in the file; give it one there, or with --set");
    }
    return found;
  }

  private void collect(String path, Node node, List<NumericInput> found) {
    if (isNumeric(node)) {
      input(path, node).ifPresent(found::add);
    } else if (node instanceof Node.Mapping object) {
      object
          .fields()
          .forEach(
              (name, value) ->
                  collect(
                      isPlain(name) ? path + "." + name : path + "[" + name + "]", value, found));
    } else if (node instanceof Node.Sequence list && !path.contains("[*]")) {
      for (int i = 0; i < list.items().size(); i++) {
        Node item = list.items().get(i);
        Optional<String> name =
            item instanceof Node.Mapping object ? object.text("name") : Optional.empty();
        String key =
            name.filter(each -> each.matches("[^\\]=*]*[^\\]=*\\d][^\\]=*]*"))
                .orElse(Integer.toString(i));
        collect(path + "[" + key + "]", item, found);
      }
    }
  }

  /** Returns nothing for a name that happens to be a number, or one that no path can reach. */
  private Optional<NumericInput> input(String text, Node node) {
    try {
      FieldPath path = FieldPath.parse(text);
      List<Shape> shapes = document.shapesAt(path).stream().flatMap(NumericInputs::leaves).toList();
      boolean measure = shapes.contains(Shape.Simple.NUMBER);
      OptionalDouble value =
          node instanceof Node.Scalar scalar
              ? OptionalDouble.of(Double.parseDouble(scalar.text()))
              : OptionalDouble.empty();
      return measure || shapes.contains(Shape.Simple.INT) || shapes.contains(Shape.Simple.LONG)
          ? Optional.of(new NumericInput(path, value, !measure))
          : Optional.empty();
    } catch (InvalidInputException unreachable) {
      return Optional.empty();
    }
  }

  private static Stream<Shape> leaves(Shape shape) {
    if (shape instanceof Shape.Converted converted) {
      return leaves(converted.stored());
    }
    if (shape instanceof Shape.OneOf choice) {
      return choice.options().stream().flatMap(NumericInputs::leaves);
    }
    if (shape instanceof Shape.Struct struct && struct.inline()) {
      return leaves(struct.fields().get(0).shape());
    }
    return shape instanceof Shape.ListOf list ? leaves(list.item()) : Stream.of(shape);
  }

  private static boolean isNumeric(Node node) {
    if (node instanceof Node.Sequence list) {
      return !list.items().isEmpty() && list.items().stream().allMatch(NumericInputs::isNumeric);
    }
    return node instanceof Node.Scalar scalar && Decimals.isPlain(scalar.text());
  }

  private static boolean isPlain(String name) {
    return name.chars().noneMatch(letter -> ".[]".indexOf(letter) >= 0);
  }
}
