package org.upkeep.ortools.internal;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Loads OR-Tools' native libraries, once, on first use: from the user's cache, or failing that from
 * a temporary folder. OR-Tools' own loader unpacks 69 MB at every start, and fails in silence.
 */
final class Natives {
  private static final Optional<String> FAILURE = load();

  private Natives() {}

  /** Loads the libraries if this is the first call, and returns why they could not be loaded. */
  static Optional<String> failure() {
    return FAILURE;
  }

  private static Optional<String> load() {
    Platform platform = Platform.current();
    List<String> libraries = platform.libraries();
    String bridge = platform.artifact() + "/" + libraries.get(libraries.size() - 1);
    URL resource = Natives.class.getResource("/" + bridge);
    if (resource == null) {
      return Optional.of(
          "OR-Tools has no native libraries here: com.google.ortools:"
              + platform.artifact()
              + " is not on the class path");
    }
    try {
      if (resource.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          loadFromJar(platform, jar);
        }
      } else {
        loadFrom(platform, Path.of(resource.toURI()).resolveSibling(""));
      }
      return Optional.empty();
    } catch (IOException | URISyntaxException e) {
      return Optional.of(
          "OR-Tools' native libraries cannot be unpacked ("
              + e.getMessage()
              + "); set UPKEEP_CACHE to a folder that you can write to");
    } catch (UnsatisfiedLinkError | FileSystemNotFoundException e) {
      return Optional.of("OR-Tools' native libraries do not load: " + e.getMessage());
    }
  }

  private static void loadFromJar(Platform platform, JarFile jar) throws IOException {
    try {
      Path cache =
          platform
              .cache(System.getenv(), System.getProperty("user.home"))
              .orElseThrow(() -> new IOException("no home folder"));
      loadFrom(platform, NativeCache.unpack(jar, platform.artifact(), cache));
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError cacheUnusable) {
      Path temporary = Files.createTempDirectory("upkeep-");
      try {
        loadFrom(platform, NativeCache.unpack(jar, platform.artifact(), temporary));
      } finally {
        try (Stream<Path> files = Files.walk(temporary)) {
          files.forEach(file -> file.toFile().deleteOnExit());
        }
      }
    }
  }

  private static void loadFrom(Platform platform, Path folder) {
    for (String library : platform.libraries()) {
      System.load(folder.resolve(library).toAbsolutePath().toString());
    }
  }
}
