package prowl.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import prowl.support.BadInput;

/** {@code --out} and {@code --force}, as a picocli mixin. */
class FolderOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder; a new one under results/ if not given.")
  private @Nullable Path folder;

  @Option(names = "--force", description = "Replace the results that the folder holds.")
  private boolean force;

  final @Nullable Path folder() {
    BadInput.unless(folder == null || !folder.toString().isBlank(), "--out needs a folder's name");
    return folder;
  }

  final boolean force() {
    return force;
  }
}
