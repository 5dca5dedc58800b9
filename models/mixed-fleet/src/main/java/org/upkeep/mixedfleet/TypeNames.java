package org.upkeep.mixedfleet;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Matches a register's "Diesel Van" to the type {@code diesel-van}. */
final class TypeNames {
  private TypeNames() {}

  /** Returns the fleet with each type spelled as it is declared, where only one can be meant. */
  static List<Assets> asDeclared(List<Assets> fleet, List<AssetType> types) {
    Map<String, List<String>> declared =
        types.stream().map(AssetType::name).collect(groupingBy(TypeNames::key));
    Map<String, List<String>> meanings = new HashMap<>();
    return fleet.stream()
        .map(
            each -> {
              List<String> meant =
                  meanings.computeIfAbsent(
                      each.type(), name -> declared.getOrDefault(key(name), List.of()));
              return meant.size() == 1
                  ? new Assets(meant.get(0), each.age(), each.count(), each.id())
                  : each;
            })
        .toList();
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ");
  }
}
