package org.upkeep.ortools.internal;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The native libraries that OR-Tools ships. Each is loaded once, on first use: from the user's
 * cache, or failing that from a temporary folder. OR-Tools' own loader unpacks 69 MB at every
 * start, and fails in silence.
 */
enum Natives {
  /** OR-Tools itself, with every engine. */
  BRIDGE("jniortools", file -> {}),
  SCIP("scip", file -> ScipApi.bind(file)),
  HIGHS("highs", file -> HighsApi.bind(file));

  /** Where a library last loaded from. Guarded by the class. */
  private static @Nullable Path folder;

  private final String stem;

  @SuppressWarnings("ImmutableEnumChecker") // It has no state.
  private final Consumer<Path> binder;

  @SuppressWarnings("ImmutableEnumChecker") // Set once.
  private volatile @Nullable String failure;

  Natives(String stem, Consumer<Path> binder) {
    this.stem = stem;
    this.binder = binder;
  }

  /** Loads the library if this is the first call, and returns why it could not be loaded. */
  Optional<String> failure() {
    if (failure == null) {
      synchronized (Natives.class) {
        if (failure == null) {
          // An interrupt would close the channel that locks the cache, and pass for a lasting
          // failure.
          boolean interrupted = Thread.interrupted();
          failure = load().orElse("");
          if (interrupted) {
            Thread.currentThread().interrupt();
          }
        }
      }
    }
    return Optional.ofNullable(failure).filter(reason -> !reason.isEmpty());
  }

  private Optional<String> load() {
    Platform platform = Platform.current();
    URL resource = Natives.class.getResource("/" + platform.artifact() + "/" + platform.bridge());
    if (resource == null) {
      return Optional.of(
          "OR-Tools has no native libraries here: com.google.ortools:"
              + platform.artifact()
              + " is not on the class path");
    }
    try {
      if (folder != null) {
        loadFrom(platform, folder);
      } else if (resource.openConnection() instanceof JarURLConnection connection) {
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
    } catch (LinkageError | FileSystemNotFoundException e) {
      return Optional.of("OR-Tools' native libraries do not load: " + e.getMessage());
    }
  }

  private void loadFromJar(Platform platform, JarFile jar) throws IOException {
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

  private void loadFrom(Platform platform, Path place) throws IOException {
    for (String library : platform.prerequisites()) {
      System.load(place.resolve(library).toAbsolutePath().toString());
    }
    Path file;
    // Names carry a version, as in libscip.so.10.0 and libscip.10.0.dylib.
    try (Stream<Path> files = Files.list(place)) {
      file =
          files
              .filter(each -> String.valueOf(each.getFileName()).matches("(lib)?" + stem + "\\..*"))
              .findFirst()
              .orElseThrow(() -> new UnsatisfiedLinkError("there is no " + stem + " in " + place))
              .toAbsolutePath();
    }
    System.load(file.toString());
    binder.accept(file);
    remember(place);
  }

  private static void remember(Path place) {
    folder = place;
  }
}
