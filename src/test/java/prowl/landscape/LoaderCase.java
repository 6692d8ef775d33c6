package prowl.landscape;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** What the tests of the loader share: a folder of maps, and the notes that it made. */
abstract class LoaderCase {
  final Inputs inputs = new Inputs();
  Maps maps;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    maps = new Maps(folder);
  }

  LandscapeSettings settings() {
    return LandscapeLoader.using(inputs);
  }

  Raster amounts(LandscapeSettings settings, InputFile file) {
    return settings.open(file).amounts(file, Per.CELL);
  }

  String notes() {
    return String.join("\n", inputs.notes());
  }

  static void assertRefused(ThrowingCallable work, String... words) {
    assertThatThrownBy(work).isInstanceOf(BadInput.class).hasMessageContainingAll(words);
  }
}
