package prowl.testing;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A command that a test runs as a user would. Closing it ends it and all that it started. */
public final class Program implements AutoCloseable {
  /** The Java that runs the tests. */
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private static final int PATIENCE_MINUTES = 10;

  /** How a program ended, and what it printed. */
  public record Ended(int exit, String out, String err) {
    public String printed() {
      return out + err;
    }

    /** Fails the test unless the exit code is 0. */
    public Ended succeeded() {
      if (exit != 0) {
        throw new AssertionError("exit " + exit + "\n" + out + err);
      }
      return this;
    }
  }

  private final ProcessBuilder builder = new ProcessBuilder();
  private Process process;
  private Path out;
  private Path err;

  private Program() {}

  /** A command whose current folder is {@code folder}, which also takes its output. */
  public static Program of(Path folder, Object... words) {
    Program program = new Program();
    program.builder.directory(folder.toFile());
    // Java announces each of these on standard error.
    program.without("JAVA_TOOL_OPTIONS").without("JDK_JAVA_OPTIONS").without("_JAVA_OPTIONS");
    return program.with("JAVA_HOME", System.getProperty("java.home")).and(words);
  }

  /**
   * A class of the tests' class path in a JVM of its own, which keeps its preferences in the
   * folder.
   */
  public static Program java(Path folder, Class<?> main, String... jvmOptions) {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(joining(File.pathSeparator));
    return of(folder, JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
        .and((Object[]) jvmOptions)
        .and("-Djava.util.prefs.userRoot=" + folder, "-cp", classPath, main.getName());
  }

  /** Where a program is on the PATH, by the first of its names that is there. */
  public static Optional<Path> find(String... names) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    return Arrays.stream(names)
        .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** A shell script. Its text may name files with accents, whatever the tests' own locale. */
  public static Program shell(Path folder, String script) throws IOException {
    return of(
        folder, "sh", "-e", Files.writeString(Files.createTempFile(folder, ".run", ".sh"), script));
  }

  public Program and(Object... words) {
    Arrays.stream(words).map(String::valueOf).forEach(builder.command()::add);
    return this;
  }

  /** Sets an environment variable. */
  public Program with(String name, Object value) {
    builder.environment().put(name, value.toString());
    return this;
  }

  public Program without(String name) {
    builder.environment().remove(name);
    return this;
  }

  public Program start() throws IOException {
    out = Files.createTempFile(builder.directory().toPath(), ".out", ".txt");
    err = Files.createTempFile(builder.directory().toPath(), ".err", ".txt");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    return this;
  }

  /** Starts the program if need be, and waits for its end. */
  public Ended run() throws IOException, InterruptedException {
    if (process == null) {
      start();
    }
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        throw new AssertionError(builder.command() + " did not end:\n" + printed());
      }
      return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      close();
    }
  }

  public Process process() {
    return process;
  }

  /** Both of its outputs so far. */
  public String printed() throws IOException {
    return Files.readString(out) + Files.readString(err);
  }

  @Override
  public void close() {
    if (process != null) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
