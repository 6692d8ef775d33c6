package prowl.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** Other people's GIS files, which may not ship. A test that asks for one skips without them. */
public final class OutsideData {
  private OutsideData() {}

  /** A file below the folder that the system property {@code prowl.shared} names. */
  public static Path path(String name) {
    String folder = System.getProperty("prowl.shared", "");
    assumeFalse(folder.isBlank(), "set -Dprowl.shared=FOLDER to test against outside data");
    return Path.of(folder).resolve(name).toAbsolutePath().normalize();
  }
}
