package prowl.support;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipException;

/**
 * The jars given with {@code --plugin}, as a class loader. Models are found through a thread's
 * context class loader, which a new thread inherits.
 */
public final class Plugins extends URLClassLoader {
  private static final String SERVICE = "META-INF/services/prowl.engine.Model";

  static {
    registerAsParallelCapable();
  }

  private final List<Path> jars;

  /** Opens the jars. One that is missing, is no jar, or declares no model is refused. */
  public Plugins(List<Path> jars, ClassLoader parent) {
    super(jars.stream().map(Plugins::checked).toArray(URL[]::new), parent);
    this.jars = jars.stream().map(jar -> jar.toAbsolutePath().normalize()).distinct().toList();
  }

  /** The plugin jars that this thread sees, as absolute paths. */
  public static List<Path> jars() {
    return Thread.currentThread().getContextClassLoader() instanceof Plugins plugins
        ? plugins.jars
        : List.of();
  }

  private static URL checked(Path jar) {
    try {
      BadInput.unless(
          !Files.isDirectory(jar),
          jar + ": this is a folder. Run `mvn package` there, and name the jar in target/.");
      try (JarFile opened = new JarFile(jar.toFile())) {
        BadInput.unless(
            opened.getEntry(SERVICE) != null,
            jar + ": holds no model. List the model's class in " + SERVICE + ".");
      }
      return jar.toAbsolutePath().normalize().toUri().toURL();
    } catch (ZipException e) {
      throw new BadInput(jar + ": this is not a jar, or it is cut short. Build it again.", e);
    } catch (IOException e) {
      throw BadInput.unreadable(jar, e);
    }
  }
}
