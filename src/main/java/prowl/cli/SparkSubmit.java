package prowl.cli;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Optional;

/** Prowl as {@code spark-submit} starts it. */
final class SparkSubmit {
  private SparkSubmit() {}

  /** The master that {@code spark-submit} was given, if that started this process. */
  static Optional<String> master() {
    return Boolean.getBoolean("SPARK_SUBMIT")
        ? Optional.ofNullable(System.getProperty("spark.master"))
        : Optional.empty();
  }

  /**
   * Whether Spark's classes are on Prowl's class path. Its versions of Gson, Commons Math and
   * others would stand in for Prowl's.
   */
  static boolean sharesClassesWithSpark() {
    return master().isPresent()
        && SparkSubmit.class.getResource("/org/apache/spark/SparkContext.class") != null;
  }

  /** Runs the command in a second copy of Prowl's classes, which sees only its jar and the JDK. */
  static void startApart(String[] arguments) {
    URL jar = Main.class.getProtectionDomain().getCodeSource().getLocation();
    ClassLoader apart = new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(apart);
    try {
      apart
          .loadClass(Main.class.getName())
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
