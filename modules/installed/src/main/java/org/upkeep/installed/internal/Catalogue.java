package org.upkeep.installed.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.io.RecordFiles;
import org.upkeep.spi.Solver;
import org.upkeep.spi.SolverSource;

/**
 * The definitions: a file that is named as the solver, those in the user's settings, and those that
 * come with Upkeep, in that order. A definition runs a program, so it is sought nowhere else.
 */
public final class Catalogue implements SolverSource {
  private static final List<String> SHIPPED =
      List.of("glpk", "highs-cli", "scip-cli", "cbc-cli", "gurobi", "cplex");
  private static final Pattern ENDING = Pattern.compile("(?i)\\.ya?ml$");

  private final Path settings;

  /** Reads the user's definitions from the usual place for this system. */
  public Catalogue() {
    this(settingsFolder(System.getenv()));
  }

  Catalogue(Path settings) {
    this.settings = settings;
  }

  /** A relative folder is passed over, as it would find definitions beside the user's data. */
  static Path settingsFolder(Map<String, String> environment) {
    return Stream.of("XDG_CONFIG_HOME", "APPDATA")
        .map(variable -> Path.of(environment.getOrDefault(variable, "")))
        .filter(Path::isAbsolute)
        .findFirst()
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".config"))
        .resolve("upkeep")
        .resolve("solvers");
  }

  @Override
  public List<String> names() {
    return Stream.concat(SHIPPED.stream(), usersFiles().keySet().stream()).distinct().toList();
  }

  @Override
  public Optional<Solver> find(String name) {
    if (ENDING.matcher(name).find()) {
      return Optional.of(read(name, Path.of(name)));
    }
    String key = name.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(usersFiles().get(key))
        .map(file -> read(key, file))
        .or(() -> SHIPPED.contains(key) ? Optional.of(shipped(key)) : Optional.empty());
  }

  private static Solver read(String name, Path file) {
    return new InstalledSolver(
        name, RecordFiles.read(file, Definition.class), file.resolveSibling(""));
  }

  private static Solver shipped(String name) {
    String file = name + ".yaml";
    try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream(file))) {
      var yaml = new String(in.readAllBytes(), UTF_8);
      return new InstalledSolver(
          name, RecordFiles.parse(file, yaml, Definition.class), Path.of(""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, Path> usersFiles() {
    var files = new TreeMap<String, Path>();
    if (!settings.isAbsolute() || !Files.isDirectory(settings)) {
      return files;
    }
    try (Stream<Path> listed = Files.list(settings)) {
      for (Path file : listed.sorted().toList()) {
        var ending = ENDING.matcher(file.getFileName().toString());
        if (ending.find() && !Files.isHidden(file)) {
          files.putIfAbsent(ending.replaceFirst("").toLowerCase(Locale.ROOT), file);
        }
      }
      return files;
    } catch (IOException e) {
      throw new InvalidInputException(
          settings + ": cannot list the solvers' definitions; check its permissions");
    }
  }
}
