package org.upkeep.ortools.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * An operating system and a processor, as OR-Tools names them.
 *
 * @param system such as {@code linux}
 * @param processor such as {@code x86-64}
 */
record Platform(String system, String processor) {
  /** Windows does not look beside a library for those that it needs, so these load first. */
  private static final List<String> WINDOWS_LIBRARIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  static Platform current() {
    return of(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  static Platform of(String osName, String osArch) {
    String name = osName.toLowerCase(Locale.ROOT);
    String system = name.startsWith("mac") ? "darwin" : name.startsWith("windows") ? "win32" : name;
    return new Platform(system, osArch.matches("amd64|x86_64") ? "x86-64" : osArch);
  }

  /** Returns the name of the Maven artifact with this platform's libraries, and of its folder. */
  String artifact() {
    return "ortools-" + system + "-" + processor;
  }

  /** Returns the file of the bridge to Java. */
  String bridge() {
    return switch (system) {
      case "win32" -> "jniortools.dll";
      case "darwin" -> "libjniortools.dylib";
      default -> "libjniortools.so";
    };
  }

  /** Returns the files to load, in order, before any other. */
  List<String> prerequisites() {
    return system.equals("win32")
        ? WINDOWS_LIBRARIES.stream().map(name -> name + ".dll").toList()
        : List.of();
  }

  /** Returns the user's cache for Upkeep. A relative home is no home: it would move about. */
  Optional<Path> cache(Map<String, String> environment, String home) {
    String override = environment.getOrDefault("UPKEEP_CACHE", "");
    if (!override.isEmpty()) {
      return Optional.of(Path.of(override).toAbsolutePath());
    }
    String variable = system.equals("win32") ? "LOCALAPPDATA" : "XDG_CACHE_HOME";
    Path base = Path.of(environment.getOrDefault(variable, ""));
    if (!base.isAbsolute()) {
      base = Path.of(home, system.equals("darwin") ? "Library/Caches" : ".cache");
    }
    return Optional.of(base.resolve("upkeep")).filter(Path::isAbsolute);
  }
}
