package prowl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import prowl.testing.Prowl;

/** What {@code prowl new lynx} writes, built in this process with the JDK's own tools. */
final class NewProject {
  final Path folder;

  NewProject(Path folder) {
    this.folder = folder;
    assertThat(Prowl.run("new", "lynx", "--dir", folder).exit()).isZero();
  }

  /** Changes one of the model's classes, as its author might. */
  NewProject edit(String type, String old, String replacement) throws IOException {
    Path file = folder.resolve("src/main/java/species/lynx/" + type + ".java");
    String code = Files.readString(file);
    assertThat(code).contains(old);
    Files.writeString(file, code.replace(old, replacement));
    return this;
  }

  /** Compiles the model and its test. Any warning, as of a deprecated call, fails it. */
  NewProject compile() throws IOException {
    List<Object> words = new ArrayList<>(List.of("-d", classes(), "-proc:none", "-Werror"));
    words.addAll(List.of("-encoding", "UTF-8", "-Xlint:all,-serial,-classfile,-path"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path")));
    try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
      files.filter(file -> file.toString().endsWith(".java")).forEach(words::add);
    }
    tool("javac", words);
    return this;
  }

  Path classes() {
    return folder.resolve("classes");
  }

  Path resources() {
    return folder.resolve("src/main/resources");
  }

  /** Packs a new jar, whose manifest says that it was built for a version of Prowl. */
  Path jar(String prowlVersion) throws IOException {
    Path jar = Files.createTempDirectory(folder, "target").resolve("lynx.jar");
    Path manifest = jar.resolveSibling("manifest");
    Files.writeString(manifest, "Prowl-Version: " + prowlVersion + "\n");
    tool("jar", List.of("cfm", jar, manifest, "-C", classes(), ".", "-C", resources(), "."));
    return jar;
  }

  private static void tool(String name, List<?> words) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    String[] arguments = words.stream().map(String::valueOf).toArray(String[]::new);
    int exit = ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments);
    assertThat(exit).as(said.toString()).isZero();
  }
}
