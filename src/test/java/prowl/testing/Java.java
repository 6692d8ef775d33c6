package prowl.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A program that ran in a JVM of its own: its exit code, and all that it printed. */
public record Java(int exit, String output) {
  private static final int PATIENCE_MINUTES = 5;

  /**
   * Runs a class of the tests' class path to its end.
   *
   * @param folder its current folder, which also takes its output and preferences
   * @param display its DISPLAY; empty for none
   */
  public static Java run(Path folder, String display, Class<?> main, Object... words)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("-Djava.util.prefs.userRoot=" + folder);
    command.addAll(List.of("-cp", classPath(), main.getName()));
    Arrays.stream(words).map(String::valueOf).forEach(command::add);
    Path log = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().compute("DISPLAY", (name, old) -> display.isEmpty() ? null : display);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        throw new AssertionError(main + " did not end:\n" + Files.readString(log));
      }
      return new Java(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  private static String classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
