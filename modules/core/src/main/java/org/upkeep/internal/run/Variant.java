package org.upkeep.internal.run;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.linear.Construct;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;
import org.upkeep.spi.Solver;
import org.upkeep.support.Suggestions;

/**
 * A solver with some of its own parameters set. Its name, with them, is enough to make it again.
 */
record Variant(Solver base, Map<String, String> parameters) implements Solver {
  /** Reads {@code name} or {@code name[a=1,b=2]}, and has the solver check each parameter. */
  static Solver parse(String text, Function<String, Solver> byName) {
    int open = text.indexOf('[');
    if (open < 0) {
      return byName.apply(text);
    }
    Solver base = byName.apply(text.substring(0, open).strip());
    if (text.indexOf(']') != text.length() - 1 || text.lastIndexOf('[') != open) {
      throw malformed(text, base);
    }
    String list = text.substring(open + 1, text.length() - 1);
    if (list.isBlank()) {
      return base;
    }
    var parameters = new LinkedHashMap<String, String>();
    for (String setting : list.split(",", -1)) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw malformed(text, base);
      }
      String name = sides[0].strip();
      base.checkParameter(name, sides[1].strip());
      if (parameters.put(name, sides[1].strip()) != null) {
        throw new InvalidInputException(base.name() + "'s " + name + " is set twice");
      }
    }
    return new Variant(base, Collections.unmodifiableMap(parameters));
  }

  private static InvalidInputException malformed(String text, Solver base) {
    return new InvalidInputException(
        "cannot read the solver %s; write parameters as %s[name=value,name=value]"
            .formatted(Suggestions.quote(text), base.name()));
  }

  /** Returns the solver without its parameters. */
  static Solver plain(Solver solver) {
    return solver instanceof Variant variant ? variant.base : solver;
  }

  @Override
  public String name() {
    return parameters.entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(joining(",", base.name() + "[", "]"));
  }

  @Override
  public <X> Answer<X> solve(Form<X> form, Options options) {
    return base.solve(form, options.withParameters(parameters));
  }

  @Override
  public Optional<String> caveat(Size size, Map<String, String> unused) {
    return base.caveat(size, parameters);
  }

  @Override
  public String description() {
    return base.description();
  }

  @Override
  public boolean takes(Class<?> formType) {
    return base.takes(formType);
  }

  @Override
  public String version() {
    return base.version();
  }

  @Override
  public Set<Capability> capabilities() {
    return base.capabilities();
  }

  @Override
  public int rank() {
    return base.rank();
  }

  @Override
  public Optional<String> unavailable() {
    return base.unavailable();
  }

  @Override
  public Optional<String> refusal(Form<?> form) {
    return base.refusal(form);
  }

  @Override
  public Optional<String> impractical(Size size) {
    return base.impractical(size);
  }

  @Override
  public boolean handles(Construct construct) {
    return base.handles(construct);
  }
}
