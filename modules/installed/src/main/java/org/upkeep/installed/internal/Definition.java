package org.upkeep.installed.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.spi.Solver.Capability;
import org.upkeep.support.Require;

/**
 * How to run a program and read its answer, as a definition file has it.
 *
 * @param description a few words on the method and whose it is
 * @param program a name on the PATH, or a path from the definition's folder
 * @param capabilities what it takes and gives
 * @param arguments the command line, as a {@link Template}
 * @param settings the lines of {@code settings.txt}, as a {@link Template}
 * @param format the dialect of its solution and start files
 * @param log what its output says
 * @param parameters how its own parameters are vetted, if it takes any
 * @param version how to learn its version
 */
public record Definition(
    @Default("an installed program") String description,
    String program,
    List<Capability> capabilities,
    List<String> arguments,
    @Default("[]") List<String> settings,
    @Default("plain") SolutionFormat format,
    LogPatterns log,
    @Nullable ParameterRules parameters,
    @Nullable Query version) {

  /** What the files that pass to and from a program can hold. */
  private static final List<Capability> OFFERED =
      List.of(
          Capability.CONTINUOUS,
          Capability.INTEGERS,
          Capability.DUALS,
          Capability.BOUNDS,
          Capability.STARTS);

  /**
   * A question to the program about itself.
   *
   * @param arguments the command line, as a {@link Template}
   * @param pattern finds the answers in the output, by its group
   */
  public record Query(List<String> arguments, String pattern) {
    public Query {
      Template.validate("arguments", arguments);
      LogPatterns.validate("pattern", pattern, 1);
    }
  }

  public Definition {
    if (program.isBlank() || program.indexOf('\0') >= 0) {
      throw Require.invalid("program", "must be a program's name or path");
    }
    if (!capabilities.contains(Capability.CONTINUOUS)) {
      throw Require.invalid("capabilities", "must have continuous");
    }
    if (!OFFERED.containsAll(capabilities)) {
      throw Require.invalid(
          "capabilities", "may have only continuous, integers, duals, bounds and starts");
    }
    if (capabilities.contains(Capability.BOUNDS) && log.bound() == null) {
      throw Require.invalid("capabilities", "has bounds, which needs a pattern for log.bound");
    }
    if (capabilities.contains(Capability.DUALS) && format == SolutionFormat.PLAIN) {
      throw Require.invalid("capabilities", "has duals, which the plain format does not hold");
    }
    Template.validate("arguments", Require.nonEmpty("arguments", arguments));
    Template.validate("settings", settings);
    List<String> lines = Stream.concat(arguments.stream(), settings.stream()).toList();
    if (capabilities.contains(Capability.STARTS) != Template.uses(lines, Placeholder.START)) {
      throw Require.invalid("capabilities", "must have starts exactly if a line has {start}");
    }
    if ((parameters != null) != Template.uses(lines, Placeholder.NAME)) {
      throw Require.invalid("parameters", "must be given exactly if a line has {name}");
    }
  }

  boolean has(Capability capability) {
    return capabilities.contains(capability);
  }
}
