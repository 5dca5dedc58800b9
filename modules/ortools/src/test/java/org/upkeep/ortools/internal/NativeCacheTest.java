package org.upkeep.ortools.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path folder;

  @Test
  void aSoundCopyIsLeftAlone() throws IOException {
    Path library = unpack("machine code");
    assertThat(library).hasContent("machine code");
    Files.setLastModifiedTime(library, FileTime.fromMillis(0));
    assertThat(Files.getLastModifiedTime(unpack("machine code"))).isEqualTo(FileTime.fromMillis(0));
  }

  @Test
  void aTornCopyIsMended() throws IOException {
    Path library = unpack("machine code");
    for (String torn : new String[] {"", "machine", "machine \0\0\0\0"}) {
      Files.writeString(library, torn);
      Files.writeString(library.resolveSibling("partial"), "left by a crash");
      assertThat(unpack("machine code")).hasContent("machine code");
    }
    Files.delete(library);
    assertThat(unpack("machine code")).hasContent("machine code");
  }

  @Test
  void versionsLiveSideBySide() throws IOException {
    Path old = unpack("old");
    assertThat(unpack("new")).hasContent("new");
    assertThat(old).hasContent("old");
  }

  @Test
  void theCacheFollowsEachSystemsCustom() {
    String home = folder.toString();
    String other = folder.resolve("other").toString();
    Platform linux = Platform.of("Linux", "amd64");
    assertThat(linux.cache(Map.of(), home)).contains(Path.of(home, ".cache", "upkeep"));
    assertThat(linux.cache(Map.of("XDG_CACHE_HOME", other), home))
        .contains(Path.of(other, "upkeep"));
    assertThat(linux.cache(Map.of("UPKEEP_CACHE", other), home)).contains(Path.of(other));
    assertThat(linux.cache(Map.of("XDG_CACHE_HOME", "relative"), "?")).isEmpty();
    assertThat(Platform.of("Mac OS X", "aarch64").cache(Map.of(), home))
        .contains(Path.of(home, "Library", "Caches", "upkeep"));
    assertThat(Platform.of("Windows 11", "amd64").cache(Map.of("LOCALAPPDATA", other), home))
        .contains(Path.of(other, "upkeep"));
  }

  @Test
  void platformsAreNamedAsTheirArtifactsAre() {
    assertThat(Platform.of("Linux", "aarch64").artifact()).isEqualTo("ortools-linux-aarch64");
    assertThat(Platform.of("Mac OS X", "x86_64").artifact()).isEqualTo("ortools-darwin-x86-64");
    assertThat(Platform.of("Windows 11", "amd64").artifact()).isEqualTo("ortools-win32-x86-64");
  }

  private Path unpack(String content) throws IOException {
    Path jar = folder.resolve("natives.jar");
    try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("natives/library.so"));
      out.write(content.getBytes(UTF_8));
    }
    try (var zip = new ZipFile(jar.toFile())) {
      return NativeCache.unpack(zip, "natives", folder.resolve("cache")).resolve("library.so");
    }
  }
}
