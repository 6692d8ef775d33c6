package prowl.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledTest {
  private static final String MAP = "maps/prey.asc";

  @TempDir Path folder;

  private Path jar(String model, String map) throws IOException {
    Path file = folder.resolve(model + ".jar");
    Map<String, String> entries =
        Map.of(
            "META-INF/services/prowl.engine.Model",
            model,
            model + ".class",
            "",
            "maps/",
            "",
            MAP,
            map);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  private static Plugins load(Path... jars) {
    return new Plugins(List.of(jars), ClassLoader.getPlatformClassLoader());
  }

  private static void readWhileInterrupted(Path file) throws IOException {
    Thread.currentThread().interrupt();
    try {
      Files.readAllBytes(file);
    } catch (ClosedByInterruptException expected) {
      // Java has now closed the jar's channel.
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aJarCanBeReadAfterAReaderWasInterrupted() throws IOException {
    try (Plugins plugins = load(jar("Lynx", "cells"))) {
      Path first = Bundled.find(plugins, MAP).orElseThrow();
      Inputs inputs = new Inputs();
      inputs.uses(first);
      readWhileInterrupted(first);
      Path second = Bundled.find(plugins, MAP).orElseThrow();
      assertThat(TextFiles.read(second)).isEqualTo("cells");
      readWhileInterrupted(second);
      Path third = Bundled.find(plugins, "maps").orElseThrow().resolve("prey.asc");
      assertThat(TextFiles.read(third)).isEqualTo("cells");
      inputs.uses(third);
      readWhileInterrupted(third);
      assertThat(inputs.files()).map(TextFiles::read).containsExactly("cells");
    }
  }

  @Test
  void lookingAFileUpKeepsAnInterruptAndDoesNoHarm() throws IOException {
    try (Plugins plugins = load(jar("Lynx", "cells"))) {
      Path file;
      Thread.currentThread().interrupt();
      try {
        file = Bundled.find(plugins, MAP).orElseThrow();
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      assertThat(TextFiles.read(file)).isEqualTo("cells");
    }
  }

  @Test
  void onePluginIsNeverGivenAnothersFile() throws IOException {
    Path lynx = jar("Lynx", "hares");
    try (Plugins alike = load(lynx, jar("Bobcat", "hares"));
        Plugins unlike = load(lynx, jar("Wolf", "elk"))) {
      assertThat(Bundled.find(alike, MAP).map(TextFiles::read)).hasValue("hares");
      assertThat(Bundled.find(unlike, "maps")).isPresent();
      assertThatThrownBy(() -> Bundled.find(unlike, MAP))
          .isInstanceOf(BadInput.class)
          .hasMessageContainingAll("Lynx.jar", "Wolf.jar", MAP);
    }
  }
}
