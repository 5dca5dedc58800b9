package org.upkeep.benchmarks;

import java.util.List;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.upkeep.support.Suggestions;

/** Runs the named suites, or all of them. */
public final class Main {
  private Main() {}

  public static void main(String[] names) throws Exception {
    var suites = new TreeMap<String, Suite>();
    for (Suite suite : ServiceLoader.load(Suite.class)) {
      suites.put(suite.name(), suite);
    }
    for (String name : names.length == 0 ? suites.keySet() : List.of(names)) {
      Suite suite = suites.get(name);
      if (suite == null) {
        System.err.println(Suggestions.unknown("suite", name, suites.keySet()).getMessage());
        System.exit(2);
        return;
      }
      System.out.println(name);
      suite.run(new Scorecard(System.out));
    }
  }
}
