package prowl.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/**
 * What {@code mvn package} made, for the tests named {@code *IT}. Others are skipped if they ask.
 */
public final class Packaged {
  private Packaged() {}

  /** The runnable jar. */
  public static Path jar() {
    return property("prowl.jar");
  }

  /** The zip with the launchers. */
  public static Path zip() {
    return property("prowl.zip");
  }

  /** The source tree that was built. */
  public static Path sourceTree() {
    return jar().getParent().getParent();
  }

  /** The source tree's launcher. */
  public static Path launcher() {
    return sourceTree().resolve("prowl");
  }

  /** {@code java -jar prowl.jar WORDS}, to be run in a folder. */
  public static Program prowl(Path folder, Object... words) {
    return Program.of(folder, Program.JAVA, "-jar", jar()).and(words);
  }

  private static Path property(String name) {
    String value = System.getProperty(name, "");
    assumeTrue(!value.isEmpty(), "only `mvn verify` sets " + name);
    return Path.of(value).toAbsolutePath();
  }
}
