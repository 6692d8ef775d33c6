package prowl.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Version;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The jars given with {@code --plugin}, as a class loader. Models are found through a thread's
 * context class loader, which a new thread inherits.
 */
@Internal
public final class Plugins extends URLClassLoader {
  private static final String SERVICE = "META-INF/services/prowl.engine.Model";

  static {
    registerAsParallelCapable();
  }

  private final List<Path> jars;

  /** Opens the jars. One that is missing, is no jar, or declares no model is refused. */
  public Plugins(List<Path> jars, ClassLoader parent) {
    super(checked(jars), parent);
    this.jars = jars.stream().map(jar -> jar.toAbsolutePath().normalize()).distinct().toList();
  }

  /** The plugin jars that this thread sees, as absolute paths. */
  public static List<Path> jars() {
    return Thread.currentThread().getContextClassLoader() instanceof Plugins plugins
        ? plugins.jars
        : List.of();
  }

  private static URL[] checked(List<Path> jars) {
    Map<String, Path> jarOfModel = new HashMap<>();
    return jars.stream().map(jar -> checked(jar, jarOfModel)).toArray(URL[]::new);
  }

  private static URL checked(Path jar, Map<String, Path> jarOfModel) {
    try {
      BadInput.unless(
          !Files.isDirectory(jar),
          jar + ": this is a folder. Run `mvn package` there, and name the jar in target/.");
      try (JarFile opened = new JarFile(jar.toFile())) {
        for (String model : models(opened, jar)) {
          Path first = jarOfModel.computeIfAbsent(model, unused -> jar);
          BadInput.unless(
              Files.isSameFile(first, jar),
              first + " and " + jar + " both hold " + model + ". Give only one.");
        }
        checkVersion(opened.getManifest(), jar);
      }
      return jar.toAbsolutePath().normalize().toUri().toURL();
    } catch (ZipException e) {
      throw new BadInput(jar + ": this is not a jar, or it is cut short. Build it again.", e);
    } catch (IOException e) {
      throw BadInput.unreadable(jar, e);
    }
  }

  private static List<String> models(JarFile opened, Path jar) throws IOException {
    List<String> classes = List.of();
    if (opened.getEntry(SERVICE) != null) {
      try (InputStream in = opened.getInputStream(opened.getEntry(SERVICE))) {
        classes =
            new String(in.readAllBytes(), UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
      }
    }
    String cure =
        "Put the full name of the model's class in src/main/resources/"
            + SERVICE
            + ", and build it again.";
    BadInput.unless(!classes.isEmpty(), jar + ": holds no model. " + cure);
    for (String name : classes) {
      BadInput.unless(
          opened.getEntry(name.replace('.', '/') + ".class") != null,
          jar + ": lists the model " + name + ", but holds no such class. " + cure);
    }
    return classes;
  }

  /**
   * A jar built for an earlier Prowl is welcome. One built for a later may need what is not here.
   */
  private static void checkVersion(@Nullable Manifest manifest, Path jar) {
    String built = manifest == null ? null : manifest.getMainAttributes().getValue("Prowl-Version");
    if (built != null && built.matches("\\d[\\w.]*(-[\\w.]+)?")) {
      String running = Bundled.version();
      BadInput.unless(
          Version.parse(built).compareTo(Version.parse(running)) <= 0,
          (jar + ": was built for Prowl " + built + ", and this is " + running + ". Upgrade Prowl,")
              + (" or set prowl.version to "
                  + running
                  + " in the plugin's pom.xml and build it again."));
    }
  }

  /** Whether a fault means that a model's code does not fit the classes around it. */
  public static boolean isMisfit(Throwable fault) {
    return fault instanceof IncompatibleClassChangeError
        || (fault instanceof NoClassDefFoundError
            && fault.getCause() instanceof ClassNotFoundException);
  }

  /** Such a fault, with its cure. */
  public static String explainMisfit(Throwable fault) {
    return (fault
            + ". The model was built for another Prowl, or needs a library that its jar lacks.")
        + (" Build it again for Prowl "
            + Bundled.version()
            + ", with any library of its own inside.");
  }
}
