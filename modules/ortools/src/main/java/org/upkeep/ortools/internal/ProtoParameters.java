package org.upkeep.ortools.internal;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.upkeep.adapter.Parameters;

/**
 * The parameters of Google's solvers, which are the fields of a protocol buffer. A nested one is
 * named by its path, as in {@code termination_criteria.iteration_limit}.
 */
final class ProtoParameters {
  private ProtoParameters() {}

  /**
   * Sets one field.
   *
   * @throws InvalidInputException if there is no such field, or it does not take the value
   */
  static void set(String solver, Message.Builder root, String name, String text) {
    List<String> names = names(root.getDescriptorForType(), "").toList();
    if (!names.contains(name)) {
      throw Parameters.unknown(solver, name, names);
    }
    if (name.matches(".*log_(to_.*|search_progress)|catch_sigint_signal")) {
      throw Parameters.withheld(solver, name, NativeEngine.NO_FILES);
    }
    Message.Builder owner = root;
    for (String step : Pattern.compile("\\.").splitAsStream(name).toList()) {
      FieldDescriptor field = owner.getDescriptorForType().findFieldByName(step);
      if (field.getJavaType() == FieldDescriptor.JavaType.MESSAGE) {
        owner = owner.getFieldBuilder(field);
      } else if (field.isRepeated()) {
        owner.addRepeatedField(field, typed(field, new ParameterValue(solver, name, text)));
      } else {
        owner.setField(field, typed(field, new ParameterValue(solver, name, text)));
      }
    }
  }

  /** Returns the parameters in the text format, to be merged over Upkeep's own. */
  static String text(String solver, Message.Builder empty, Map<String, String> parameters) {
    parameters.forEach((name, text) -> set(solver, empty, name, text));
    return TextFormat.printer().printToString(empty);
  }

  private static Stream<String> names(Descriptor type, String prefix) {
    return type.getFields().stream()
        .flatMap(
            field ->
                field.getJavaType() != FieldDescriptor.JavaType.MESSAGE
                    ? Stream.of(prefix + field.getName())
                    : field.isRepeated()
                        ? Stream.empty()
                        : names(field.getMessageType(), prefix + field.getName() + "."));
  }

  private static Object typed(FieldDescriptor field, ParameterValue value) {
    return switch (field.getJavaType()) {
      case BOOLEAN -> Boolean.valueOf(value.flag());
      case INT -> Integer.valueOf((int) value.whole(Integer.MIN_VALUE, Integer.MAX_VALUE));
      case LONG -> Long.valueOf(value.whole(Long.MIN_VALUE, Long.MAX_VALUE));
      case DOUBLE -> Double.valueOf(value.real(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
      case ENUM -> {
        List<EnumValueDescriptor> all = field.getEnumType().getValues();
        yield all.get(
            value.choice(
                all.stream().map(each -> each.getName().toLowerCase(Locale.ROOT)).toList()));
      }
      default -> value.text();
    };
  }
}
