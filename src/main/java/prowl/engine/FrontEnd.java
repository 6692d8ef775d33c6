package prowl.engine;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Lets a model's {@code main} method reach the command line, which a model may not import. */
public interface FrontEnd {
  /** Runs a command, as {@code prowl} would, and exits with its code. */
  void runAndExit(List<String> arguments);

  /** MASON's {@code doLoop} on a model, with the flags and results of {@code prowl loop}. */
  static void loop(String modelId, String[] arguments) {
    run("loop", modelId, arguments);
  }

  /** MASON's Console on a model, with the flags of {@code prowl gui}. */
  static void gui(String modelId, String[] arguments) {
    run("gui", modelId, arguments);
  }

  private static void run(String command, String modelId, String[] arguments) {
    ServiceLoader.load(FrontEnd.class)
        .findFirst()
        .orElseThrow()
        .runAndExit(Stream.concat(Stream.of(command, modelId), Stream.of(arguments)).toList());
  }
}
