package prowl.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Option;
import prowl.engine.Model;
import prowl.engine.Models;
import prowl.engine.Setup;
import prowl.parameters.Setting;
import prowl.support.InputFile;

/** {@code -p} and {@code --set}, as a picocli mixin. {@link ModelOptions} adds the model's name. */
class SetupOptions {
  @Option(
      names = {"-p", "--parameters"},
      paramLabel = "PRESET|FILE",
      description = "A preset's name, or a parameter file. `prowl list` shows the presets.")
  private String presetOrFile = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change one parameter. May be repeated. `prowl params MODEL` lists the keys.")
  private List<String> assignments = new ArrayList<>();

  /** Whether either flag was given. */
  final boolean changesDefaults() {
    return !presetOrFile.isEmpty() || !assignments.isEmpty();
  }

  /** The file that {@code -p} names, unless it names a preset. */
  final Optional<Path> parameterFile(Model<?, ?> model) {
    return presetOrFile.isBlank()
            || Models.presets(model).contains(presetOrFile.toLowerCase(Locale.ROOT))
        ? Optional.empty()
        : Optional.of(InputFile.parse(presetOrFile, Path.of(""), List.of()).path());
  }

  final Setup<?> setup(String modelId) {
    return Setup.load(
        Models.find(modelId), presetOrFile, assignments.stream().map(Setting::parse).toList());
  }
}
