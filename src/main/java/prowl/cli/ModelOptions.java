package prowl.cli;

import picocli.CommandLine.Parameters;
import prowl.engine.Setup;

/** {@code MODEL [-p PRESET|FILE] [--set KEY=VALUE]...}, as a picocli mixin. */
final class ModelOptions extends SetupOptions {
  @Parameters(index = "0", paramLabel = "MODEL", description = "One that `prowl list` shows.")
  private String modelId = "";

  Setup<?> setup() {
    return setup(modelId);
  }
}
